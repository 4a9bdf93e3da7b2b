package org.cmdlink.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.cmdlink.Rule;
import org.cmdlink.Severity;
import org.cmdlink.internal.check.CheckedLink;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.format.JsonReader;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.text.Placeholders;

/**
 * How the links of a translation differ from those of its base text. Their order may.
 *
 * @param changed the translation's links that the base text does not have, each with that mistake
 * @param lack the mistake of having fewer links
 * @param lacking what stands for that mistake in a baseline
 */
public record TranslationDrift(List<CheckedLink> changed, Optional<Mistake> lack, String lacking) {
    private static final int CALLS_SHOWN = 5;

    /** Takes the rules that are on. */
    public static TranslationDrift between(
            List<CheckedLink> base, List<CheckedLink> translated, Predicate<Rule> counts) {
        if (!counts.test(Rule.TRANSLATION_DRIFT)
                || base.stream()
                        .anyMatch(
                                link -> link.call().isEmpty() || has(link, counts.and(Rule.MALFORMED_LINK::equals)))) {
            return new TranslationDrift(List.of(), Optional.empty(), "");
        }
        Map<String, Integer> unmatched = new TreeMap<>();
        base.forEach(link -> unmatched.merge(call(link), 1, Integer::sum));
        List<CheckedLink> differing = new ArrayList<>();
        for (CheckedLink link : translated) {
            String call = call(link);
            if (unmatched.containsKey(call)) {
                unmatched.computeIfPresent(call, (unused, count) -> count == 1 ? null : count - 1);
            } else {
                differing.add(link);
            }
        }
        String advice = unmatched.isEmpty()
                ? "remove the link"
                : "the base text calls "
                        + unmatched.keySet().stream().limit(CALLS_SHOWN).collect(Collectors.joining(" and "));
        // A link that is broken anyway is one mistake, not two. Drift says more than that it can't be verified.
        List<CheckedLink> changed = differing.stream()
                .filter(link -> link.call().isPresent()
                        && !has(link, counts.and(rule -> rule.defaultSeverity() == Severity.ERROR)))
                .map(link -> link.with(List.of(Mistake.of(
                                Rule.TRANSLATION_DRIFT,
                                "this translation calls " + call(link) + ", which the base text does not")
                        .withAdvice(advice))))
                .toList();
        Optional<Mistake> lack = Optional.of(
                        Mistake.of(Rule.TRANSLATION_DRIFT, "this translation lacks a link of the base text")
                                .withAdvice(advice))
                .filter(unused -> translated.size() < base.size());
        return new TranslationDrift(changed, lack, String.join(" ", unmatched.keySet()));
    }

    private static boolean has(CheckedLink link, Predicate<Rule> rules) {
        return link.mistakes().stream().map(Mistake::rule).anyMatch(rules);
    }

    private static String call(CheckedLink link) {
        return link.call()
                .map(call -> {
                    List<String> values = call.arguments().stream()
                            .map(argument -> JsonReader.parse(argument.value().json())
                                    .map(Json::sorted)
                                    .orElse(""))
                            .toList();
                    return Placeholders.restore(
                            "'" + call.name() + "'" + (values.isEmpty() ? "" : " with " + Json.array(values)),
                            link.occurrence().span().source());
                })
                .orElse("");
    }
}
