package org.cmdlink.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.cmdlink.catalog.ParameterType;

/**
 * A parameter as the build sees it. It accepts every value that {@code ValueType} in cmdlink-core does.
 *
 * @param keys the parameter's entry in a catalog file
 * @param sets the ids that providers have declared, by the name of their set
 */
record DeclaredParameter(Map<?, ?> keys, Map<?, ?> sets) {
    private static final Pattern WHOLE_NUMBER = Pattern.compile("[-+]?\\d++");

    /** Matches a number such as {@code -1}, {@code .5} or {@code 2.5e10}. */
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d{1,3})?");

    /** Matches a scheme and a non-empty rest without whitespace, such as {@code https://example.org}. */
    private static final Pattern ABSOLUTE_URL =
            Pattern.compile("[A-Za-z][A-Za-z0-9+.-]++:(?!/{0,2}$)[^\\s\\p{Cntrl}]++");

    /** Matches what a URI can't hold, such as the braces in <code>https://example.org/{id}</code>, or a stray {@code %}. */
    private static final String NOT_IN_URI = "[^\\w.~:/?#\\[\\]@!$&'()*+,;=%-]|%(?!\\p{XDigit}{2})";

    private static final int MAX_NUMBER_LENGTH = 1000;

    String name() {
        return String.valueOf(keys.get("name"));
    }

    boolean isRequired() {
        return keys.containsKey("required");
    }

    /** Returns what was expected, such as "a whole number", or empty if the text is valid. */
    Optional<String> expectedInstead(String text) {
        String range = keys.containsKey("min") ? " from " + keys.get("min") + " to " + keys.get("max") : "";
        return switch (type()) {
            case INTEGER -> expect(isNumber(text, WHOLE_NUMBER), "a whole number" + range);
            case NUMBER -> expect(isNumber(text, DECIMAL), "a number" + range);
            case BOOLEAN -> expect(text.equals("true") || text.equals("false"), "true or false");
            case URL -> expect(ABSOLUTE_URL.matcher(text).matches(), "an absolute URL");
            case ENUM ->
                expect(
                        keys.get("values") instanceof List<?> values && values.contains(text),
                        "one of " + keys.get("values"));
            // A set that no provider declares is in the project's catalog, which the application does not have.
            case ID ->
                expect(
                        !(sets.get(String.valueOf(keys.get("of"))) instanceof Set<?> ids) || ids.contains(text),
                        "an id of " + keys.get("of"));
            default ->
                expect(
                        !(keys.get("pattern") instanceof String pattern) || text.matches(pattern),
                        "text that matches " + keys.get("pattern"));
        };
    }

    /** Converts a valid text to the value that {@link CommandCall#values} describes for a provider's command. */
    Object toValue(String text) {
        return switch (type()) {
            case INTEGER -> new BigInteger(text).bitLength() < Long.SIZE ? Long.valueOf(text) : new BigInteger(text);
            case NUMBER -> Double.valueOf(text);
            case BOOLEAN -> Boolean.valueOf(text);
            case URL -> toUri(text);
            default -> text;
        };
    }

    /** The check accepts what browsers do, which is more than {@link URI} does. Such characters are percent-encoded. */
    static URI toUri(String url) {
        int fragment = url.indexOf('#') + 1;
        String withOneHash =
                url.substring(0, fragment) + url.substring(fragment).replace("#", "%23");
        // Brackets are only encoded if they must be, because an IPv6 address needs them.
        for (String attempt : List.of(
                url, percentEncode(withOneHash, NOT_IN_URI), percentEncode(withOneHash, NOT_IN_URI + "|[\\[\\]]"))) {
            try {
                return new URI(attempt);
            } catch (URISyntaxException e) {
                // The next attempt encodes more.
            }
        }
        return URI.create(percentEncode(url, NOT_IN_URI + "|[\\[\\]#]"));
    }

    private static String percentEncode(String text, String regex) {
        return Pattern.compile(regex)
                .matcher(text)
                .replaceAll(found -> HexFormat.of()
                        .withUpperCase()
                        .withPrefix("%")
                        .formatHex(found.group().getBytes(UTF_8)));
    }

    private ParameterType type() {
        return ParameterType.valueOf(String.valueOf(keys.get("type")).toUpperCase(Locale.ROOT));
    }

    private boolean isNumber(String text, Pattern form) {
        if (text.length() > MAX_NUMBER_LENGTH || !form.matcher(text).matches()) {
            return false;
        }
        BigDecimal number = new BigDecimal(text);
        return !keys.containsKey("min") || (number.compareTo(limit("min")) >= 0 && number.compareTo(limit("max")) <= 0);
    }

    private BigDecimal limit(String key) {
        return new BigDecimal(String.valueOf(keys.get(key)));
    }

    private static Optional<String> expect(boolean valid, String description) {
        return valid ? Optional.empty() : Optional.of(description);
    }
}
