package org.cmdlink.internal.format;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.Source;

/** A parsed JSON value, with accessors that return an empty result for a value of the wrong type. */
public sealed interface Json {
    /** Returns the value as JSON without whitespace. Numbers keep their original spelling. */
    String compact();

    /**
     * Returns compact JSON with the keys of each object sorted, so that the order of keys doesn't affect comparisons.
     */
    default String compactSorted() {
        if (this instanceof ArrayValue array) {
            return array(array.items.stream().map(Json::compactSorted).toList());
        }
        Map<String, String> serialized = new TreeMap<>();
        members().forEach((key, value) -> serialized.put(key, value.compactSorted()));
        return this instanceof ObjectValue ? object(serialized) : compact();
    }

    /** Returns an object's member, or {@link Literal#ABSENT} if there is none or this is not an object. */
    default Json get(String key) {
        return this instanceof ObjectValue object ? object.members.getOrDefault(key, Literal.ABSENT) : Literal.ABSENT;
    }

    /** Returns false for {@link Literal#ABSENT}. */
    default boolean isPresent() {
        return !(this instanceof Literal literal && literal.compact().isEmpty());
    }

    /**
     * Returns an array's items. Any other value is treated as an array of one item, as manifests often allow, and an
     * absent value as an empty array.
     */
    default List<Json> items() {
        if (this instanceof ArrayValue array) {
            return array.items;
        }
        return isPresent() ? List.of(this) : List.of();
    }

    /**
     * Returns the string that each item has under a key, skipping items without one. For the key {@code id},
     * <code>[{"id":"a"},{"id":"b"}]</code> yields {@code a} and {@code b}.
     */
    default List<String> memberStrings(String key) {
        return items().stream().flatMap(item -> item.get(key).string().stream()).toList();
    }

    default Map<String, Json> members() {
        return Map.of();
    }

    default Optional<String> string() {
        return this instanceof StringValue text ? Optional.of(text.value) : Optional.empty();
    }

    static String quote(String text) {
        return '"' + escape(text) + '"';
    }

    /** Escapes text for use between the quotes of a JSON string. */
    static String escape(String text) {
        return new String(JsonStringEncoder.getInstance().quoteAsString(text));
    }

    /** Writes an object from values that are JSON already. */
    static String object(Map<String, String> members) {
        StringJoiner json = new StringJoiner(",", "{", "}");
        members.forEach((key, value) -> json.add(quote(key) + ":" + value));
        return json.toString();
    }

    /** Writes an array from values that are JSON already. */
    static String array(List<String> items) {
        return "[" + String.join(",", items) + "]";
    }

    /** A JSON object. */
    record ObjectValue(Map<String, Json> members) implements Json {
        @Override
        public String compact() {
            Map<String, String> serialized = new LinkedHashMap<>();
            members.forEach((key, value) -> serialized.put(key, value.compact()));
            return object(serialized);
        }
    }

    /** A JSON array. */
    record ArrayValue(List<Json> items) implements Json {
        @Override
        public String compact() {
            return array(items.stream().map(Json::compact).toList());
        }
    }

    /** A JSON string, and the offset of its opening quote in the parsed text. */
    record StringValue(String value, int start) implements Json {
        private static final Pattern ESCAPE = Pattern.compile("\\\\(?:u(\\p{XDigit}{4})|.)");

        @Override
        public String compact() {
            return quote(value);
        }

        /** Returns the value with each character mapped to its position in the file that was parsed. */
        public MappedText mappedTo(Source source) {
            return mappedTo(MappedText.of(source));
        }

        /** Returns the value with each character mapped to its source, for JSON that was parsed from part of a file. */
        public MappedText mappedTo(MappedText parsed) {
            int end = start + 1;
            while (parsed.text().charAt(end) != '"') {
                end += parsed.text().charAt(end) == '\\' ? 2 : 1;
            }
            return parsed.slice(start + 1, end)
                    .replace(
                            ESCAPE,
                            escape -> escape.group(1) != null
                                    ? String.valueOf((char) HexFormat.fromHexDigits(escape.group(1)))
                                    : String.valueOf("\b\f\n\r\t\"\\/"
                                            .charAt("bfnrt\"\\/"
                                                    .indexOf(escape.group().charAt(1)))));
        }
    }

    /** A number, {@code true}, {@code false} or {@code null}. */
    record Literal(String compact) implements Json {
        /** The result of looking up a member that does not exist. */
        public static final Literal ABSENT = new Literal("");
    }

    /** Returns the strings among this value's {@link #items}. */
    default List<String> strings() {
        return items().stream().flatMap(item -> item.string().stream()).toList();
    }
}
