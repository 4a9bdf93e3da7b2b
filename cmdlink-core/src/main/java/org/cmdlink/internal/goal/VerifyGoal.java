package org.cmdlink.internal.goal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.cmdlink.Console;
import org.cmdlink.internal.files.AtomicFiles;
import org.cmdlink.internal.report.Format;
import org.cmdlink.internal.report.Report;
import org.cmdlink.internal.report.TextFormat;
import org.cmdlink.internal.run.Check;
import org.cmdlink.internal.run.Options;
import org.cmdlink.internal.run.Project;

/** Checks a project, shows its problems, and writes the reports. */
public record VerifyGoal(Project project, Console console) {
    public Report run() {
        return publish(Check.of(project, project.options().target() == null ? null : project.rewriter(), console));
    }

    /** Shows and writes the result of a check. */
    Report publish(Check check) {
        Options options = project.options();
        Report report = check.report();
        TextFormat.print(report.problems(), console);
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
        return report;
    }

    private static void write(Report report, Format format, Path file) {
        AtomicFiles.write(
                file, out -> report.write(format.name(), new BufferedWriter(new OutputStreamWriter(out, UTF_8))));
    }
}
