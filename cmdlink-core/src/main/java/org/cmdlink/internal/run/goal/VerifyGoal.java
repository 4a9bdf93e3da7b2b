package org.cmdlink.internal.run.goal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cmdlink.Console;
import org.cmdlink.internal.io.AtomicFiles;
import org.cmdlink.internal.io.SourceReader;
import org.cmdlink.internal.io.walk.FolderWalk;
import org.cmdlink.internal.project.Project;
import org.cmdlink.internal.project.ResolvedSettings;
import org.cmdlink.internal.project.Setting;
import org.cmdlink.internal.report.Baseline;
import org.cmdlink.internal.report.output.ConsoleLayout;
import org.cmdlink.internal.report.output.Report;
import org.cmdlink.internal.report.output.ReportFormat;
import org.cmdlink.internal.report.output.TextFormat;
import org.cmdlink.internal.run.CheckedDocument;
import org.cmdlink.internal.run.CheckedProject;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Phrases;

/** The {@code verify} goal, which checks a project, prints its problems, and writes the reports. */
public record VerifyGoal(Project project, Console console) {
    private static final int STALE_LINES_SHOWN = 20;
    private static final Pattern CATALOG_LIKE = Pattern.compile("(?i)\\.?cmdlink\\.ya?ml");

    public Report run() {
        return publish(CheckedProject.of(project, project.rewriterIfChosen(), console));
    }

    /** Prints the result of a check and writes the report files. */
    Report publish(CheckedProject check) {
        ResolvedSettings settings = project.settings();
        Baseline baseline = project.baseline();
        Report report = check.report(baseline);
        ConsoleLayout.print(report, console);
        reportStaleEntries(baseline.compare(check.mergedResults().problems()).unmatched().stream()
                .filter(check.baselineScope())
                .toList());
        check.inventory()
                .unsupportedSources()
                .forEach(
                        file -> console.print(
                                Console.Level.WARNING,
                                TextFormat.printable(project.reader().nameOf(file))
                                        + " is not checked, because no markup has its file extension. Map the extension to a markup with the setting 'markups'."));
        // In a build of several modules, most have no documents.
        boolean isOneOfSeveral = !settings.modules().isEmpty()
                || (settings.buildOutput().size() > 1
                        && settings.get(Setting.SOURCES).isEmpty());
        if (report.files() == 0 && !isOneOfSeveral) {
            String roots = settings.roots().isEmpty()
                    ? settings.project().toString()
                    : settings.roots().stream().map(Path::toString).collect(Collectors.joining(", "));
            console.print(
                    Console.Level.WARNING,
                    "Found no document in " + roots
                            + ". Documents are recognized by their file extensions, such as .md. Also check the settings 'sources', 'includes' and 'excludes'.");
        } else if (project.index().commands().isEmpty()) {
            reportMissingCatalog(check);
        }
        Path folder = settings.get(Setting.REPORT_DIRECTORY).orElse(null);
        if (folder != null) {
            settings.get(Setting.REPORTS).forEach(format -> write(report, format, folder.resolve(format.fileName())));
        }
        console.print(report.failed() ? Console.Level.ERROR : Console.Level.INFO, report.summary());
        long fixable = report.problems().stream()
                .filter(problem -> !problem.repair().isEmpty())
                .count();
        if (fixable > 0) {
            String which;
            if (fixable == report.problems().size()) {
                which = fixable == 1 ? "it" : "them";
            } else {
                which = fixable + " of them";
            }
            console.print(Console.Level.WARNING, "To fix " + which + ", run: " + console.commandFor("fix"));
        }
        return report;
    }

    /**
     * Tells the user that no command is declared, if there is a sign that this is unintended. Many links then count as
     * plain text, so a project whose catalog was not found would seem to have no problems.
     */
    private void reportMissingCatalog(CheckedProject check) {
        boolean dormant = check.documents().stream().anyMatch(CheckedDocument::hasDormantLinks);
        String effect = "No command is declared" + (dormant ? ", so [=name]_ and :name: links are plain text. " : ". ");
        Optional<String> overlooked = check.inventory().files().stream()
                .map(FolderWalk.FoundFile::file)
                .filter(file -> CATALOG_LIKE.matcher(PathText.name(file)).matches())
                .filter(file -> !file.equals(project.settings().catalog()))
                .map(project.reader()::nameOf)
                .findFirst();
        if (overlooked.isPresent() && project.settings().get(Setting.CATALOG).isEmpty()) {
            console.print(
                    Console.Level.WARNING,
                    effect + "If " + TextFormat.printable(overlooked.get())
                            + " is the catalog, give it as the setting 'catalog'.");
        } else if (dormant) {
            console.print(Console.Level.INFO, effect + "Commands are declared in cmdlink.yaml.");
        }
    }

    private void reportStaleEntries(List<Baseline.Entry> stale) {
        if (!stale.isEmpty()) {
            String lines = stale.stream()
                    .limit(STALE_LINES_SHOWN)
                    .map(entry -> "\n  "
                            + TextFormat.printable(entry.file() + ": " + entry.subject() + " [" + entry.rule() + "]"))
                    .collect(Collectors.joining());
            console.print(
                    Console.Level.WARNING,
                    project.reader().nameOf(project.settings().baselineOrDefault()) + " has "
                            + Phrases.count(stale.size(), "stale line") + ", because these problems no longer exist:"
                            + lines
                            + (stale.size() > STALE_LINES_SHOWN ? "\n  ..." : "") + "\nRemove them by hand, or run: "
                            + console.commandFor("baseline"));
        }
    }

    private void write(Report report, ReportFormat format, Path file) {
        AtomicFiles.writeText(file, out -> format.write(report, out));
        if (format.isForStandardOutput() && !report.problems().isEmpty()) {
            console.print(Console.Level.BARE, new String(SourceReader.readBytes(file), UTF_8).stripTrailing());
        }
    }
}
