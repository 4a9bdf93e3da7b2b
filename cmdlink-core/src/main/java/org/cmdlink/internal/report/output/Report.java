package org.cmdlink.internal.report.output;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import org.cmdlink.Result;
import org.cmdlink.Severity;
import org.cmdlink.internal.report.ReportedLink;
import org.cmdlink.internal.report.ReportedProblem;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Phrases;
import org.jspecify.annotations.Nullable;

/**
 * The result of a run.
 *
 * @param known how many more problems the baseline has
 * @param failOn the least severity that fails it; null if none does
 * @param project the folder that its paths start from
 * @param repository the folder that servers expect paths to start from
 */
public record Report(
        int files,
        List<ReportedLink> links,
        List<ReportedProblem> problems,
        int known,
        @Nullable Severity failOn,
        Path project,
        Path repository)
        implements Result {
    @Override
    public boolean failed() {
        return problems.stream().anyMatch(this::fails);
    }

    boolean fails(ReportedProblem problem) {
        return failOn == Severity.WARNING || problem.severity() == failOn;
    }

    String pathInRepository(String file) {
        return PathText.relative(repository, PathText.resolve(project, file));
    }

    /** Tells this module's results from those of the others in its repository. */
    String name() {
        return project.equals(repository) ? "cmdlink" : "cmdlink/" + PathText.relative(repository, project);
    }

    @Override
    public String summary() {
        long errors = problems.stream()
                .filter(problem -> problem.severity() == Severity.ERROR)
                .count();
        long warnings = problems.size() - errors;
        StringJoiner counts = new StringJoiner(" and ").setEmptyValue(known == 0 ? "no problems" : "no new problems");
        if (errors > 0) {
            counts.add(Phrases.count(errors, "error"));
        }
        if (warnings > 0) {
            counts.add(Phrases.count(warnings, "warning"));
        }
        return "Checked " + Phrases.count(links.size(), "command link") + " in " + Phrases.count(files, "file") + ": "
                + counts + (known == 0 ? "." : " (" + known + " in the baseline).");
    }

    @Override
    public void write(String format, Writer out) throws IOException {
        ReportFormats.named(format).write(this, out);
        out.flush();
    }
}
