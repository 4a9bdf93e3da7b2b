package org.cmdlink.internal.run.goal;

import static java.util.Objects.requireNonNull;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cmdlink.Console;
import org.cmdlink.internal.io.AtomicFiles;
import org.cmdlink.internal.io.ProjectBoundary;
import org.cmdlink.internal.project.Project;
import org.cmdlink.internal.project.Setting;
import org.cmdlink.internal.report.Baseline;
import org.cmdlink.internal.report.FilePosition;
import org.cmdlink.internal.report.ReportedProblem;
import org.cmdlink.internal.report.output.ConsoleLayout;
import org.cmdlink.internal.report.output.Report;
import org.cmdlink.internal.report.output.TextFormat;
import org.cmdlink.internal.run.CheckedProject;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.Phrases;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.UnreadableException;

/** Makes the repairs that are certain. All is worked out in memory first, so a file is written once or not at all. */
public final class FixGoal {
    /** One repair can uncover the next, as when a near miss becomes a link to a deprecated command. */
    private static final int MOST_ROUNDS = 12;

    private final Project project;
    private final Console console;
    private final Map<Path, Source> originals = new HashMap<>();
    private final Map<Path, Source> changed = new TreeMap<>();

    public FixGoal(Project project, Console console) {
        this.project = project;
        this.console = console;
    }

    /** Gives the problems that are left in the files, which in a dry run are all. */
    public Report run() {
        boolean dryRun = project.settings().get(Setting.DRY_RUN);

        Baseline baseline = project.baseline();
        CheckedProject first = CheckedProject.of(project, null, console);
        CheckedProject last = first;
        int repairs = 0;
        for (int round = 0, made; round < MOST_ROUNDS && (made = repair(last)) > 0; round++) {
            repairs += made;
            last = last.after(
                    changed.keySet(),
                    file -> changed.containsKey(file)
                            ? requireNonNull(changed.get(file))
                            : project.reader().read(file));
        }
        Map<Path, byte[]> contents = new TreeMap<>();
        changed.forEach((file, source) -> contents.put(
                file,
                EditedFile.bytes(project.reader(), file, first.decoding(), saved -> unlessChanged(saved, source))));
        contents.forEach((file, bytes) -> {
            if (dryRun) {
                console.print(
                        Console.Level.INFO,
                        diff(requireNonNull(originals.get(file)), requireNonNull(changed.get(file))));
            } else {
                // A link must stay a link.
                AtomicFiles.write(ProjectBoundary.real(file), bytes);
                console.print(
                        Console.Level.INFO,
                        "Fixed " + TextFormat.printable(project.reader().nameOf(file)));
            }
        });
        Report left = last.report(baseline);
        ConsoleLayout.print(left, console);
        console.print(
                Console.Level.INFO,
                (dryRun ? "Would fix " : "Fixed ") + Phrases.count(repairs, "problem") + " in "
                        + Phrases.count(changed.size(), "file")
                        + (left.problems().isEmpty()
                                ? "."
                                : ", which leaves " + left.problems().size() + " to mend by hand."));
        return dryRun ? first.report(baseline) : left;
    }

    /** Makes one repair of each link, and gives their number. A second one may touch the same text, so it waits. */
    private int repair(CheckedProject check) {
        Map<Path, List<Edit>> edits = new HashMap<>();
        Map<Path, BitSet> touched = new HashMap<>();
        Set<FilePosition> repaired = new HashSet<>();
        for (ReportedProblem problem : check.mergedResults().problems()) {
            List<Edit> repair =
                    problem.repair().stream().map(ReportedProblem.Change::edit).toList();
            Path file = problem.position().path();
            BitSet taken = touched.computeIfAbsent(file, unused -> new BitSet());
            if (!repair.isEmpty()
                    && repair.stream()
                            .allMatch(edit ->
                                    taken.get(edit.start(), edit.end() + 1).isEmpty())
                    && repaired.add(problem.position())) {
                repair.forEach(edit -> taken.set(edit.start(), edit.end() + 1));
                edits.computeIfAbsent(file, unused -> new ArrayList<>()).addAll(repair);
            }
        }
        UnaryOperator<Source> decoding = check.decoding();
        edits.forEach((file, list) -> {
            Source source = changed.getOrDefault(
                    file,
                    originals.computeIfAbsent(
                            file, unused -> decoding.apply(project.reader().read(file))));
            changed.put(file, source.withText(Edit.apply(source.text(), list)));
        });
        return repaired.size();
    }

    private String unlessChanged(String saved, Source fixed) {
        if (!saved.equals(requireNonNull(originals.get(fixed.path())).text())) {
            throw new UnreadableException("it was changed meanwhile");
        }
        return fixed.text();
    }

    private static String diff(Source before, Source after) {
        List<String> lines = before.text().lines().toList();
        return UnifiedDiffUtils.generateUnifiedDiff(
                        "a/" + before.name(),
                        "b/" + after.name(),
                        lines,
                        DiffUtils.diff(lines, after.text().lines().toList()),
                        1)
                .stream()
                .map(line -> Stream.of(line.split("\t", -1))
                        .map(TextFormat::printable)
                        .collect(Collectors.joining("\t")))
                .collect(Collectors.joining("\n"));
    }
}
