package org.cmdlink.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cmdlink.Rule;
import org.cmdlink.Severity;
import org.cmdlink.internal.check.CheckedLink;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.format.JsonReader;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.text.Placeholders;

/**
 * The differences between the links of a translation and those of its base text. The order of the links is ignored.
 *
 * @param changed the translation's links that the base text does not have, each with a mistake that says so
 * @param missingLink the mistake to report if the translation has fewer links than the base text
 * @param missingCalls the calls that the translation lacks, which identify that mistake in a baseline
 * @param cause the commands whose links were lost or added, without their arguments
 */
public record TranslationDrift(
        List<CheckedLink> changed, Optional<Mistake> missingLink, String missingCalls, String cause) {
    private static final int CALLS_SHOWN = 5;

    /**
     * Compares the links of a translation with those of its base text. Finds no drift if the rule is turned off, or if
     * a link of the base text is malformed.
     *
     * @param isEnabled tests whether a rule is turned on
     */
    public static TranslationDrift between(
            List<CheckedLink> base, List<CheckedLink> translated, Predicate<Rule> isEnabled) {
        if (!isEnabled.test(Rule.TRANSLATION_DRIFT)
                || base.stream()
                        .anyMatch(link ->
                                link.call().isEmpty() || breaksAny(link, isEnabled.and(Rule.MALFORMED_LINK::equals)))) {
            return new TranslationDrift(List.of(), Optional.empty(), "", "");
        }
        Map<String, Integer> unmatched = new TreeMap<>();
        base.forEach(link -> unmatched.merge(describeCall(link), 1, Integer::sum));
        List<CheckedLink> differing = new ArrayList<>();
        for (CheckedLink link : translated) {
            String call = describeCall(link);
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
        // A link that already has an error is not reported again as drift. Drift does replace a warning, such as that
        // the link can't be verified, because it says more.
        List<CheckedLink> changed = differing.stream()
                .filter(link -> link.call().isPresent()
                        && !breaksAny(link, isEnabled.and(rule -> rule.defaultSeverity() == Severity.ERROR)))
                .map(link -> link.withMistakes(List.of(Mistake.of(
                                Rule.TRANSLATION_DRIFT,
                                "this translation calls " + describeCall(link) + ", which the base text does not")
                        .withAdvice(advice))))
                .toList();
        Optional<Mistake> missingLink = Optional.empty();
        if (translated.size() < base.size()) {
            missingLink =
                    Optional.of(Mistake.of(Rule.TRANSLATION_DRIFT, "this translation lacks a link of the base text")
                            .withAdvice(advice));
        }
        return new TranslationDrift(
                changed,
                missingLink,
                String.join(" ", unmatched.keySet()),
                commandsOf(base.stream().filter(link -> unmatched.containsKey(describeCall(link)))) + " became "
                        + commandsOf(differing.stream()));
    }

    private static Set<String> commandsOf(Stream<CheckedLink> links) {
        return links.flatMap(link -> link.call().stream())
                .map(call -> call.name().toString())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static boolean breaksAny(CheckedLink link, Predicate<Rule> rules) {
        return link.mistakes().stream().map(Mistake::rule).anyMatch(rules);
    }

    /**
     * Returns a normalized form of the call, for comparisons and messages, such as {@code 'app.open' with ["a.txt"]}.
     * Returns an empty string if the link has no call.
     */
    private static String describeCall(CheckedLink link) {
        return link.call()
                .map(call -> {
                    List<String> values = call.arguments().stream()
                            .map(argument -> JsonReader.parse(argument.value().json())
                                    .map(Json::compactSorted)
                                    .orElse(""))
                            .toList();
                    return Placeholders.restore(
                            "'" + call.name() + "'" + (values.isEmpty() ? "" : " with " + Json.array(values)),
                            link.occurrence().span().source());
                })
                .orElse("");
    }
}
