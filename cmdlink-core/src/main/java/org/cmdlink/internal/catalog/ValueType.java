package org.cmdlink.internal.catalog;

import java.math.BigDecimal;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cmdlink.catalog.ParameterType;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.format.JsonReader;
import org.cmdlink.internal.text.StepLimitedText;
import org.cmdlink.internal.text.UnreadableException;
import org.jspecify.annotations.Nullable;

/**
 * A parameter's type, with the details that its kind needs.
 *
 * @param pattern the regular expression that a string must match, or null if any string is valid
 * @param values the choices of an enum
 * @param set the name of the set that an id must belong to
 * @param range the numbers that are valid
 * @param root the folder against which a file or page path is resolved
 */
public record ValueType(
        ParameterType kind,
        @Nullable Pattern pattern,
        List<String> values,
        @Nullable String set,
        NumberRange range,
        Root root) {
    public static final ValueType TEXT = of(ParameterType.STRING);

    private static final Pattern WHOLE_NUMBER = Pattern.compile("[-+]?\\d++");

    /** Matches a number such as {@code -1}, {@code .5} or {@code 2.5e10}. */
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d{1,3})?");

    /** Matches a scheme and a non-empty rest without whitespace, such as {@code https://example.org}. */
    private static final Pattern ABSOLUTE_URL =
            Pattern.compile("[A-Za-z][A-Za-z0-9+.-]++:(?!/{0,2}$)[^\\s\\p{Cntrl}]++");

    private static final int MAX_NUMBER_LENGTH = 1000;

    /** The folder against which a path is resolved. */
    public sealed interface Root {
        /** A folder that depends on where the link is: the folder of its project or of its document. */
        enum Relative implements Root {
            PROJECT,
            DOCUMENT
        }

        /** A fixed folder, which is the same for all links. */
        record Folder(Path path) implements Root {}
    }

    public static ValueType of(ParameterType kind) {
        return new ValueType(kind, null, List.of(), null, NumberRange.ALL, Root.Relative.PROJECT);
    }

    /**
     * Checks the syntax of a value. Returns what was expected, such as "a whole number", or empty if the value is
     * valid. It doesn't check that a file or id that the value refers to exists.
     */
    public Optional<String> expectedInstead(String value) {
        boolean valid = switch (kind) {
            case INTEGER, NUMBER -> hasFormOfNumber(value) && range.contains(value);
            case BOOLEAN -> value.equals("true") || value.equals("false");
            case ENUM -> values.contains(value);
            case URL -> ABSOLUTE_URL.matcher(value).matches();
            case JSON -> JsonReader.parse(value).isPresent();
            default -> pattern == null || matches(pattern, value);
        };
        // The range of a Java type is long, and only worth a mention to someone who has exceeded it.
        return valid
                ? Optional.empty()
                : Optional.of(description() + (hasFormOfNumber(value) ? range.description() : ""));
    }

    private boolean hasFormOfNumber(String value) {
        return value.length() <= MAX_NUMBER_LENGTH
                && (kind == ParameterType.INTEGER ? WHOLE_NUMBER : DECIMAL)
                        .matcher(value)
                        .matches();
    }

    private static boolean matches(Pattern pattern, String value) {
        String subject = "matching a value with the pattern '" + pattern + "'";
        try {
            return pattern.matcher(new StepLimitedText(value, subject)).matches();
        } catch (StackOverflowError e) {
            throw new UnreadableException(
                    subject + " overflows Java's stack; repeat a class such as [ab]+, not a group");
        }
    }

    /** Returns this type with each limit that it lacks taken from an earlier declaration of the same kind. */
    ValueType withRangeOf(ValueType earlier) {
        NumberRange both = new NumberRange(
                range.min() == null ? earlier.range.min() : range.min(),
                range.max() == null ? earlier.range.max() : range.max());
        return kind == earlier.kind ? new ValueType(kind, pattern, values, set, both, root) : this;
    }

    /** Returns whether values of this type are written as JSON instead of as text. */
    public boolean isJson() {
        return kind == ParameterType.INTEGER
                || kind == ParameterType.NUMBER
                || kind == ParameterType.BOOLEAN
                || kind == ParameterType.JSON;
    }

    /**
     * Converts a valid value of a {@linkplain #isJson JSON type} to JSON. It normalizes numbers that JSON doesn't
     * allow, such as {@code +1}, {@code 01} and {@code .5}.
     */
    public static Json toJson(String text) {
        return JsonReader.parse(text).orElseGet(() -> new Json.Literal(new BigDecimal(text).toString()));
    }

    /** Describes a valid value for messages, such as "a whole number". */
    public String description() {
        return switch (kind) {
            case INTEGER -> "a whole number";
            case NUMBER -> "a number";
            case BOOLEAN -> "true or false";
            case ENUM -> "one of " + String.join(", ", values);
            case URL -> "an absolute URL";
            case JSON -> "JSON";
            case ID -> "an id of " + set;
            case COMMAND -> "a command's name";
            case ANCHOR -> "an element id";
            case FILE -> "a file's path";
            case PAGE -> "a page's path";
            case ANY -> "any value";
            case STRING -> pattern == null ? "text" : "text that matches " + pattern;
        };
    }
}
