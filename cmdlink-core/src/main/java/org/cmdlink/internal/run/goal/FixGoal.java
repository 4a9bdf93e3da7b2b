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
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Phrases;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.UnreadableException;

/**
 * The {@code fix} goal, which applies the repairs that are certain to be right. It computes all of them in memory
 * first, so each file is written at most once.
 */
public final class FixGoal {
    /**
     * Repairs run in rounds, because one can reveal the next. For example, a malformed link may turn out to call a
     * deprecated command.
     */
    private static final int MAX_ROUNDS = 12;

    private final Project project;
    private final Console console;
    private final Map<Path, Source> originals = new HashMap<>();
    private final Map<Path, Source> changed = new TreeMap<>(PathText.ORDER);

    public FixGoal(Project project, Console console) {
        this.project = project;
        this.console = console;
    }

    /** Runs the goal, and returns the problems that remain in the files. After a dry run, all problems remain. */
    public Report run() {
        boolean dryRun = project.settings().get(Setting.DRY_RUN);

        Baseline baseline = project.baseline();
        CheckedProject first = CheckedProject.of(project, null, console);
        CheckedProject last = first;
        int repairs = 0;
        for (int round = 0, repairsInRound; round < MAX_ROUNDS && (repairsInRound = applyRepairs(last)) > 0; round++) {
            repairs += repairsInRound;
            last = last.recheck(
                    changed.keySet(),
                    file -> changed.containsKey(file)
                            ? requireNonNull(changed.get(file))
                            : project.reader().read(file));
        }
        Map<Path, byte[]> contents = new TreeMap<>(PathText.ORDER);
        changed.forEach((file, source) -> contents.put(
                file,
                EditedFile.bytesAfter(
                        project.reader(), file, first.includeDecoder(), saved -> fixedTextIfUnchanged(saved, source))));
        contents.forEach((file, bytes) -> {
            if (dryRun) {
                console.print(
                        Console.Level.INFO,
                        diff(requireNonNull(originals.get(file)), requireNonNull(changed.get(file))));
            } else {
                // Writes to the real path, so that a symbolic link is not replaced by a regular file.
                AtomicFiles.write(ProjectBoundary.realPath(file), bytes);
                console.print(
                        Console.Level.INFO,
                        "Fixed " + TextFormat.printable(project.reader().nameOf(file)));
            }
        });
        Report remaining = last.report(baseline);
        ConsoleLayout.print(remaining, console);
        console.print(
                Console.Level.INFO,
                (dryRun ? "Would fix " : "Fixed ") + Phrases.count(repairs, "problem") + " in "
                        + Phrases.count(changed.size(), "file")
                        + (remaining.problems().isEmpty()
                                ? "."
                                : ", which leaves " + remaining.problems().size() + " to fix by hand."));
        return dryRun ? first.report(baseline) : remaining;
    }

    /**
     * Applies at most one repair to each link in memory, and returns the number of repairs. Any further repair may
     * touch the same text, so it waits for the next round.
     */
    private int applyRepairs(CheckedProject check) {
        Map<Path, List<Edit>> edits = new HashMap<>();
        Map<Path, BitSet> touched = new HashMap<>();
        Set<FilePosition> repaired = new HashSet<>();
        for (ReportedProblem problem : check.mergedResults().problems()) {
            List<Edit> repair =
                    problem.repair().stream().map(ReportedProblem.Change::edit).toList();
            Path file = problem.position().path();
            BitSet touchedOffsets = touched.computeIfAbsent(file, unused -> new BitSet());
            if (!repair.isEmpty()
                    && repair.stream()
                            .allMatch(edit -> touchedOffsets
                                    .get(edit.start(), edit.end() + 1)
                                    .isEmpty())
                    && repaired.add(problem.position())) {
                repair.forEach(edit -> touchedOffsets.set(edit.start(), edit.end() + 1));
                edits.computeIfAbsent(file, unused -> new ArrayList<>()).addAll(repair);
            }
        }
        UnaryOperator<Source> decoding = check.includeDecoder();
        edits.forEach((file, fileEdits) -> {
            Source source = changed.getOrDefault(
                    file,
                    originals.computeIfAbsent(
                            file, unused -> decoding.apply(project.reader().read(file))));
            changed.put(file, source.withText(Edit.apply(source.text(), fileEdits)));
        });
        return repaired.size();
    }

    /** Returns the fixed text, or throws if the file has changed on disk since it was first read. */
    private String fixedTextIfUnchanged(String saved, Source fixed) {
        if (!saved.equals(requireNonNull(originals.get(fixed.path())).text())) {
            throw new UnreadableException("it changed while cmdlink was running");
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
