package org.cmdlink.asciidoctor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.asciidoctor.Asciidoctor;
import org.asciidoctor.Attributes;
import org.asciidoctor.Options;
import org.asciidoctor.OptionsBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Documents that were written against a release keep working. */
class ReleasedAttributesTest {
    @Test
    void everyReleasedAttributeStillCountsInTheHeaderAndFromOutside(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("own.yaml"), "commands: {save: {}}");
        Map<String, Object> attributes =
                Map.of("cmdlink-catalog", "own.yaml", "cmdlink-target", "vscode", "cmdlink-fail-on", "never");
        String header = attributes.keySet().stream()
                .map(name -> ":" + name + ": " + attributes.get(name) + "\n")
                .collect(Collectors.joining());
        String body = "\n[=save]_ cmd:gone[]";

        try (Asciidoctor asciidoctor = Asciidoctor.Factory.create()) {
            Attributes outside = Attributes.builder().build();
            attributes.forEach(outside::setAttribute);
            OptionsBuilder options = Options.builder().baseDir(folder.toFile());
            assertThat(asciidoctor.convert(header + body, options.build())).contains("href=\"command:save\"");
            assertThat(asciidoctor.convert(body, options.attributes(outside).build()))
                    .contains("href=\"command:save\"");
        }
    }
}
