package org.cmdlink;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.format.JsonReader;
import org.cmdlink.testing.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Files that users stored with a release still open, with nothing lost. The folder {@code project} has a catalog with
 * every key of the first release, {@code hosts-and-sites} has what the second release added, and
 * {@code own-application} what the third did. Those releases wrote the baselines, the reports and the list of outputs,
 * so never edit these files.
 */
class ReleasedFilesTest {
    private static final Path RELEASED = Path.of("src/test/resources/released");

    @TempDir
    Path folder;

    private Sandbox sandbox;

    private void copy(String name) throws IOException {
        sandbox = new Sandbox(folder);
        Path project = RELEASED.resolve(name);
        try (Stream<Path> files = Files.walk(project)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                sandbox.write(project.relativize(file).toString(), Files.readAllBytes(file));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"project, 33, 9, 28", "hosts-and-sites, 7, 6, 8", "own-application, 11, 2, 6"})
    void theBaselineMatchesEveryProblemAndHasNoStaleLine(String project, int links, int files, int known)
            throws IOException {
        copy(project);

        assertThat(sandbox.verify().problems()).isEmpty();
        assertThat(sandbox.console())
                .isEqualTo(
                        "Checked %d command links in %d files: no new problems (%d in the baseline).",
                        links, files, known);
    }

    @ParameterizedTest
    @CsvSource({"project, report.json", "hosts-and-sites, hosts-and-sites.json", "own-application, own-application.json"
    })
    void theReportStillHasEveryFieldWithItsValue(String project, String storedReport) throws IOException {
        copy(project);
        sandbox.write("cmdlink-baseline.txt", "cmdlink-baseline 1");
        StringWriter text = new StringWriter();
        sandbox.verify().write("json", text);
        Json report = JsonReader.parse(text.toString()).orElseThrow();
        Json released = JsonReader.parse(Files.readString(RELEASED.resolve(storedReport)))
                .orElseThrow();

        assertThat(report.get("version")).isEqualTo(released.get("version"));
        assertThat(report.get("files")).isEqualTo(released.get("files"));
        for (String list : List.of("links", "problems")) {
            assertThat(report.get(list).items()).zipSatisfy(released.get(list).items(), ReleasedFilesTest::assertKeeps);
        }
    }

    @Test
    void theCatalogStillChoosesWhatTargetsWrite() throws IOException {
        copy("project");
        sandbox.rewrite("js");
        assertThat(sandbox.read("out/index.md"))
                .contains("javascript:app.run(", "[more.yaml](https://example.org/src/more.yaml)");

        sandbox.rewrite("orion");
        assertThat(sandbox.read("out/index.md"))
                .contains("https://orion.example.org/git/repository.html#,cloneRepository=");
    }

    @Test
    void theCatalogsSettingsStillChooseTheTarget() throws IOException {
        copy("own-application");
        sandbox.cmdlink(sandbox.settings().outputDirectory("out")).rewrite();
        assertThat(sandbox.read("out/steps.adoc")).contains("kiln://run/fire");
    }

    @Test
    void theListOfOutputsStillSaysWhatMayBeRemoved() throws IOException {
        copy("project");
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
