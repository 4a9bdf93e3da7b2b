package org.cmdlink.internal.markup.asciidoc;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cmdlink.internal.text.MappedText;
import org.jspecify.annotations.Nullable;

/**
 * Follows the counters of an AsciiDoc document. In <code>{counter:n} and {n}</code>, the first reference counts up, and
 * sets the attribute for the second. Counters count while text is converted, so conditionals and includes don't see them.
 *
 * <p>Mirrors {@code Asciidoctor::Document#counter} in Asciidoctor 2.0.26.
 */
final class Counters {
    /** Matches <code>{counter:name}</code>, <code>{counter2:name:seed}</code> or <code>{name}</code>. */
    private static final Pattern REFERENCE = Pattern.compile(
            "(?<!\\\\)\\{(?:(?<counter>counter2?):)?(?<name>[\\w-]++)(?::(?<seed>[^{}\\s]++))?}",
            Pattern.UNICODE_CHARACTER_CLASS);

    private final Map<String, String> values = new HashMap<>();

    /** Returns a counter that prints nothing for each counter in a link, so that it still counts once it is replaced. */
    static String silentCopiesIn(String link, InlineText text) {
        return !text.has(Substitution.ATTRIBUTES) || !link.contains("{counter")
                ? ""
                : REFERENCE
                        .matcher(link)
                        .results()
                        .filter(reference -> reference.group(1) != null)
                        .map(reference -> reference.group().replace("{counter:", "{counter2:"))
                        .collect(Collectors.joining());
    }

    /** Counts the counters in a text, and returns it with their values in place of the references to them. */
    InlineText apply(InlineText text) {
        if (!text.has(Substitution.ATTRIBUTES) || !text.raw().contains(values.isEmpty() ? "{counter" : "{")) {
            return text;
        }
        MappedText raw = text.mappedText();
        MappedText.Builder counted = MappedText.builder(raw.source());
        Matcher reference =
                REFERENCE.matcher(Passthroughs.find(raw.text(), text).masked());
        int copied = 0;
        while (reference.find()) {
            String value = evaluate(reference, text.scope());
            if (value != null) {
                counted.append(raw, copied, reference.start())
                        .appendReplacement(value, raw.sourceStart(reference.start()), raw.sourceEnd(reference.end()));
                copied = reference.end();
            }
        }
        return new InlineText(
                counted.append(raw, copied, raw.text().length()).build(),
                text.subs(),
                text.scope(),
                text.escapes(),
                text.prose());
    }

    /** An attribute entry starts a counter again, from the attribute's new value. */
    void reset(String name) {
        values.remove(name);
    }

    private @Nullable String evaluate(Matcher reference, AttributeScope scope) {
        String name = reference.group("name");
        if (reference.group("counter") == null) {
            return reference.group("seed") == null ? values.get(name.toLowerCase(Locale.ROOT)) : null;
        }
        String current = values.getOrDefault(name, scope.text(name));
        String next = current.isEmpty() ? requireNonNullElse(reference.group("seed"), "1") : successor(current);
        values.put(name, next);
        return reference.group("counter").equals("counter") ? next : "";
    }

    /** Mirrors Ruby's {@code String#succ}, by which {@code 09} is followed by {@code 10}, and {@code Z} by {@code AA}. */
    private static String successor(String value) {
        if (value.matches("-[1-9]\\d{0,8}")) {
            return String.valueOf(Integer.parseInt(value) + 1);
        }
        StringBuilder next = new StringBuilder(value);
        int at = value.length() - 1;
        for (int wrap; (wrap = "9zZ".indexOf(value.charAt(at))) >= 0; at--) {
            next.setCharAt(at, "0aA".charAt(wrap));
            if (at == 0 || !Character.isLetterOrDigit(value.charAt(at - 1))) {
                return next.insert(at, "1aA".charAt(wrap)).toString();
            }
        }
        next.setCharAt(at, (char) (value.charAt(at) + 1));
        return next.toString();
    }
}
