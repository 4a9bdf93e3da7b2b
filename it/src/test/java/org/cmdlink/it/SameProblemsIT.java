package org.cmdlink.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.vladsch.flexmark.parser.Parser;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.asciidoctor.Asciidoctor;
import org.asciidoctor.Options;
import org.asciidoctor.SafeMode;
import org.assertj.core.api.Assertions;
import org.assertj.core.api.ThrowingConsumer;
import org.assertj.core.util.Throwables;
import org.cmdlink.flexmark.CmdlinkExtension;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.format.JsonReader;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every front end reports the same problems in the documents that it reads. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SameProblemsIT {
    private static final String SITE = "web/manual";

    private static final Asciidoctor ASCIIDOCTOR = Asciidoctor.Factory.create();
    private static final Pattern LOGGED =
            Pattern.compile("(?m)([\\w.]+):(\\d+):\\d+: (?:error|warning): .*\\[([a-z-]+)]");

    /** Each project has these documents, which differ only in their markup. */
    private static final Map<String, String> DOCUMENTS = Map.of(
            "docs/a.md", "[x](cmd:app.save)\n[x](command:app.gone)\n%go app.lost\n[x](kiln://run/app.absent)\n",
            "guide/a.adoc", "cmd:app.save[x]\nlink:command:app.gone[x]\n%go app.lost\nlink:kiln://run/app.absent[x]\n",
            "docs/old.md", "[x](command:app.old)\n",
            "guide/old.adoc", "link:command:app.old[x]\n");

    private static final String MANIFEST = """
            {"name": "app", "engines": {"vscode": "*"}, "contributes": {"commands": [{"command": "app.save"}]}}""";

    @TempDir
    Path folder;

    /** Each project's further files, and the problems of its documents in each markup. */
    static Stream<Arguments> projects() {
        return Stream.of(
                Arguments.argumentSet(
                        "a catalog far above, outside Git",
                        Map.of("cmdlink.yaml", "commands: {app.save: {}}"),
                        List.of("a:2 unknown-command", "old:1 unknown-command")),
                Arguments.argumentSet(
                        "imports, described links, rules and a glob from a source folder",
                        Map.of(
                                ".git/HEAD",
                                "",
                                "app.yaml",
                                "commands: {app.save: {deprecated: true}}",
                                "cmdlink.yaml",
                                """
                                imports: [app.yaml]
                                links: [{pattern: '%go (?<command>\\S+)', files: "**/a.*"}, {address: "kiln://run/{command}"}]
                                rules: {deprecated: error}
                                settings: {sources: [web/manual/docs, web/manual/guide], excludes: ["old.{md,adoc}"]}
                                """),
                        List.of("a:1 deprecated", "a:2 unknown-command", "a:3 unknown-command", "a:4 unknown-command")),
                Arguments.argumentSet(
                        "a manifest in another module, and a baseline beside the site",
                        Map.of(
                                "pom.xml",
                                pom("top", "<modules><module>" + SITE + "</module></modules>"),
                                SITE + "/pom.xml",
                                pom("manual", """
                                        <parent><groupId>a</groupId><artifactId>top</artifactId><version>1</version>
                                        <relativePath>../..</relativePath></parent>"""),
                                "app/package.json",
                                MANIFEST,
                                SITE + "/cmdlink-baseline.txt",
                                """
                                        cmdlink-baseline 1
                                        docs/old.md\tunknown-command\tcommand:app.old
                                        guide/old.adoc\tunknown-command\tcommand:app.old"""),
                        List.of("a:2 unknown-command")));
    }

    @ParameterizedTest
    @MethodSource("projects")
    void allFrontEndsAgree(Map<String, String> files, List<String> problems) throws Exception {
        Tools.write(folder, files);
        Tools.write(folder.resolve(SITE), DOCUMENTS);
        Path site = folder.resolve(SITE);
        Files.writeString(site.resolve("mkdocs.yml"), "site_name: A");
        List<String> markdown =
                problems.stream().map(problem -> problem.replace(":", ".md:")).toList();
        List<String> asciiDoc =
                problems.stream().map(problem -> problem.replace(":", ".adoc:")).toList();
        List<String> all = Stream.concat(markdown.stream(), asciiDoc.stream()).toList();

        String goal = "org.cmdlink:cmdlink-maven-plugin:" + Maven.VERSION + ":verify";
        Maven.INSTALLED.run(site, goal);
        assertThat(problemsIn(Files.readString(site.resolve("target/cmdlink/report.json"))))
                .as("Maven")
                .containsExactlyInAnyOrderElementsOf(all);
        Tools.run(site, Tools.CMDLINK, "verify", "--report-directory=target/cli");
        assertThat(problemsIn(Files.readString(site.resolve("target/cli/report.json"))))
                .as("command line")
                .containsExactlyInAnyOrderElementsOf(all);
        assertThat(inEditor(site)).as("language server").containsExactlyInAnyOrderElementsOf(all);
        assertThat(inPlugin(site)).as("plugin server").containsExactlyInAnyOrderElementsOf(markdown);
        assertThat(converted(".md", SameProblemsIT::withFlexmark))
                .as("flexmark")
                .containsExactlyInAnyOrderElementsOf(markdown);
        assertThat(converted(".adoc", SameProblemsIT::withAsciidoctor))
                .as("Asciidoctor")
                .containsExactlyInAnyOrderElementsOf(asciiDoc);
    }

    private static String pom(String name, String more) {
        return Maven.pom(name, "<packaging>pom</packaging>" + more);
    }

    private static List<String> logged(String output) {
        return LOGGED.matcher(output)
                .results()
                .map(found -> found.group(1) + ":" + found.group(2) + " " + found.group(3))
                .distinct()
                .toList();
    }

    private List<String> converted(String extension, ThrowingConsumer<Path> converter) {
        return DOCUMENTS.keySet().stream()
                .filter(name -> name.endsWith(extension))
                .map(name -> Assertions.catchThrowable(
                        () -> converter.accept(folder.resolve(SITE).resolve(name))))
                .filter(Objects::nonNull)
                .flatMap(failure -> logged(Throwables.getStackTrace(failure)).stream())
                .toList();
    }

    private static void withFlexmark(Path page) throws IOException {
        Parser.builder()
                .extensions(List.of(CmdlinkExtension.create().withDocument(page)))
                .build()
                .parse(Files.readString(page));
    }

    private static void withAsciidoctor(Path page) {
        ASCIIDOCTOR.convertFile(
                page.toFile(),
                Options.builder().safe(SafeMode.UNSAFE).toFile(false).build());
    }

    private static List<String> inPlugin(Path site) throws IOException {
        Process server = new ProcessBuilder(Tools.CMDLINK.toString(), "plugin-server").start();
        try (Writer request = server.outputWriter(UTF_8)) {
            request.write(
                    """
                    {"generator": "mkdocs", "configuration": %s, "folder": %s, "sources": [], "settings": {}}
                    """.formatted(Json.quote(site.resolve("mkdocs.yml").toString()), Json.quote(site.toString())));
        }
        return problemsIn(server.inputReader(UTF_8).readLine());
    }

    private static List<String> problemsIn(String json) {
        return JsonReader.parse(json).orElseThrow().get("problems").items().stream()
                .map(problem -> describe(
                        problem.get("file"),
                        Integer.parseInt(problem.get("line").compact()),
                        problem.get("rule")))
                .toList();
    }

    /** The server has published the first diagnostics when it answers the second request. */
    private static List<String> inEditor(Path site) throws IOException {
        List<String> problems = new ArrayList<>();
        try (LspProcess server = new LspProcess(Tools.CMDLINK, "", site)) {
            List<String> messages = new ArrayList<>(List.of(server.await("publishDiagnostics")));
            server.request("shutdown", "null");
            while (messages.get(messages.size() - 1).contains("publishDiagnostics")) {
                messages.add(server.await("jsonrpc"));
            }
            for (String message : messages) {
                Json params = JsonReader.parse(message).orElseThrow().get("params");
                for (Json diagnostic : params.get("diagnostics").items()) {
                    int line = Integer.parseInt(diagnostic
                                    .get("range")
                                    .get("start")
                                    .get("line")
                                    .compact())
                            + 1;
                    problems.add(describe(params.get("uri"), line, diagnostic.get("code")));
                }
            }
        }
        return problems;
    }

    private static String describe(Json file, int line, Json rule) {
        return file.string().orElseThrow().replaceFirst(".*/", "") + ":" + line + " "
                + rule.string().orElseThrow();
    }
}
