package org.cmdlink.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.StringJoiner;
import org.cmdlink.Result;
import org.cmdlink.Severity;
import org.cmdlink.internal.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * The result of a run.
 *
 * @param failOn the least severity that fails it; null if none does
 */
public record Report(
        int files,
        List<FoundLink> links,
        List<Finding> problems,
        @Nullable Severity failOn) implements Result {
    @Override
    public boolean failed() {
        return problems.stream().anyMatch(this::fails);
    }

    public boolean fails(Finding problem) {
        return failOn == Severity.WARNING || problem.severity() == failOn;
    }

    @Override
    public String summary() {
        long errors = problems.stream()
                .filter(problem -> problem.severity() == Severity.ERROR)
                .count();
        long warnings = problems.size() - errors;
        StringJoiner counts = new StringJoiner(" and ").setEmptyValue("no problems");
        if (errors > 0) {
            counts.add(Words.count(errors, "error"));
        }
        if (warnings > 0) {
            counts.add(Words.count(warnings, "warning"));
        }
        return "Checked " + Words.count(links.size(), "command link") + " in " + Words.count(files, "file") + ": "
                + counts + ".";
    }

    @Override
    public void write(String format, Writer out) throws IOException {
        Formats.named(format).write(this, out);
        out.flush();
    }
}
