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

/** A JSON value. */
public sealed interface Json {
    /** The value without white space. Numbers keep their spelling. */
    String compact();

    /** The same with the keys of each object sorted, so that equal values read alike. */
    default String sorted() {
        if (this instanceof ArrayValue array) {
            return array(array.items.stream().map(Json::sorted).toList());
        }
        Map<String, String> written = new TreeMap<>();
        members().forEach((key, value) -> written.put(key, value.sorted()));
        return this instanceof ObjectValue ? object(written) : compact();
    }

    /** A member of an object; {@link Literal#ABSENT} if there is none, or if this is no object. */
    default Json get(String key) {
        return this instanceof ObjectValue object ? object.members.getOrDefault(key, Literal.ABSENT) : Literal.ABSENT;
    }

    /** The items of an array, or else the value alone, as manifests often allow. Nothing for an absent value. */
    default List<Json> items() {
        return this instanceof ArrayValue array ? array.items : equals(Literal.ABSENT) ? List.of() : List.of(this);
    }

    /** The string that each item has under a key. */
    default List<String> each(String key) {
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

    /** Text as it stands between the quotes of a string. */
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

    /** An object. */
    record ObjectValue(Map<String, Json> members) implements Json {
        @Override
        public String compact() {
            Map<String, String> written = new LinkedHashMap<>();
            members.forEach((key, value) -> written.put(key, value.compact()));
            return object(written);
        }
    }

    /** An array. */
    record ArrayValue(List<Json> items) implements Json {
        @Override
        public String compact() {
            return array(items.stream().map(Json::compact).toList());
        }
    }

    /** A string, and the offset of its opening quote in the parsed text. */
    record StringValue(String value, int start) implements Json {
        private static final Pattern ESCAPE = Pattern.compile("\\\\(?:u(\\p{XDigit}{4})|.)");

        @Override
        public String compact() {
            return quote(value);
        }

        /** The value with the place of each character in the file that was parsed, escapes counted as written. */
        public MappedText mappedTo(Source source) {
            return mappedTo(MappedText.of(source));
        }

        /** The same where the parsed text was a part of a file. */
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
        public static final Literal ABSENT = new Literal("");
    }

    /** The strings among its {@link #items}. */
    default List<String> strings() {
        return items().stream().flatMap(item -> item.string().stream()).toList();
    }
}
