package org.cmdlink.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.vladsch.flexmark.parser.Parser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cmdlink.Problem;
import org.cmdlink.flexmark.CmdlinkExtension;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.format.JsonReader;
import org.cmdlink.internal.project.RawSettings;
import org.cmdlink.internal.run.editor.EditorSession;
import org.cmdlink.internal.run.plugin.PluginServer;
import org.cmdlink.testing.Sandbox;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Which catalog, manifest and baseline each front end finds for a site in {@code a/b/site}. The command line and the
 * editor are started in that folder, which makes it their project folder. The plugin and the converter search for theirs.
 */
class ProjectSearchTest {
    private static final String SITE = "a/b/site";
    private static final String PAGE = SITE + "/docs/index.md";
    private static final String LINK = "[x](command:app.gone)";

    @TempDir
    Path folder;

    /** Each result is "error" if the catalog or manifest was found, "warning" if not, and "none" for a known problem. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', useHeadersInDisplayName = true, textBlock = """
        files                                                | command line | editor  | plugin  | converter
        .git/HEAD cmdlink.yaml                               | error        | error   | error   | error
        .git/HEAD a/cmdlink.yml                              | error        | error   | error   | error
        a/.git/HEAD cmdlink.yaml                             | warning      | warning | warning | warning
        a/b/site/cmdlink.yaml                                | error        | error   | error   | error
        a/b/cmdlink.yaml                                     | error        | error   | error   | error
        cmdlink.yaml                                         | error        | error   | error   | error
        .git/HEAD a/package.json                             | error        | error   | error   | error
        a/package.json                                       | error        | error   | error   | error
        a/b/site/app/package.json                            | error        | error   | error   | warning
        .git/HEAD app/package.json                           | warning      | warning | error   | error
        .git/HEAD pom.xml a/b/site/pom.xml app/package.json  | error        | error   | error   | error
        .git/HEAD cmdlink.yaml cmdlink-baseline.txt          | error        | error   | none    | none
        .git/HEAD cmdlink.yaml a/b/site/cmdlink-baseline.txt | none         | none    | none    | none
        .git/HEAD cmdlink.yaml cmdlink-baseline.txt a/pom.xml | error       | error   | none    | error
        """)
    void eachFrontEndFindsTheProjectsFiles(
            String files, String commandLine, String editor, String plugin, String converter) throws IOException {
        Sandbox project =
                new Sandbox(folder).write(SITE + "/mkdocs.yml", "site_name: A").write(PAGE, LINK);
        Stream.of(files.split(" ")).forEach(file -> project.write(file, contentOf(file)));
        Path site = project.path(SITE);

        assertThat(List.of(
                        severityOf(new Sandbox(site).verifyInRepository().problems()),
                        severityOf(new EditorSession(site, new RawSettings(), Map.of()).problems()),
                        askAsPlugin(site),
                        convert(project.path(PAGE))))
                .containsExactly(commandLine, editor, plugin, converter);
    }

    private static String contentOf(String file) {
        return switch (Path.of(file).getFileName().toString()) {
            case "cmdlink.yaml", "cmdlink.yml" -> "commands: {app.save: {}}";
            case "package.json" -> """
                    {"name": "app", "engines": {"vscode": "*"}, "contributes": {"commands": [{"command": "app.save"}]}}""";
            case "cmdlink-baseline.txt" ->
                "cmdlink-baseline 1\n" + (file.startsWith(SITE) ? "docs/index.md" : PAGE)
                        + "\tunknown-command\tcommand:app.gone";
            case "pom.xml" -> "<project><parent></parent></project>";
            default -> "";
        };
    }

    private static String severityOf(List<? extends Problem> problems) {
        return problems.isEmpty() ? "none" : problems.get(0).severity().id();
    }

    private static String convert(Path page) {
        List<CmdlinkExtension> extension =
                List.of(CmdlinkExtension.create().withDocument(page).withFailOn("never"));
        return severityOf(CmdlinkExtension.resultOf(
                        Parser.builder().extensions(extension).build().parse(LINK))
                .orElseThrow()
                .problems());
    }

    private static String askAsPlugin(Path site) throws IOException {
        String request = """
                {"generator": "mkdocs", "configuration": %s, "folder": %s, "sources": [], "settings": {}}
                """.formatted(Json.quote(site.resolve("mkdocs.yml").toString()), Json.quote(site.toString()));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PluginServer.serve(new ByteArrayInputStream(request.getBytes(UTF_8)), out);
        return JsonReader.parse(out.toString(UTF_8)).orElseThrow().get("problems").items().stream()
                .map(problem -> problem.get("isError").compact().equals("true") ? "error" : "warning")
                .findFirst()
                .orElse("none");
    }
}
