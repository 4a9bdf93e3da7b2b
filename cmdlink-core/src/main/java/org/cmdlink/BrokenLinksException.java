package org.cmdlink;

import java.util.stream.Collectors;
import org.cmdlink.internal.report.output.TextFormat;

/**
 * Thrown by the flexmark and Asciidoctor extensions when a document has problems that fail the conversion. The message
 * lists the problems, and {@link #result()} has their details.
 */
public final class BrokenLinksException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Result result;

    /** Creates an exception whose message has the summary of a failed check, and then one line for each problem. */
    public BrokenLinksException(Result result) {
        super(message(result), null, false, false);
        this.result = result;
    }

    /** Returns the result of the failed check, with all its links and problems. */
    public Result result() {
        return result;
    }

    private static String message(Result result) {
        return result.problems().stream()
                .map(problem -> "\n" + TextFormat.headline(problem))
                .collect(Collectors.joining("", result.summary(), ""));
    }
}
