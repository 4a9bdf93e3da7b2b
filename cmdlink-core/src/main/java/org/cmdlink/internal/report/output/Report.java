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
 * The result of a run, from which every report format is written.
 *
 * @param files the number of documents that were checked
 * @param problems the problems that are not in the baseline
 * @param baselinedCount the number of further problems, which the baseline hides
 * @param failOn the lowest severity that fails the run, or null if the run never fails
 * @param project the folder that the report's file names are relative to
 * @param repository the folder that CI servers expect paths to be relative to
 */
public record Report(
        int files,
        List<ReportedLink> links,
        int skippedLinks,
        List<ReportedProblem> problems,
        int baselinedCount,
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

    /** Returns a name that distinguishes this module's results from other modules', such as {@code cmdlink/docs}. */
    String runName() {
        return project.equals(repository) ? "cmdlink" : "cmdlink/" + PathText.relative(repository, project);
    }

    @Override
    public String summary() {
        long errors = problems.stream()
                .filter(problem -> problem.severity() == Severity.ERROR)
                .count();
        long warnings = problems.size() - errors;
        StringJoiner counts =
                new StringJoiner(" and ").setEmptyValue(baselinedCount == 0 ? "no problems" : "no new problems");
        if (errors > 0) {
            counts.add(Phrases.count(errors, "error"));
        }
        if (warnings > 0) {
            counts.add(Phrases.count(warnings, "warning"));
        }
        return "Checked " + Phrases.count(links.size(), "command link") + " in " + Phrases.count(files, "file") + ": "
                + counts + (baselinedCount == 0 ? "." : " (" + baselinedCount + " in the baseline).")
                + (skippedLinks == 0
                        ? ""
                        : " Skipped " + Phrases.count(skippedLinks, "link")
                                + " whose command is only known at run time.");
    }

    @Override
    public void write(String format, Writer out) throws IOException {
        ReportFormats.byName(format).write(this, out);
        out.flush();
    }
}
