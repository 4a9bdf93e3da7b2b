package org.cmdlink.internal.run.goal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.cmdlink.Console;
import org.cmdlink.internal.io.AtomicFiles;
import org.cmdlink.internal.io.ProjectBoundary;
import org.cmdlink.internal.project.Project;
import org.cmdlink.internal.report.Baseline;
import org.cmdlink.internal.report.output.Report;
import org.cmdlink.internal.run.CheckedProject;
import org.cmdlink.internal.text.Phrases;

/**
 * The {@code baseline} goal, which records the current problems so that only new ones fail a run. Existing entries for
 * files that this run does not check are kept.
 */
public record BaselineGoal(Project project, Console console) {
    public Report run() {
        Path file = project.settings().baselineOrDefault();
        boolean exists = Files.exists(file);
        Baseline previous = exists ? project.baseline() : Baseline.EMPTY;
        CheckedProject check = CheckedProject.of(project, project.rewriterIfChosen(), console);
        Stream<Baseline.Entry> found =
                check.report(Baseline.EMPTY).problems().stream().map(Baseline.Entry::of);
        Baseline baseline = new Baseline(Stream.concat(
                        previous.entries().stream().filter(check.baselineScope().negate()), found)
                .toList());
        if (exists || !baseline.entries().isEmpty()) {
            Baseline stored = baseline.relocated(
                    project.settings().project(), project.settings().baselineBase());
            AtomicFiles.write(ProjectBoundary.realPath(file), stored.toText().getBytes(UTF_8));
            console.print(
                    Console.Level.INFO,
                    "Recorded " + Phrases.count(baseline.entries().size(), "problem") + " in "
                            + project.reader().nameOf(file) + ". From now on, only new problems fail a run.");
        } else {
            console.print(Console.Level.INFO, "There is no problem to record.");
        }
        return check.report(baseline);
    }
}
