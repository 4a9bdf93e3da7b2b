package org.cmdlink.internal.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.cmdlink.internal.text.Excerpt;
import org.cmdlink.internal.text.Source;

/** A JSON value. */
public sealed interface Json {
    /** The value without white space. Numbers keep their spelling. */
    String compact();

    /** The same with the keys of each object sorted, so that equal values read alike. */
    default String sorted() {
        if (this instanceof Items array) {
            return array(array.items.stream().map(Json::sorted).toList());
        }
        Map<String, String> written = new TreeMap<>();
        members().forEach((key, value) -> written.put(key, value.sorted()));
        return this instanceof Members ? object(written) : compact();
    }

    /** A member of an object; {@link Scalar#ABSENT} if there is none, or if this is no object. */
    default Json get(String key) {
        return this instanceof Members object ? object.members.getOrDefault(key, Scalar.ABSENT) : Scalar.ABSENT;
    }

    /** The items of an array, or else the value alone, as manifests often allow. Nothing for an absent value. */
    default List<Json> items() {
        return this instanceof Items array ? array.items : equals(Scalar.ABSENT) ? List.of() : List.of(this);
    }

    default Map<String, Json> members() {
        return Map.of();
    }

    default Optional<String> string() {
        return this instanceof Text text ? Optional.of(text.value) : Optional.empty();
    }

    static String quote(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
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
    record Members(Map<String, Json> members) implements Json {
        @Override
        public String compact() {
            Map<String, String> written = new LinkedHashMap<>();
            members.forEach((key, value) -> written.put(key, value.compact()));
            return object(written);
        }
    }

    /** An array. */
    record Items(List<Json> items) implements Json {
        @Override
        public String compact() {
            return array(items.stream().map(Json::compact).toList());
        }
    }

    /** A string, and the offset of its opening quote in the parsed text. */
    record Text(String value, int start) implements Json {
        @Override
        public String compact() {
            return quote(value);
        }

        /** The value with the place of each character in the file that was parsed, escapes counted as written. */
        public Excerpt in(Source source) {
            Excerpt.Builder text = Excerpt.builder(source);
            int copied = start + 1;
            int at = copied;
            for (int index = 0; index < value.length(); index++) {
                int length =
                        source.text().charAt(at) != '\\' ? 1 : source.text().charAt(at + 1) == 'u' ? 6 : 2;
                if (length > 1) {
                    text.copy(copied, at).put(value.substring(index, index + 1), at, at + length);
                    copied = at + length;
                }
                at += length;
            }
            return value.isEmpty()
                    ? Excerpt.of(source.span(at, at))
                    : text.copy(copied, at).build();
        }
    }

    /** A number, {@code true}, {@code false} or {@code null}. */
    record Scalar(String compact) implements Json {
        public static final Scalar ABSENT = new Scalar("");
    }
}
