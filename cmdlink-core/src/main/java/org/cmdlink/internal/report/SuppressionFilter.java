package org.cmdlink.internal.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Removes the problems that suppression comments hide, and reports the comments that hide nothing. */
public final class SuppressionFilter {
    private final Map<FilePosition, Suppression> unused = new TreeMap<>();
    private final Map<Path, Map<Integer, List<Suppression>>> singleLines = new HashMap<>();
    private final Map<Path, NavigableMap<Integer, List<Suppression>>> rangesByEnd = new HashMap<>();

    private SuppressionFilter() {}

    /** Returns the problems that no comment hides, plus one for each unused comment, sorted by position. */
    public static List<ReportedProblem> apply(Collection<ReportedProblem> problems, List<Suppression> suppressions) {
        SuppressionFilter filter = new SuppressionFilter();
        suppressions.forEach(filter::add);
        List<ReportedProblem> remaining = problems.stream()
                .filter(problem -> !filter.suppress(problem))
                .collect(Collectors.toCollection(ArrayList::new));
        filter.unused.values().forEach(comment -> comment.problemIfUnused().ifPresent(remaining::add));
        remaining.sort(Comparator.comparing(ReportedProblem::position));
        return remaining;
    }

    private void add(Suppression suppression) {
        // An included file is read more than once, so the same comment can be added again.
        if (unused.putIfAbsent(suppression.position(), suppression) == null) {
            Map<Integer, List<Suppression>> index = suppression.firstLine() == suppression.lastLine()
                    ? singleLines.computeIfAbsent(suppression.position().path(), file -> new HashMap<>())
                    : rangesByEnd.computeIfAbsent(suppression.position().path(), file -> new TreeMap<>());
            index.computeIfAbsent(suppression.lastLine(), line -> new ArrayList<>())
                    .add(suppression);
        }
    }

    /** Marks the comments that hide the problem as used, and returns whether there is any. */
    private boolean suppress(ReportedProblem problem) {
        int line = problem.line();
        // Overlapping ranges end at the same cmdlink-on, so one entry has all the ranges that can contain the line.
        Map.Entry<Integer, List<Suppression>> ranges = rangesByEnd
                .getOrDefault(problem.position().path(), Collections.emptyNavigableMap())
                .ceilingEntry(line);
        List<Suppression> hiding = Stream.concat(
                        singleLines
                                .getOrDefault(problem.position().path(), Map.of())
                                .getOrDefault(line, List.of())
                                .stream(),
                        ranges == null ? Stream.empty() : ranges.getValue().stream())
                .filter(suppression -> suppression.hides(problem))
                .toList();
        hiding.forEach(suppression -> unused.remove(suppression.position()));
        return !hiding.isEmpty();
    }
}
