package org.cmdlink.internal.goal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.cmdlink.Console;
import org.cmdlink.internal.files.AtomicFiles;
import org.cmdlink.internal.files.SourceReader;
import org.cmdlink.internal.report.Baseline;
import org.cmdlink.internal.report.Format;
import org.cmdlink.internal.report.Report;
import org.cmdlink.internal.report.TextFormat;
import org.cmdlink.internal.run.Check;
import org.cmdlink.internal.run.Options;
import org.cmdlink.internal.run.Project;
import org.cmdlink.internal.text.Words;

/** Checks a project, shows its problems, and writes the reports. */
public record VerifyGoal(Project project, Console console) {
    private static final int STALE_LINES_SHOWN = 20;

    public Report run() {
        return publish(Check.of(project, project.rewriterIfChosen(), console));
    }

    /** Shows and writes the result of a check. */
    Report publish(Check check) {
        Options options = project.options();
        Baseline baseline = project.baseline();
        Report report = check.report(baseline);
        TextFormat.print(report.problems(), console);
        pointOutStale(baseline.compare(check.problems()).unmatched().stream()
                .filter(check.scope())
                .toList());
        if (report.files() == 0 && options.modules().isEmpty()) {
            String roots = options.roots().stream().map(Path::toString).collect(Collectors.joining(", "));
            console.print(
                    Console.Level.WARNING,
                    "Found no document in " + roots + ". Check the settings 'sources', 'includes' and 'excludes'.");
        }
        Path folder = options.reportDirectory();
        if (folder != null) {
            options.reports().forEach(format -> write(report, format, folder.resolve(format.fileName())));
        }
        console.print(report.failed() ? Console.Level.ERROR : Console.Level.INFO, report.summary());
        long fixable = report.problems().stream()
                .filter(problem -> !problem.repair().isEmpty())
                .count();
        if (fixable > 0) {
            console.print(
                    Console.Level.WARNING,
                    "To repair "
                            + (fixable == report.problems().size()
                                    ? fixable == 1 ? "it" : "them"
                                    : fixable + " of them")
                            + ", run: " + console.commandFor("fix"));
        }
        return report;
    }

    private void pointOutStale(List<Baseline.Known> stale) {
        if (!stale.isEmpty()) {
            String lines = stale.stream()
                    .limit(STALE_LINES_SHOWN)
                    .map(known -> "\n  "
                            + TextFormat.printable(known.file() + ": " + known.subject() + " [" + known.rule() + "]"))
                    .collect(Collectors.joining());
            console.print(
                    Console.Level.WARNING,
                    project.reader().nameOf(project.options().baselineOrDefault()) + " has "
                            + Words.count(stale.size(), "stale line") + ", for what is no longer a problem:" + lines
                            + (stale.size() > STALE_LINES_SHOWN ? "\n  ..." : "") + "\nRemove by hand, or run: "
                            + console.commandFor("baseline"));
        }
    }

    private void write(Report report, Format format, Path file) {
        AtomicFiles.writeText(file, out -> format.write(report, out));
        if (format.isForStandardOutput() && !report.problems().isEmpty()) {
            console.print(Console.Level.BARE, new String(SourceReader.bytes(file), UTF_8).stripTrailing());
        }
    }
}
