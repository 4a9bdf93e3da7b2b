package org.cmdlink.internal.host.didact;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cmdlink.Rule;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.PercentEncoding;
import org.cmdlink.internal.text.Phrases;

/**
 * The parsed query string of a Didact link. As in Didact 0.4.2, a {@code #} ends the query, a {@code +} is a space, the
 * first value of a repeated key wins, and an empty value counts as absent.
 */
final class DidactQuery {
    private final MappedText href;
    private final Map<String, Pair> pairsByKey = new LinkedHashMap<>();
    private final List<Mistake> mistakes = new ArrayList<>();
    private final List<Pair> quotedPairs = new ArrayList<>();

    private record Pair(MappedText key, MappedText value) {
        MappedText unquotedValue() {
            return value.slice(1, value.text().length() - 1);
        }
    }

    DidactQuery(MappedText href) {
        this.href = href;
        int hash = href.text().indexOf('#');
        List<MappedText> baseAndQuery = (hash < 0 ? href : href.slice(0, hash)).split("?", 2);
        List<MappedText> pairs =
                baseAndQuery.size() == 1 ? List.of() : baseAndQuery.get(1).split("&");
        for (MappedText pair : pairs) {
            MappedText key = pair.split("=", 2).get(0);
            pairsByKey.putIfAbsent(
                    key.text(),
                    new Pair(
                            key,
                            pair.sliceFrom(
                                    Math.min(pair.text().length(), key.text().length() + 1))));
        }
        // A '#' is a mistake if more pairs follow it, or if it cuts off a text, a JSON value or a path.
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
        return pairsByKey.keySet();
    }

    /** Returns a key as it appears in the link, or the whole URL if the link lacks that key. */
    MappedText key(String key) {
        return pair(key).map(Pair::key).orElse(href);
    }

    boolean has(String key) {
        return pair(key).filter(pair -> !pair.value.text().isEmpty()).isPresent();
    }

    /**
     * Returns a key's decoded value. Returns empty if the value is absent or can't be decoded, and records a mistake in
     * the latter case.
     */
    Optional<MappedText> get(String key) {
        return pair(key).flatMap(pair -> decode(key, pair.value));
    }

    boolean isQuoted(String key) {
        return pair(key)
                .map(pair -> pair.value.text())
                .filter(value -> value.length() > 1 && value.startsWith("'") && value.endsWith("'"))
                .isPresent();
    }

    /**
     * Returns a key's decoded value without the single quotes that Didact's early manual put around values, as in
     * {@code commandId='x'}. Such quotes are recorded as a mistake.
     */
    Optional<MappedText> getUnquoted(String key) {
        if (!isQuoted(key)) {
            return get(key);
        }
        Pair pair = pair(key).orElseThrow();
        quotedPairs.add(pair);
        return decode(key, pair.unquotedValue());
    }

    /** Returns the mistakes in the query as a whole and in the values that have been read so far. */
    List<Mistake> mistakes() {
        List<Mistake> all = new ArrayList<>(mistakes);
        if (!quotedPairs.isEmpty()) {
            Pair first = quotedPairs.get(0);
            List<Edit> repair = List.of();
            if (quotedPairs.stream().allMatch(pair -> pair.value.isVerbatim())) {
                repair = quotedPairs.stream()
                        .map(pair -> pair.value
                                .span()
                                .replaceWith(pair.unquotedValue().text()))
                        .toList();
            }
            all.add(Mistake.of(
                            Rule.OUTDATED_SYNTAX,
                            "Didact now takes the quotes in " + first.key.text() + "=" + first.value.text()
                                    + " as part of the value")
                    .withAdvice("remove the quotes")
                    .at(first.value)
                    .withRepair(repair));
        }
        return all;
    }

    private Optional<Pair> pair(String key) {
        return Optional.ofNullable(pairsByKey.get(key));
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
