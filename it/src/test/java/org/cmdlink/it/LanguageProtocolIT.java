package org.cmdlink.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.format.JsonReader;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The parts of LSP 3.17 in which clients differ: URIs, roots, capabilities and the order of messages. */
@Timeout(value = 1, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LanguageProtocolIT {
    private static final String TYPO = "[=app.opne]_";
    private static final String LITERALS = """
        "textDocument":{"codeAction":{"codeActionLiteralSupport":{"codeActionKind":{"valueSet":["quickfix"]}}}}""";

    @TempDir
    Path folder;

    private Path project;
    private LspProcess server;

    @BeforeEach
    void start() throws IOException {
        project = writeProject("project", "app.open");
        server = new LspProcess();
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void requestsAreRefusedBeforeInitializeAndAfterShutdown() throws Exception {
        assertThat(server.ask("textDocument/hover", position())).contains("\"code\":-32002");
        server.initialize("{}", "{}", List.of(project));
        assertThat(server.ask("initialize", "{\"capabilities\":{}}")).contains("\"code\":-32600");
        assertThat(server.ask("shutdown", "null")).contains("\"result\":null");
        assertThat(server.ask("textDocument/hover", position())).contains("\"code\":-32600");
        server.tell("exit", "null");
        assertThat(server.process.waitFor()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"link, project/a.md", "project, link/a.md", "project, project/alias.md"})
    void unsavedTextCountsThroughASymbolicLink(String root, String document) throws IOException {
        Files.createSymbolicLink(folder.resolve("link"), project);
        Files.createSymbolicLink(project.resolve("alias.md"), Path.of("a.md"));
        server.initialize("{}", "{}", List.of(folder.resolve(root)));

        server.open(folder.resolve(document).toUri(), 1, TYPO);

        assertThat(server.await("app.opne"))
                .contains(folder.resolve(document).toUri().toString());
    }

    @Test
    void aClosedFileIsNamedBelowTheRootThatTheClientKnows() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), project);
        Files.writeString(project.resolve("b.md"), TYPO);
        server.initialize("{}", "{}", List.of(link));

        assertThat(server.await("app.opne"))
                .contains(link.resolve("b.md").toUri().toString());
    }

    @ParameterizedTest
    @CsvSource({
        "%5Bid%5D.md, file://, [id].md",
        "e%CC%81.md, file://, e\u0301.md",
        "a.md, file://localhost, a.md",
        "50%25.md, file:, 50%.md"
    })
    void aUriMayBeSpelledInAnyWay(String encodedName, String start, String name) throws IOException {
        Files.writeString(Path.of(URI.create(project.toUri() + encodedName)), "");
        server.initialize("{}", "{}", List.of(project));
        String uri = start + project + "/" + name;

        server.open(uri, 1, TYPO);

        assertThat(server.await("app.opne")).contains(uri);
    }

    @Test
    void withoutARootEachFilesProjectIsServed() throws IOException {
        Path other = writeProject("other", "kiln.fire");
        server.initialize("{}", "{}", List.of());

        server.open(project.resolve("a.md").toUri(), 1, TYPO);
        assertThat(server.await("app.opne")).contains("app.open");
        server.open(other.resolve("a.md").toUri(), 1, "[=kiln.fier]_");
        assertThat(server.await("kiln.fier")).contains("kiln.fire");
    }

    @Test
    void anImportUnderNodeModulesIsWatched() throws IOException {
        Path imported =
                Files.createDirectories(project.resolve("node_modules/kiln")).resolve("cmdlink.yaml");
        Files.writeString(imported, "");
        Files.writeString(project.resolve("cmdlink.yaml"), "imports: [node_modules/kiln/cmdlink.yaml]");
        Files.writeString(project.resolve("b.md"), "[x](cmd:app.opne)");
        server.initialize("{}", "{}", List.of(project));
        assertThat(server.await("declares nothing")).contains("cmdlink.yaml", "\"severity\":2");

        Files.writeString(imported, "commands: {app.open: {}}");
        server.tell(
                "workspace/didChangeWatchedFiles", "{\"changes\":[{\"type\":2,\"uri\":\"" + imported.toUri() + "\"}]}");

        assertThat(server.await("app.open")).contains("unknown-command");
    }

    @Test
    void codeActionsAreFilteredByKind() throws IOException {
        openTypo("{" + LITERALS + "}");

        assertThat(codeActions("null"))
                .contains("\"kind\":\"quickfix\"", "\"changes\"")
                .doesNotContain("isPreferred");
        assertThat(codeActions("[\"quickfix\"]")).contains("app.open");
        assertThat(codeActions("[\"source.organizeImports\"]")).contains("\"result\":[]");
    }

    @Test
    void aClientWithoutLiteralsGetsACommandThatAppliesTheFix() throws IOException {
        openTypo("{\"workspace\":{\"applyEdit\":true}}");

        Json command = JsonReader.parse(codeActions("null"))
                .orElseThrow()
                .get("result")
                .items()
                .get(0);
        server.request("workspace/executeCommand", command.compact());

        assertThat(server.await("workspace/applyEdit")).contains("\"newText\":\"app.open\"");
    }

    @Test
    void aClientThatCanApplyNoFixGetsNone() throws IOException {
        openTypo("{}");

        assertThat(codeActions("null")).contains("\"result\":[]");
    }

    @Test
    void anEditNamesTheVersionOfEachOpenDocument() throws IOException {
        openTypo("{" + LITERALS + ",\"workspace\":{\"workspaceEdit\":{\"documentChanges\":true}}}");
        assertThat(codeActions("null")).contains("documentChanges", "\"version\":7");

        server.tell(
                "textDocument/didChange",
                "{\"textDocument\":{\"uri\":\"%s\",\"version\":8},\"contentChanges\":[{\"text\":\"[=app.open]_\"}]}"
                        .formatted(project.resolve("a.md").toUri()));

        assertThat(server.ask("textDocument/rename", position().replaceFirst("}$", ",\"newName\":\"app.show\"}")))
                .contains("\"version\":8", "\"version\":null");
    }

    private Path writeProject(String name, String command) throws IOException {
        Path root = Files.createDirectories(folder.resolve(name));
        Files.writeString(root.resolve("cmdlink.yaml"), "commands: {" + command + ": {}}");
        Files.writeString(root.resolve("a.md"), "");
        return root;
    }

    private void openTypo(String capabilities) throws IOException {
        server.initialize(capabilities, "{}", List.of(project));
        server.open(project.resolve("a.md").toUri(), 7, TYPO);
    }

    private String position() {
        return """
            {"textDocument":{"uri":"%s"},"position":{"line":0,"character":4}}""".formatted(project.resolve("a.md").toUri());
    }

    private String codeActions(String only) throws IOException {
        return server.ask(
                "textDocument/codeAction", """
            {"textDocument":{"uri":"%s"},"context":{"diagnostics":[],"only":%s},
             "range":{"start":{"line":0,"character":4},"end":{"line":0,"character":4}}}""".formatted(project.resolve("a.md").toUri(), only));
    }
}
