package org.cmdlink.internal.markup.asciidoc;

import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.internal.text.Limits;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.UnreadableException;
import org.jspecify.annotations.Nullable;

/**
 * The AsciiDoc attributes that are in effect at one position in a document. It expands references to them, such as
 * <code>{name}</code>.
 *
 * <p>Expansion mirrors {@code Asciidoctor::Substitutors#sub_attributes} in Asciidoctor 2.0.26.
 */
@FunctionalInterface
interface AttributeScope {
    /** Matches an attribute reference. Group 2 is the name, and group 1 or 3 is an escaping backslash. */
    Pattern REFERENCE = Pattern.compile("(\\\\)?\\{(\\w[\\w-]*+)(\\\\)?}", Pattern.UNICODE_CHARACTER_CLASS);

    /**
     * An attribute's value.
     *
     * @param text the value with its own references expanded
     * @param definition the value as it is written, or null if it does not come from an entry in the document
     */
    record Value(String text, @Nullable InlineText definition) {}

    /**
     * A text with its references expanded, and the name of the first unknown attribute in it, or null if all are known.
     */
    record Expansion(String text, @Nullable String unknownAttribute) {}

    /** Returns the attribute with this lowercase name, or null if it is not set. */
    @Nullable
    Value get(String name);

    /** Returns an attribute's value, or an empty string if it is not set. */
    default String text(String name) {
        Value value = get(name);
        return value == null ? "" : value.text;
    }

    /** Returns an attribute's value as an integer, or 0 if it is not set or is not an integer. */
    default int number(String name) {
        return parseIntOrZero(text(name));
    }

    static int parseIntOrZero(String text) {
        return text.matches("[-+]?\\d{1,9}") ? Integer.parseInt(text) : 0;
    }

    default boolean isSet(String name) {
        return get(name) != null;
    }

    /** Returns the value for a match of {@link #REFERENCE}, or null if the reference is escaped or unknown. */
    default @Nullable Value resolve(MatchResult reference) {
        String name = reference.group(2).toLowerCase(Locale.ROOT);
        Value value = isEscaped(reference) ? null : get(name);
        String character = isEscaped(reference) ? null : DocumentAttributes.CHARACTER_REFERENCES.get(name);
        return value == null && character != null ? new Value(character, null) : value;
    }

    /** Expands the references in a text. References to unknown attributes stay as they are. */
    default Expansion expand(String raw) {
        return expand(raw, false);
    }

    /** Expands references as {@link #expand} does, and maps each value to the source position of its reference. */
    default MappedText expandMapped(MappedText raw) {
        return raw.text().indexOf('{') < 0
                ? raw
                : raw.replace(REFERENCE, reference -> expand(reference.group()).text());
    }

    default String expandDroppingUnknown(String raw) {
        return expand(raw, true).text();
    }

    private Expansion expand(String raw, boolean dropUnknown) {
        if (raw.indexOf('{') < 0) {
            return new Expansion(raw, null);
        }
        StringBuilder text = new StringBuilder();
        String unknown = null;
        int copied = 0;
        for (Matcher reference = REFERENCE.matcher(raw); reference.find(); copied = reference.end()) {
            text.append(raw, copied, reference.start());
            Value value = resolve(reference);
            if (value != null) {
                text.append(value.text);
            } else if (isEscaped(reference) || !dropUnknown) {
                text.append('{').append(reference.group(2)).append('}');
                unknown = unknown == null && !isEscaped(reference) ? reference.group(2) : unknown;
            }
            if (text.length() > raw.length() + Limits.LINK_CHARS) {
                throw UnreadableException.tooLong("a text with its attributes replaced");
            }
        }
        return new Expansion(text.append(raw, copied, raw.length()).toString(), unknown);
    }

    private static boolean isEscaped(MatchResult reference) {
        return reference.group(1) != null || reference.group(3) != null;
    }
}
