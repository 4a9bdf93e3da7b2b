package org.cmdlink;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cmdlink.internal.json.Json;
import org.cmdlink.internal.json.JsonReader;
import org.cmdlink.testing.Sandbox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What users stored with a release still opens, whole. The project has a catalog with every key, and a baseline with
 * every kind of problem and link. A release wrote that baseline, the report and the list of outputs: never edit them.
 */
class ReleasedFilesTest {
    private static final Path RELEASED = Path.of("src/test/resources/released");

    @TempDir
    Path folder;

    private Sandbox sandbox;

    @BeforeEach
    void copyTheProject() throws IOException {
        sandbox = new Sandbox(folder);
        Path project = RELEASED.resolve("project");
        try (Stream<Path> files = Files.walk(project)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                sandbox.write(project.relativize(file).toString(), Files.readAllBytes(file));
            }
        }
    }

    @Test
    void theBaselineMatchesEveryProblemAndHasNoStaleLine() {
        assertThat(sandbox.verify().problems()).isEmpty();
        assertThat(sandbox.console())
                .isEqualTo("Checked 33 command links in 9 files: no new problems (28 in the baseline).");
    }

    @Test
    void theReportStillHasEveryFieldWithItsValue() throws IOException {
        Files.delete(sandbox.path("cmdlink-baseline.txt"));
        StringWriter text = new StringWriter();
        sandbox.verify().write("json", text);
        Json report = JsonReader.parse(text.toString()).orElseThrow();
        Json released = JsonReader.parse(Files.readString(RELEASED.resolve("report.json")))
                .orElseThrow();

        assertThat(report.get("version")).isEqualTo(released.get("version"));
        assertThat(report.get("files")).isEqualTo(released.get("files"));
        for (String list : List.of("links", "problems")) {
            assertThat(report.get(list).items()).zipSatisfy(released.get(list).items(), ReleasedFilesTest::assertKeeps);
        }
    }

    @Test
    void theCatalogStillChoosesWhatTargetsWrite() throws IOException {
        sandbox.rewrite("js");
        assertThat(sandbox.read("out/index.md"))
                .contains("javascript:app.run(", "[more.yaml](https://example.org/src/more.yaml)");

        sandbox.rewrite("orion");
        assertThat(sandbox.read("out/index.md"))
                .contains("https://orion.example.org/git/repository.html#,cloneRepository=");
    }

    @Test
    void theListOfOutputsStillSaysWhatMayBeRemoved() throws IOException {
        sandbox.write("out/.cmdlink-outputs", Files.readAllBytes(RELEASED.resolve("outputs.txt")))
                .write("out/notes.rst", "")
                .write("out/own.txt", "");
        Files.delete(sandbox.path("notes.rst"));

        sandbox.rewrite("html");

        assertThat(sandbox.path("out/notes.rst")).doesNotExist();
        assertThat(sandbox.path("out/own.txt")).exists();
    }

    /** Sentences for people may be reworded. */
    private static void assertKeeps(Json entry, Json released) {
        released.members().forEach((field, value) -> {
            if (field.equals("message") || field.equals("advice")) {
                assertThat(entry.get(field).string())
                        .as("%s of %s", field, entry.compact())
                        .isPresent();
            } else {
                assertThat(entry.get(field).compact())
                        .as("%s of %s", field, entry.compact())
                        .isEqualTo(value.compact());
            }
        });
    }
}
