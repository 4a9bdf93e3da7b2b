package org.cmdlink.internal.catalog;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A label or an address in which {@code {p}} stands for a value, and {@code {p:name}} for its last path segment. */
public record Template(String text) {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([\\p{L}_][\\p{L}\\p{N}_.-]*+)(?::(\\w++))?}");

    /** A placeholder. The only modifier is {@code name}. */
    public record Placeholder(String parameter, @Nullable String modifier) {}

    public List<Placeholder> placeholders() {
        return PLACEHOLDER.matcher(text).results().map(Template::placeholder).toList();
    }

    /** The parameter whose value it starts with. */
    public Optional<String> leadingParameter() {
        Matcher first = PLACEHOLDER.matcher(text);
        return first.lookingAt() && first.group(2) == null ? Optional.of(first.group(1)) : Optional.empty();
    }

    /** What follows that value. */
    public Template afterLeadingParameter() {
        return new Template(PLACEHOLDER.matcher(text).replaceFirst(""));
    }

    public String fill(Function<Placeholder, String> values) {
        return PLACEHOLDER
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(values.apply(placeholder(found))));
    }

    private static Placeholder placeholder(MatchResult found) {
        return new Placeholder(found.group(1), found.group(2));
    }
}
