package org.cmdlink;

import java.util.stream.Collectors;
import org.cmdlink.internal.report.output.TextFormat;

/** A converter extension found problems that fail the conversion. The message lists them. */
public final class BrokenLinksException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Result result;

    /** Takes the result of a check that failed. */
    public BrokenLinksException(Result result) {
        super(message(result), null, false, false);
        this.result = result;
    }

    /** All that the check found. */
    public Result result() {
        return result;
    }

    private static String message(Result result) {
        return result.problems().stream()
                .map(problem -> "\n" + TextFormat.headline(problem))
                .collect(Collectors.joining("", result.summary(), ""));
    }
}
