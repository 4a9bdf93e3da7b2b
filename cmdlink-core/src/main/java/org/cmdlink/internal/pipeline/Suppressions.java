package org.cmdlink.internal.pipeline;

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
import org.cmdlink.internal.report.Place;
import org.cmdlink.internal.report.ReportedProblem;

/** Applies the suppression comments of a whole run. */
final class Suppressions {
    private final Map<Place, Suppression> unused = new TreeMap<>();
    private final Map<Path, Map<Integer, List<Suppression>>> ofLines = new HashMap<>();
    private final Map<Path, NavigableMap<Integer, List<Suppression>>> rangesByEnd = new HashMap<>();

    private Suppressions() {}

    /** Gives the entries without the hidden problems, and with one for each comment that hides none. */
    static List<Entry> apply(Collection<Entry> entries, List<Suppression> all) {
        Suppressions suppressions = new Suppressions();
        all.forEach(suppressions::add);
        List<Entry> left = entries.stream().map(suppressions::filter).collect(Collectors.toCollection(ArrayList::new));
        suppressions
                .unused
                .values()
                .forEach(comment -> comment.ifUnused()
                        .ifPresent(problem -> left.add(
                                new Entry(comment.file(), comment.place(), null, List.of(problem), List.of()))));
        left.sort(Comparator.comparing(Entry::place));
        return left;
    }

    private void add(Suppression suppression) {
        // A file that is included is read more than once.
        if (unused.putIfAbsent(suppression.place(), suppression) == null) {
            Map<Integer, List<Suppression>> index = suppression.firstLine() == suppression.lastLine()
                    ? ofLines.computeIfAbsent(suppression.file(), file -> new HashMap<>())
                    : rangesByEnd.computeIfAbsent(suppression.file(), file -> new TreeMap<>());
            index.computeIfAbsent(suppression.lastLine(), line -> new ArrayList<>())
                    .add(suppression);
        }
    }

    private Entry filter(Entry entry) {
        if (entry.problems().isEmpty()) {
            return entry;
        }
        int line = entry.place().line();
        // Ranges that overlap end at the same cmdlink-on.
        Map.Entry<Integer, List<Suppression>> ranges = rangesByEnd
                .getOrDefault(entry.file(), Collections.emptyNavigableMap())
                .ceilingEntry(line);
        List<Suppression> near = Stream.concat(
                        ofLines.getOrDefault(entry.file(), Map.of()).getOrDefault(line, List.of()).stream(),
                        ranges == null ? Stream.empty() : ranges.getValue().stream())
                .toList();
        List<ReportedProblem> shown = new ArrayList<>();
        for (ReportedProblem problem : entry.problems()) {
            List<Suppression> hiding = near.stream()
                    .filter(suppression -> suppression.hides(problem))
                    .toList();
            hiding.forEach(suppression -> unused.remove(suppression.place()));
            if (hiding.isEmpty()) {
                shown.add(problem);
            }
        }
        return entry.withProblems(shown);
    }
}
