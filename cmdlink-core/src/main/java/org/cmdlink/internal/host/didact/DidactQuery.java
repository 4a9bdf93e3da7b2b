package org.cmdlink.internal.host.didact;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cmdlink.Rule;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.PercentEncoding;
import org.cmdlink.internal.text.Phrases;

/** The keys of a Didact link. A {@code +} is a space, the first of two values wins, and an empty one is absent. */
final class DidactQuery {
    private final MappedText href;
    private final Map<String, Pair> typed = new LinkedHashMap<>();
    private final List<Mistake> mistakes = new ArrayList<>();
    private final List<Pair> unquoted = new ArrayList<>();

    private record Pair(MappedText key, MappedText value) {
        MappedText bare() {
            return value.slice(1, value.text().length() - 1);
        }
    }

    DidactQuery(MappedText href) {
        this.href = href;
        int hash = href.text().indexOf('#');
        List<MappedText> halves = (hash < 0 ? href : href.slice(0, hash)).split("?", 2);
        List<MappedText> pairs = halves.size() == 1 ? List.of() : halves.get(1).split("&");
        for (MappedText pair : pairs) {
            MappedText key = pair.split("=", 2).get(0);
            typed.putIfAbsent(
                    key.text(),
                    new Pair(
                            key,
                            pair.sliceFrom(
                                    Math.min(pair.text().length(), key.text().length() + 1))));
        }
        if (hash >= 0
                && (href.text().indexOf('&', hash) >= 0
                        || (!pairs.isEmpty()
                                && pairs.get(pairs.size() - 1)
                                        .text()
                                        .matches("(?s)(text|user|json|completion|error|\\w+FilePath)=.*")))) {
            mistakes.add(Mistake.malformed(
                            "a '#' ends the query, so Didact never sees "
                                    + Phrases.quote(href.text().substring(hash)),
                            "write it as %23")
                    .at(href.span(hash, hash + 1)));
        }
    }

    Set<String> keys() {
        return typed.keySet();
    }

    /** Where a key is written; for one that is not, the whole address. */
    MappedText key(String key) {
        return pair(key).map(Pair::key).orElse(href);
    }

    boolean has(String key) {
        return pair(key).filter(pair -> !pair.value.text().isEmpty()).isPresent();
    }

    Optional<MappedText> get(String key) {
        return pair(key).flatMap(pair -> decode(key, pair.value));
    }

    boolean isQuoted(String key) {
        return pair(key)
                .map(pair -> pair.value.text())
                .filter(value -> value.length() > 1 && value.startsWith("'") && value.endsWith("'"))
                .isPresent();
    }

    /** Reads through the quotes that Didact's early manual put around values. */
    Optional<MappedText> getUnquoted(String key) {
        if (!isQuoted(key)) {
            return get(key);
        }
        Pair pair = pair(key).orElseThrow();
        unquoted.add(pair);
        return decode(key, pair.bare());
    }

    /** What was wrong with the values that were asked for. */
    List<Mistake> mistakes() {
        List<Mistake> all = new ArrayList<>(mistakes);
        if (!unquoted.isEmpty()) {
            Pair first = unquoted.get(0);
            boolean certain = unquoted.stream().allMatch(pair -> pair.value.isVerbatim());
            all.add(Mistake.of(
                            Rule.OUTDATED_SYNTAX,
                            "Didact now takes the quotes in " + first.key.text() + "=" + first.value.text()
                                    + " for part of the value")
                    .withAdvice("remove the quotes")
                    .at(first.value)
                    .withRepair(unquoted.stream()
                            .filter(pair -> certain)
                            .map(pair ->
                                    pair.value.span().replaceWith(pair.bare().text()))
                            .toList()));
        }
        return all;
    }

    private Optional<Pair> pair(String key) {
        return Optional.ofNullable(typed.get(key));
    }

    private Optional<MappedText> decode(String key, MappedText value) {
        Optional<MappedText> decoded = PercentEncoding.decodeFormValue(value);
        if (decoded.isEmpty()) {
            mistakes.add(Mistake.malformed(
                            "Didact can't decode the value of '" + key + "', and drops it",
                            "write a percent sign as %25")
                    .at(value));
        }
        return decoded.filter(text -> !text.text().isEmpty());
    }
}
