package org.cmdlink.internal.syntax;

import java.util.List;
import java.util.Optional;
import org.cmdlink.Rule;
import org.jspecify.annotations.Nullable;

/**
 * A mistake in a link, before it has a place. Texts start in lower case and have no full stop.
 *
 * @param suggestion the name or value that was probably meant
 * @param repair changes that certainly mend it
 */
public record Fault(
        Rule rule,
        String message,
        @Nullable String suggestion,
        @Nullable String advice,
        List<Respelling> repair) {
    /** Replaces the first occurrence of a text in the link as it is written. */
    public record Respelling(String from, String to) {}

    public static Fault of(Rule rule, String message) {
        return new Fault(rule, message, null, null, List.of());
    }

    public static Fault malformed(String message, String advice) {
        return of(Rule.MALFORMED_LINK, message).advising(advice);
    }

    public Fault suggesting(Optional<String> name) {
        return new Fault(rule, message, name.orElse(null), advice, repair);
    }

    public Fault advising(String text) {
        return new Fault(rule, message, suggestion, text, repair);
    }

    /** Gives advice only where there is no name to suggest. */
    public Fault orAdvising(String text) {
        return suggestion == null ? advising(text) : this;
    }

    /** Adds to the advice, where there is some. */
    public Fault alsoAdvising(Optional<String> more) {
        return advice == null || more.isEmpty() ? this : advising(advice + "; " + more.get());
    }

    public Fault repairedBy(List<Respelling> changes) {
        return new Fault(rule, message, suggestion, advice, changes);
    }
}
