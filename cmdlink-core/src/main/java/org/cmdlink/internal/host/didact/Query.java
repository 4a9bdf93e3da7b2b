package org.cmdlink.internal.host.didact;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cmdlink.Rule;
import org.cmdlink.internal.syntax.Fault;
import org.cmdlink.internal.text.Percent;
import org.cmdlink.internal.text.Words;

/** The keys of a Didact link. A {@code +} is a space, the first of two values wins, and an empty one is absent. */
final class Query {
    private final Map<String, String> typed = new LinkedHashMap<>();
    private final List<Fault> faults = new ArrayList<>();
    private final List<Fault.Respelling> unquoted = new ArrayList<>();

    Query(String href) {
        int hash = href.indexOf('#');
        String address = hash < 0 ? href : href.substring(0, hash);
        int mark = address.indexOf('?');
        String[] pairs = (mark < 0 ? "" : address.substring(mark + 1)).split("&", -1);
        for (String pair : pairs) {
            String[] halves = pair.split("=", 2);
            typed.putIfAbsent(halves[0], halves.length == 1 ? "" : halves[1]);
        }
        if (hash >= 0
                && (href.indexOf('&', hash) >= 0
                        || pairs[pairs.length - 1].matches("(?s)(text|user|json|completion|error|\\w+FilePath)=.*"))) {
            faults.add(Fault.malformed(
                    "a '#' ends the query, so Didact never sees " + Words.quote(href.substring(hash)),
                    "write it as %23"));
        }
    }

    Set<String> keys() {
        return typed.keySet();
    }

    boolean has(String key) {
        return !typed.getOrDefault(key, "").isEmpty();
    }

    Optional<String> get(String key) {
        return decode(key, typed.getOrDefault(key, ""));
    }

    boolean isQuoted(String key) {
        String value = typed.getOrDefault(key, "");
        return value.length() > 1 && value.startsWith("'") && value.endsWith("'");
    }

    /** Reads through the quotes that Didact's early manual put around values. */
    Optional<String> getUnquoted(String key) {
        String value = typed.getOrDefault(key, "");
        if (!isQuoted(key)) {
            return get(key);
        }
        String bare = value.substring(1, value.length() - 1);
        unquoted.add(new Fault.Respelling(key + "=" + value, key + "=" + bare));
        return decode(key, bare);
    }

    /** What was wrong with the values that were asked for. */
    List<Fault> faults() {
        List<Fault> all = new ArrayList<>(faults);
        if (!unquoted.isEmpty()) {
            all.add(Fault.of(
                            Rule.OUTDATED_SYNTAX,
                            "Didact now takes the quotes in " + unquoted.get(0).from() + " for part of the value")
                    .advising("remove the quotes")
                    .repairedBy(unquoted));
        }
        return all;
    }

    private Optional<String> decode(String key, String value) {
        Optional<String> decoded = Percent.decodeStrictly(value.replace('+', ' '));
        if (decoded.isEmpty()) {
            faults.add(Fault.malformed(
                    "Didact can't decode the value of '" + key + "', and drops it", "write a percent sign as %25"));
        }
        return decoded.filter(text -> !text.isEmpty());
    }
}
