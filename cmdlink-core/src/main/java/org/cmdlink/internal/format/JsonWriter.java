package org.cmdlink.internal.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Streams compact JSON through Jackson's generator, with line breaks only where the caller asks for them. Reports use
 * it to put each link or problem on a line of its own, which keeps them easy to search and to compare.
 */
public final class JsonWriter {
    private static final JsonFactory FACTORY =
            JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();

    private final JsonGenerator generator;
    private boolean lineBreakRequested;

    /** Writes the members of an object. */
    @FunctionalInterface
    public interface Members {
        void write() throws IOException;
    }

    /** Writes the members of the object that stands for one item of an array. */
    @FunctionalInterface
    public interface ItemMembers<T> {
        void write(T item) throws IOException;
    }

    public JsonWriter(Writer out) throws IOException {
        generator = FACTORY.createGenerator(out);
        generator.setPrettyPrinter(new LineBreaker());
    }

    /** Writes the top-level object and a final line break. The underlying writer stays open. */
    public void document(Members members) throws IOException {
        writeObject(members);
        generator.writeRaw('\n');
        generator.close();
    }

    /** Writes a member whose value is a string, or JSON's {@code null}. */
    public void string(String name, @Nullable String value) throws IOException {
        generator.writeStringField(name, value);
    }

    public void number(String name, int value) throws IOException {
        generator.writeNumberField(name, value);
    }

    /** Writes a member whose value is JSON text already. */
    public void raw(String name, String json) throws IOException {
        generator.writeFieldName(name);
        generator.writeRawValue(json);
    }

    public void strings(String name, String... values) throws IOException {
        generator.writeFieldName(name);
        generator.writeArray(values, 0, values.length);
    }

    public void object(String name, Members members) throws IOException {
        generator.writeFieldName(name);
        writeObject(members);
    }

    /** Writes an array with an object for each item. */
    public <T> void objects(String name, List<T> items, ItemMembers<T> members) throws IOException {
        writeArray(name, items, members, false);
    }

    /** Writes an array with an object for each item, and starts a new line before each object. */
    public <T> void objectPerLine(String name, List<T> items, ItemMembers<T> members) throws IOException {
        writeArray(name, items, members, true);
    }

    /** Writes an array that holds one object. */
    public void singleObjectArray(String name, Members members) throws IOException {
        objects(name, List.of(members), Members::write);
    }

    /** Starts a new line before the next member. */
    public void breakLine() {
        lineBreakRequested = true;
    }

    private <T> void writeArray(String name, List<T> items, ItemMembers<T> members, boolean onePerLine)
            throws IOException {
        generator.writeArrayFieldStart(name);
        for (T item : items) {
            lineBreakRequested = onePerLine;
            writeObject(() -> members.write(item));
        }
        generator.writeEndArray();
    }

    private void writeObject(Members members) throws IOException {
        generator.writeStartObject();
        members.write();
        generator.writeEndObject();
    }

    /** Writes a requested line break after the next comma or opening bracket. */
    @SuppressWarnings("serial") // It is never serialized.
    private final class LineBreaker extends MinimalPrettyPrinter {
        @Override
        public void beforeObjectEntries(JsonGenerator out) throws IOException {
            breakIfRequested();
        }

        @Override
        public void writeObjectEntrySeparator(JsonGenerator out) throws IOException {
            super.writeObjectEntrySeparator(out);
            breakIfRequested();
        }

        @Override
        public void beforeArrayValues(JsonGenerator out) throws IOException {
            breakIfRequested();
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator out) throws IOException {
            super.writeArrayValueSeparator(out);
            breakIfRequested();
        }

        private void breakIfRequested() throws IOException {
            if (lineBreakRequested) {
                lineBreakRequested = false;
                generator.writeRaw('\n');
            }
        }
    }
}
