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

/** Applies the suppression comments of a whole run. */
public final class SuppressionFilter {
    private final Map<FilePosition, Suppression> unused = new TreeMap<>();
    private final Map<Path, Map<Integer, List<Suppression>>> ofLines = new HashMap<>();
    private final Map<Path, NavigableMap<Integer, List<Suppression>>> rangesByEnd = new HashMap<>();

    private SuppressionFilter() {}

    /** Gives the problems that no comment hides, and one for each comment that hides none. */
    public static List<ReportedProblem> apply(Collection<ReportedProblem> problems, List<Suppression> all) {
        SuppressionFilter suppressions = new SuppressionFilter();
        all.forEach(suppressions::add);
        List<ReportedProblem> left =
                problems.stream().filter(suppressions::shows).collect(Collectors.toCollection(ArrayList::new));
        suppressions.unused.values().forEach(comment -> comment.ifUnused().ifPresent(left::add));
        left.sort(Comparator.comparing(ReportedProblem::position));
        return left;
    }

    private void add(Suppression suppression) {
        // A file that is included is read more than once.
        if (unused.putIfAbsent(suppression.position(), suppression) == null) {
            Map<Integer, List<Suppression>> index = suppression.firstLine() == suppression.lastLine()
                    ? ofLines.computeIfAbsent(suppression.position().path(), file -> new HashMap<>())
                    : rangesByEnd.computeIfAbsent(suppression.position().path(), file -> new TreeMap<>());
            index.computeIfAbsent(suppression.lastLine(), line -> new ArrayList<>())
                    .add(suppression);
        }
    }

    private boolean shows(ReportedProblem problem) {
        int line = problem.line();
        // Ranges that overlap end at the same cmdlink-on.
        Map.Entry<Integer, List<Suppression>> ranges = rangesByEnd
                .getOrDefault(problem.position().path(), Collections.emptyNavigableMap())
                .ceilingEntry(line);
        List<Suppression> hiding = Stream.concat(
                        ofLines
                                .getOrDefault(problem.position().path(), Map.of())
                                .getOrDefault(line, List.of())
                                .stream(),
                        ranges == null ? Stream.empty() : ranges.getValue().stream())
                .filter(suppression -> suppression.hides(problem))
                .toList();
        hiding.forEach(suppression -> unused.remove(suppression.position()));
        return hiding.isEmpty();
    }
}
