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
 * A parameter's type, with the details that belong to its kind.
 *
 * @param values the choices of an enum
 * @param set the set that an id belongs to
 * @param root what a file's or a page's path starts from
 */
public record ValueType(
        ParameterType kind,
        @Nullable Pattern pattern,
        List<String> values,
        @Nullable String set,
        Root root) {
    public static final ValueType TEXT = of(ParameterType.STRING);

    private static final Pattern WHOLE_NUMBER = Pattern.compile("[-+]?\\d++");
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d{1,3})?");
    private static final Pattern ABSOLUTE_URL =
            Pattern.compile("[A-Za-z][A-Za-z0-9+.-]++:(?!/{0,2}$)[^\\s\\p{Cntrl}]++");
    private static final int LONGEST_NUMBER = 1000;

    /** Where paths start. */
    public sealed interface Root {
        /** A folder that depends on the link. */
        enum Relative implements Root {
            PROJECT,
            DOCUMENT
        }

        /** The same folder for all links. */
        record Folder(Path path) implements Root {}
    }

    public static ValueType of(ParameterType kind) {
        return new ValueType(kind, null, List.of(), null, Root.Relative.PROJECT);
    }

    /** Says what a value should be if it is not of this type. Whatever it may refer to is not looked up. */
    public Optional<String> expectedInstead(String value) {
        boolean fits = switch (kind) {
            case INTEGER ->
                value.length() <= LONGEST_NUMBER && WHOLE_NUMBER.matcher(value).matches();
            case NUMBER ->
                value.length() <= LONGEST_NUMBER && DECIMAL.matcher(value).matches();
            case BOOLEAN -> value.equals("true") || value.equals("false");
            case ENUM -> values.contains(value);
            case URL -> ABSOLUTE_URL.matcher(value).matches();
            case JSON -> JsonReader.parse(value).isPresent();
            default -> pattern == null || matches(pattern, value);
        };
        return fits ? Optional.empty() : Optional.of(description());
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

    /** Whether its values are JSON of some kind, and not text. */
    public boolean isJson() {
        return kind == ParameterType.INTEGER
                || kind == ParameterType.NUMBER
                || kind == ParameterType.BOOLEAN
                || kind == ParameterType.JSON;
    }

    /** The JSON for text that fits a type which {@link #isJson is JSON}. JSON has no {@code +1}, {@code 01} or {@code .5}. */
    public static Json json(String text) {
        return JsonReader.parse(text).orElseGet(() -> new Json.Literal(new BigDecimal(text).toString()));
    }

    /** Such as "a whole number". */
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
