package org.cmdlink.internal.run.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.cmdlink.Console;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.format.JsonReader;
import org.cmdlink.internal.run.goal.BaselineGoal;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.testing.Sandbox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the plugins are told about a site. The generators themselves run in the integration tests. */
class PluginServerTest {
    @TempDir
    Path folder;

    private Sandbox project;

    @BeforeEach
    void writeASite() {
        project = new Sandbox(folder)
                .write(".git/HEAD", "")
                .write("cmdlink.yaml", "commands: {save: {title: Save}, old: {deprecated: true}}")
                .write("manual/mkdocs.yml", "site_name: A")
                .write("manual/docs/a.md", "[=save]_ [=svae]_");
    }

    @Test
    void aBrokenLinkFailsTheSiteWhileTheOtherLinksAreRewritten() throws IOException {
        Json answer = ask();

        assertThat(answer.get("failed").compact()).isEqualTo("true");
        assertThat(answer.get("problems").compact())
                .contains("\"line\":1,\"column\":10,\"isError\":true", "did you mean 'save'?");
        assertThat(answer.get("files").memberStrings("text"))
                .singleElement()
                .asString()
                .startsWith("<a class=\"cmdlink\" href=\"#cmd:save\">Save</a>");
    }

    @Test
    void onlyTheSitesDocumentsAreCheckedEvenIfGitIgnoresThem() throws IOException {
        project.write("README.md", "[=svae]_")
                .write("manual/README.md", "[=svae]_")
                .write(".gitignore", "made")
                .write("manual/docs/made/b.md", "[=svae]_");

        assertThat(problemFiles(ask())).containsExactly("manual/docs/a.md", "manual/docs/made/b.md");
    }

    @Test
    void anExcludedPageIsRewrittenButNotReported() throws IOException {
        settings("{excludes: [manual/docs/a.md]}");

        Json answer = ask();

        assertThat(problemFiles(answer)).isEmpty();
        assertThat(answer.get("files").items()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"never, [=svae]_, false", "error, [=old]_, false", "warning, [=old]_, true"})
    void failOnDecidesWhetherTheSiteFails(String level, String page, String failed) throws IOException {
        settings("{failOn: " + level + "}");
        project.write("manual/docs/a.md", page);

        Json answer = ask();

        assertThat(answer.get("failed").compact()).isEqualTo(failed);
        assertThat(answer.get("problems").compact()).contains("\"isError\":false");
    }

    @ParameterizedTest
    @ValueSource(strings = {".", "manual"})
    void aBaselineAppliesWhereverItWasRecorded(String place) throws IOException {
        new BaselineGoal(new Sandbox(folder.resolve(place)).open(), Console.SILENT).run();

        assertThat(ask().get("summary").string().orElseThrow()).endsWith("no new problems (1 in the baseline).");
    }

    @Test
    void withoutARepositoryTheCatalogIsStillFoundAboveTheSite() throws IOException {
        Files.delete(project.path(".git/HEAD"));
        Files.delete(project.path(".git"));

        assertThat(problemFiles(ask())).containsExactly("manual/docs/a.md");
    }

    @Test
    void aMissingCatalogGetsAWarningAndIsWatched() throws IOException {
        Files.delete(project.path("cmdlink.yaml"));

        Json answer = ask();

        assertThat(answer.get("warnings").strings()).singleElement().asString().startsWith("No command is declared");
        assertThat(answer.get("watch").strings())
                .contains(project.path("cmdlink.yaml").toString());
    }

    @Test
    void anInvalidImportIsAnErrorAndIsWatched() throws IOException {
        project.write("cmdlink.yaml", "imports: [more.yaml]").write("more.yaml", "comands: {}");

        Json answer = ask();

        assertThat(answer.get("error").string().orElseThrow()).startsWith("more.yaml:1:1: unknown key");
        assertThat(answer.get("watch").strings())
                .contains(project.path("more.yaml").toString());
    }

    @Test
    void aWrongRequestIsAnsweredAndTheNextOneServed() throws IOException {
        assertThat(answersTo("[]\n" + request()))
                .extracting(answer -> answer.get("error").string().isPresent())
                .containsExactly(true, false);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        Text.                                  | <a href='cmd:gone'>     | 1 | 0
        Text.                                  | <a href='#cmd:gone'>    | 1 | 0
        [A](cmd:gone)                          | <a href='cmd:gone?b'>   | 0 | 0
        <!-- cmdlink-ignore -->¶[A](cmd:gone)  | <a href='#cmd:gone'>    | 0 | 0
        <!-- cmdlink-ignore -->¶[A](cmd:%FF)   | <a href='cmd:%FF'>      | 0 | 0
        Text.                                  | [=save]_ cmd:save[]     | 0 | 2
        Text.                                  | <code>[=save]_</code>   | 0 | 0
        \\[=save]_ \\cmd:save[]                | [=save]_ cmd:save[]     | 0 | 0
        [=save\\]_ and \\[A](cmd:save)         | [=save]_ [A](cmd:save)  | 0 | 0
        &#91;=save]_                           | [=save]_                | 0 | 0
        """)
    void aFinishedPageReportsOnlyWhatItsSourceDidNotShow(String source, String page, int problems, int notices)
            throws IOException {
        project.write("manual/docs/a.md", source.replace('¶', '\n')).write("site/a.html", page);

        Json answer = askForFinishedPage();

        assertThat(problemFiles(answer)).isEqualTo(Collections.nCopies(problems, "manual/docs/a.md"));
        assertThat(answer.get("notices").items()).hasSize(notices);
    }

    @Test
    void anExcludedFinishedPageIsRewrittenButNotReportedAndKeepsItsOtherBytes() throws IOException {
        settings("{excludes: [manual/docs/a.md]}");
        Files.createDirectories(project.path("site"));
        Files.writeString(project.path("site/a.html"), "\u00e9\0<a href='cmd:gone'>", StandardCharsets.ISO_8859_1);

        assertThat(askForFinishedPage().get("failed").compact()).isEqualTo("false");
        assertThat(Files.readString(project.path("site/a.html"), StandardCharsets.ISO_8859_1))
                .startsWith("\u00e9\0<a href='#cmd:gone'");
    }

    private Json askForFinishedPage() throws IOException {
        String built = """
        {"built": {"folder": %s, "pages": {"a.html": %s}},""".formatted(
                        Json.quote(project.path("site").toString()),
                        Json.quote(project.path("manual/docs/a.md").toString()));
        return answersTo(built + request().substring(1)).get(0);
    }

    private void settings(String settings) throws IOException {
        project.write("cmdlink.yaml", project.read("cmdlink.yaml") + "\nsettings: " + settings);
    }

    private List<String> problemFiles(Json answer) {
        return answer.get("problems").memberStrings("file").stream()
                .map(file -> PathText.relative(folder, Path.of(file)))
                .toList();
    }

    private Json ask() throws IOException {
        return answersTo(request()).get(0);
    }

    private String request() {
        return """
                {"generator": "mkdocs", "configuration": %s, "folder": %s, "sources": [], "settings": {}}
                """.formatted(
                        Json.quote(project.path("manual/mkdocs.yml").toString()),
                        Json.quote(project.path("manual").toString()));
    }

    private static List<Json> answersTo(String requests) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PluginServer.serve(new ByteArrayInputStream(requests.getBytes(UTF_8)), out);
        return out.toString(UTF_8)
                .lines()
                .map(line -> JsonReader.parse(line).orElseThrow())
                .toList();
    }
}
