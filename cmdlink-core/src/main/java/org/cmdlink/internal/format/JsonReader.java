package org.cmdlink.internal.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cmdlink.internal.text.Limits;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.UnreadableException;

/** Parses JSON into {@link Json} values, and records the position of each string. */
public final class JsonReader {
    private static final JsonFactory STRICT = new JsonFactory();
    private static final JsonFactory LENIENT = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Limits.FILE_BYTES)
                    .build())
            .build();

    private JsonReader() {}

    /**
     * Parses like JavaScript's {@code JSON.parse}. Returns empty for invalid JSON, or if the nesting limit is exceeded.
     */
    public static Optional<Json> parse(String text) {
        try {
            return Optional.of(parse(STRICT, text));
        } catch (IOException | UnreadableException e) {
            return Optional.empty();
        }
    }

    /**
     * Returns the source text of each item of an array, or of the value itself if it is not an array. The JSON must be
     * valid.
     */
    public static List<MappedText> splitItems(MappedText json) {
        try (JsonParser parser = STRICT.createParser(json.text().toCharArray())) {
            if (parser.nextToken() != JsonToken.START_ARRAY) {
                return List.of(json.strip());
            }
            List<MappedText> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                int start = (int) parser.currentTokenLocation().getCharOffset();
                parser.skipChildren().finishToken();
                items.add(json.slice(start, (int) parser.currentLocation().getCharOffset()));
            }
            return items;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Parses a file. It may have comments and trailing commas, as VS Code allows.
     *
     * @throws UnreadableException if it is not valid JSON
     */
    public static Json parse(Source source) {
        try {
            return parse(LENIENT, source.text());
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String cause = e.getOriginalMessage().replaceAll("(?s) ?\\((?:start marker|for [A-Z]).*|: enable `.*", "");
            throw new UnreadableException(
                    "it is not valid JSON" + (at == null ? "" : " at line " + at.getLineNr()) + ": " + cause);
        } catch (IOException e) {
            throw new UnreadableException("it is not valid JSON: " + e.getMessage());
        }
    }

    /** Parses a file, or returns empty if it is invalid. Use this where another step reports the file's errors. */
    public static Optional<Json> parseIfValid(Source source) {
        try {
            return Optional.of(parse(source));
        } catch (UnreadableException e) {
            return Optional.empty();
        }
    }

    private static Json parse(JsonFactory factory, String text) throws IOException {
        try (JsonParser parser = factory.createParser(text.toCharArray())) {
            if (parser.nextToken() == null) {
                throw new IOException("it is empty");
            }
            Json value = readValue(parser, 0);
            if (parser.nextToken() != null) {
                throw new IOException("there is text after its value, at line "
                        + parser.currentTokenLocation().getLineNr());
            }
            return value;
        }
    }

    private static Json readValue(JsonParser parser, int depth) throws IOException {
        if (depth > Limits.NESTING) {
            throw UnreadableException.nestedTooDeep("its JSON values");
        }
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            Map<String, Json> members = new LinkedHashMap<>();
            for (String key; (key = parser.nextFieldName()) != null; ) {
                parser.nextToken();
                members.put(key, readValue(parser, depth + 1));
            }
            return new Json.ObjectValue(members);
        }
        if (parser.currentToken() == JsonToken.START_ARRAY) {
            List<Json> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(readValue(parser, depth + 1));
            }
            return new Json.ArrayValue(items);
        }
        int start = (int) parser.currentTokenLocation().getCharOffset();
        return parser.currentToken() == JsonToken.VALUE_STRING
                ? new Json.StringValue(parser.getText(), start)
                : new Json.Literal(parser.getText());
    }
}
