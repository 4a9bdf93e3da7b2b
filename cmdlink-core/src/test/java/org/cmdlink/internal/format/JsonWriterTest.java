package org.cmdlink.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;

class JsonWriterTest {
    @Test
    void breaksLinesOnlyWhereAskedAndEscapesText() throws IOException {
        StringWriter text = new StringWriter();
        JsonWriter json = new JsonWriter(text);

        json.document(() -> {
            json.string("none", null);
            json.breakLine();
            json.objectPerLine("items", List.of("a\"", "\n"), item -> json.string("text", item));
            json.objectPerLine("empty", List.of(), item -> {});
        });

        assertThat(text).hasToString("""
                {"none":null,
                "items":[
                {"text":"a\\""},
                {"text":"\\n"}],"empty":[]}
                """);
    }
}
