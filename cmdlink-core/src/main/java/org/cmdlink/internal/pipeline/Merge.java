package org.cmdlink.internal.pipeline;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cmdlink.Rule;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.report.Place;
import org.cmdlink.internal.report.ReportedProblem;
import org.cmdlink.internal.syntax.Fault;

/** Joins the outcomes of all documents, so that a file which others include is reported once, under its own name. */
public final class Merge {
    private final Map<Place, Entry> entries = new TreeMap<>();
    private final Findings findings;

    private Merge(Findings findings) {
        this.findings = findings;
    }

    /** Gives the entries sorted by place, less the problems that comments hide. */
    public static List<Entry> of(List<CheckedDocument> outcomes, CommandIndex index, Predicate<Path> excluded) {
        Map<Path, List<CheckedDocument>> includers = new HashMap<>();
        outcomes.forEach(outcome -> outcome.included()
                .keySet()
                .forEach(file -> includers
                        .computeIfAbsent(file, unused -> new ArrayList<>())
                        .add(outcome)));
        Merge merge = new Merge(new Findings(index));
        for (CheckedDocument outcome : outcomes) {
            BitSet covered = covered(outcome, includers.getOrDefault(outcome.document(), List.of()));
            for (CheckedDocument.Reached reached : outcome.entries()) {
                if (!covered.get(reached.line())
                        && !excluded.test(reached.entry().file())) {
                    merge.entries.merge(reached.entry().place(), reached.entry(), merge::both);
                }
            }
        }
        return Suppressions.apply(
                merge.entries.values().stream()
                        .map(new Overlaps(merge.findings)::admit)
                        .toList(),
                outcomes.stream()
                        .flatMap(outcome -> outcome.suppressions().stream())
                        .filter(comment -> !excluded.test(comment.file()))
                        .toList());
    }

    /** The lines for which another document's reading counts. Of two that include each other, the first one's does. */
    private static BitSet covered(CheckedDocument outcome, List<CheckedDocument> includers) {
        BitSet covered = new BitSet();
        for (CheckedDocument includer : includers) {
            boolean mutual = outcome.included().containsKey(includer.document());
            if (!mutual || includer.document().compareTo(outcome.document()) < 0) {
                covered.or(requireNonNull(includer.included().get(outcome.document())));
            }
        }
        return covered;
    }

    /** Two readings of one link. It has the problems of both, but can be rewritten in only one way. */
    private Entry both(Entry first, Entry second) {
        Map<Rule, ReportedProblem> problems = new EnumMap<>(Rule.class);
        Stream.concat(first.problems().stream(), second.problems().stream())
                .forEach(problem -> problems.putIfAbsent(problem.rule(), problem));
        if (!first.edits().isEmpty()
                && !second.edits().isEmpty()
                && !first.edits().equals(second.edits())) {
            Fault fault = Fault.of(
                            Rule.UNSUPPORTED_BY_TARGET,
                            "this link reads differently in the places that include it, so one copy of its file can't serve them all")
                    .advising("convert with the Asciidoctor extension, or move the link into the including documents");
            findings.at(first.place(), fault).ifPresent(problem -> problems.put(fault.rule(), problem));
        }
        Entry fuller = first.edits().isEmpty()
                        && second.link() != null
                        && (first.link() == null || !second.edits().isEmpty())
                ? second
                : first;
        return new Entry(first.file(), first.place(), fuller.link(), List.copyOf(problems.values()), fuller.edits());
    }
}
