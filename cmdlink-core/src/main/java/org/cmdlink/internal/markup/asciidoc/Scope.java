package org.cmdlink.internal.markup.asciidoc;

import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.internal.text.Limits;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.UnreadableException;
import org.jspecify.annotations.Nullable;

/** The attributes that hold at some place of a document. */
@FunctionalInterface
interface Scope {
    /** Group 1 or 3 is the backslash of an escape, and group 2 the name. */
    Pattern REFERENCE = Pattern.compile("(\\\\)?\\{(\\w[\\w-]*+)(\\\\)?}", Pattern.UNICODE_CHARACTER_CLASS);

    /**
     * An attribute's value.
     *
     * @param text with its own references replaced
     * @param definition the value as it is written, if the document defines it
     */
    record Value(String text, @Nullable Text definition) {}

    /** Text with its references replaced, and the first of them that names no attribute. */
    record Expansion(String text, @Nullable String unknown) {}

    /** Gives an attribute by its name in lower case. */
    @Nullable
    Value get(String name);

    /** An attribute's value, or an empty text. */
    default String text(String name) {
        Value value = get(name);
        return value == null ? "" : value.text;
    }

    /** An attribute's value as a whole number, or 0. */
    default int number(String name) {
        return numberIn(text(name));
    }

    static int numberIn(String text) {
        return text.matches("[-+]?\\d{1,9}") ? Integer.parseInt(text) : 0;
    }

    default boolean isSet(String name) {
        return get(name) != null;
    }

    /** The value that a match of {@link #REFERENCE} stands for. Null if it is escaped or unknown. */
    default @Nullable Value resolve(MatchResult reference) {
        String name = reference.group(2).toLowerCase(Locale.ROOT);
        Value value = isEscaped(reference) ? null : get(name);
        String character = isEscaped(reference) ? null : DocumentAttributes.CHARACTERS.get(name);
        return value == null && character != null ? new Value(character, null) : value;
    }

    default Expansion expand(String typed) {
        return expand(typed, false);
    }

    /** The text of {@link #expand}, in which each value stands where its reference does. */
    default MappedText placed(MappedText typed) {
        return typed.text().indexOf('{') < 0
                ? typed
                : typed.replace(
                        REFERENCE, reference -> expand(reference.group()).text());
    }

    default String expandDroppingUnknown(String typed) {
        return expand(typed, true).text();
    }

    private Expansion expand(String typed, boolean dropUnknown) {
        if (typed.indexOf('{') < 0) {
            return new Expansion(typed, null);
        }
        StringBuilder text = new StringBuilder();
        String unknown = null;
        int copied = 0;
        for (Matcher reference = REFERENCE.matcher(typed); reference.find(); copied = reference.end()) {
            text.append(typed, copied, reference.start());
            Value value = resolve(reference);
            if (value != null) {
                text.append(value.text);
            } else if (isEscaped(reference) || !dropUnknown) {
                text.append('{').append(reference.group(2)).append('}');
                unknown = unknown == null && !isEscaped(reference) ? reference.group(2) : unknown;
            }
            if (text.length() > typed.length() + Limits.LINK_CHARS) {
                throw UnreadableException.tooLong("a text with its attributes replaced");
            }
        }
        return new Expansion(text.append(typed, copied, typed.length()).toString(), unknown);
    }

    private static boolean isEscaped(MatchResult reference) {
        return reference.group(1) != null || reference.group(3) != null;
    }
}
