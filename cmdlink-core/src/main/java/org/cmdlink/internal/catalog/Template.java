package org.cmdlink.internal.catalog;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A template for a label or a URL. In it, <code>{p}</code> stands for the value of the parameter {@code p}, and
 * <code>{p:name}</code> for that value's last path segment.
 */
public record Template(String text) {
    /** Matches <code>{path}</code> or <code>{path:name}</code>, and captures the parameter and the modifier. */
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([\\p{L}_][\\p{L}\\p{N}_.-]*+)(?::(\\w++))?}");

    /** A reference to a parameter in a template. The only valid modifier is {@code name}. */
    public record Placeholder(String parameter, @Nullable String modifier) {}

    public List<Placeholder> placeholders() {
        return PLACEHOLDER.matcher(text).results().map(Template::placeholder).toList();
    }

    /**
     * Returns the parameter whose unmodified value starts the template, such as {@code page} in
     * <code>{page}#top</code>. Returns empty if the template starts with anything else.
     */
    public Optional<String> leadingParameter() {
        Matcher first = PLACEHOLDER.matcher(text);
        return first.lookingAt() && first.group(2) == null ? Optional.of(first.group(1)) : Optional.empty();
    }

    /**
     * Returns the rest of a template that has a {@link #leadingParameter}, such as {@code #top} for
     * <code>{page}#top</code>.
     */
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
