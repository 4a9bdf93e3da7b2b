package org.cmdlink.internal.pipeline;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.cmdlink.Rule;
import org.cmdlink.Severity;
import org.cmdlink.internal.json.Json;
import org.cmdlink.internal.json.JsonReader;
import org.cmdlink.internal.markup.Occurrence;
import org.cmdlink.internal.markup.Scan;
import org.cmdlink.internal.report.ReportedLink;
import org.cmdlink.internal.report.ReportedProblem;
import org.cmdlink.internal.syntax.Fault;
import org.cmdlink.internal.text.Span;

/** Compares the links of a translation with those of its base text. Their order may differ. */
record Drift(Findings findings) {
    /** Adds the problems to the entries of the links that differ. Where one is only missing, it gives a new entry. */
    Optional<Entry> compare(Scan.Translation translation, IdentityHashMap<Occurrence, Entry> entries) {
        List<Entry> base = translation.base().stream()
                .map(occurrence -> requireNonNull(entries.get(occurrence)))
                .toList();
        if (base.stream().anyMatch(Drift::isUnreadable)) {
            return Optional.empty();
        }
        Map<String, Integer> unmatched = new TreeMap<>();
        base.forEach(entry -> unmatched.merge(call(entry), 1, Integer::sum));
        List<Occurrence> differing = new ArrayList<>();
        for (Occurrence occurrence : translation.translated()) {
            String call = call(requireNonNull(entries.get(occurrence)));
            if (unmatched.containsKey(call)) {
                unmatched.computeIfPresent(call, (unused, count) -> count == 1 ? null : count - 1);
            } else {
                differing.add(occurrence);
            }
        }
        String advice = unmatched.isEmpty()
                ? "remove the link"
                : "the base text calls " + unmatched.keySet().stream().limit(5).collect(Collectors.joining(" and "));
        for (Occurrence occurrence : differing) {
            entries.compute(occurrence, (unused, entry) -> withDrift(occurrence, requireNonNull(entry), advice));
        }
        if (translation.translated().size() >= base.size()) {
            return Optional.empty();
        }
        Span text = translation.text();
        Fault fault = Fault.of(Rule.TRANSLATION_DRIFT, "this translation lacks a link of the base text")
                .advising(advice);
        return findings.at(text, String.join(" ", unmatched.keySet()), fault, List.of())
                .map(problem -> new Entry(text.source().path(), problem.place(), null, List.of(problem), List.of()));
    }

    /** A link that is broken anyway is one mistake, not two. Drift says more than that it can't be verified. */
    private Entry withDrift(Occurrence occurrence, Entry entry, String advice) {
        if (entry.problems().stream().anyMatch(problem -> problem.rule().defaultSeverity() == Severity.ERROR)
                || entry.link() == null) {
            return entry;
        }
        Fault fault = Fault.of(
                        Rule.TRANSLATION_DRIFT,
                        "this translation calls " + call(entry) + ", which the base text does not")
                .advising(advice);
        List<ReportedProblem> drift = findings.of(occurrence, List.of(fault));
        return drift.isEmpty() ? entry : entry.withProblems(drift);
    }

    private static boolean isUnreadable(Entry entry) {
        return entry.link() == null
                || entry.problems().stream().anyMatch(problem -> problem.rule() == Rule.MALFORMED_LINK);
    }

    private static String call(Entry entry) {
        ReportedLink link = entry.link();
        if (link == null) {
            return "";
        }
        List<String> values = link.arguments().stream()
                .map(given -> JsonReader.parse(given.json()).map(Json::sorted).orElse(""))
                .toList();
        return "'" + link.command() + "'" + (values.isEmpty() ? "" : " with " + Json.array(values));
    }
}
