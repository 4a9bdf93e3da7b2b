package org.cmdlink.internal.run.goal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cmdlink.CmdlinkException;
import org.cmdlink.Link;
import org.cmdlink.Result;
import org.cmdlink.Settings;
import org.cmdlink.Workspace;
import org.cmdlink.testing.Sandbox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerifyGoalTest {
    @TempDir
    Path folder;

    private Sandbox sandbox;

    @BeforeEach
    void declareTheApp() {
        sandbox = Sandbox.withApp(folder);
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '»', quoteCharacter = '´', textBlock = """
            a.adoc » cmd:fileref[setup.py]          » the label comes first
            a.adoc » cmd:app.save[Save, then go]    » has a comma in double quotes
            a.md   » [=fileref my file.py]_         » straight double quotes
            a.md   » [x](cmd:app.show:app.tasks)    » that is a command
            a.md   » [=app.save]_ <!-- cmdlink-ignore --> » the line above
            a.md   » <!-- cmdlink-ignore: bad-vlaue -->   » there is no rule 'bad-vlaue'
            a.xml  » <command serialization="app.open(what=Bob, Al)"/> » '%,'
            """)
    void aCommonMistakeIsOneProblemThatSaysHowToFixIt(String file, String text, String advice) {
        assertThat(sandbox.write(file, text).verify().problems()).hasSize(1);
        assertThat(sandbox.console()).contains(advice);
    }

    @Test
    void anOverlookedCatalogIsPointedOut() throws IOException {
        Files.move(sandbox.path("cmdlink.yaml"), sandbox.path(".cmdlink.yml"));

        sandbox.verify();

        assertThat(sandbox.console()).contains("No command is declared", "If .cmdlink.yml is the catalog");
    }

    @Test
    void theCatalogMayEndInYml() throws IOException {
        Files.move(sandbox.path("cmdlink.yaml"), sandbox.path("cmdlink.yml"));

        assertThat(Sandbox.problems(sandbox.write("a.md", "[=app.svae]_").verify()))
                .containsExactly("a.md:1 unknown-command");
    }

    @Test
    void aNamedFileThatNoMarkupReadsIsPointedOut() {
        sandbox.write("tour.ipynb", "{}");

        sandbox.cmdlink(sandbox.settings().sources(List.of("index.md", "tour.ipynb")))
                .verify();

        assertThat(sandbox.console()).containsOnlyOnce("is not checked").contains("tour.ipynb is not checked");
    }

    @Test
    void documentsAndManifestsInBuildOutputAreSkipped() {
        sandbox.write("build/package.json", "{\"contributes\": {\"commands\": [{\"command\": \"ext.run\"}]}}")
                .write("build/a.md", "[=nope]_")
                .write("b.md", "[=ext.run]_");

        Result result = sandbox.cmdlink(sandbox.settings().buildOutput(List.of(Path.of("build"))))
                .verify();

        assertThat(Sandbox.problems(result)).containsExactly("b.md:1 unknown-command");
    }

    @Test
    void showsEachProblemWithItsLineAndEndsWithACount() {
        sandbox.write(
                "docs/start.md", "\n".repeat(11) + "See [=app.opne README.md]_ first.\n\n日本\u001b[2J [=app.store]_\n");

        assertThat(sandbox.verify().failed()).isTrue();
        assertThat(sandbox.console()).isEqualTo("""
                docs/start.md:14:8: warning: the command 'app.store' is deprecated [deprecated]
                   14 | 日本?[2J [=app.store]_
                      |            ^^^^^^^^^
                      = use 'app.save' instead
                docs/start.md:12:5: error: unknown command 'app.opne' [unknown-command]
                   12 | See [=app.opne README.md]_ first.
                      |       ^^^^^^^^
                      = did you mean 'app.open'?
                Checked 2 command links in 2 files: 1 error and 1 warning.
                To fix 1 of them, run: cmdlink fix""");
    }

    @Test
    void showsManyLinksToOneUnknownIdAsOneEntry() {
        sandbox.write("a.md", "[=app.show gone]_\n\n[=app.show gone]_");

        assertThat(sandbox.verify().problems()).hasSize(2);
        assertThat(sandbox.console()).containsOnlyOnce("unknown id 'gone'").contains("= also at a.md:3:1");
    }

    @Test
    void writesTheReportWhetherItPassesOrNot() throws IOException {
        sandbox.write("a.md", "[=app.open line=3 what=\"\\\"é\"]_ [=app.svae x]_");

        sandbox.cmdlink(sandbox.settings().reportDirectory("reports")).verify();

        assertThat(sandbox.read("reports/report.json")).isEqualTo("""
                {"version":1,"files":2,
                "links":[
                {"file":"a.md","line":1,"column":1,"syntax":"bracket","command":"app.open",\
                "arguments":[{"name":"what","value":"\\"é"},{"name":"line","value":3}]},
                {"file":"a.md","line":1,"column":32,"syntax":"bracket","command":"app.svae",\
                "arguments":[{"name":null,"value":"x"}]}],
                "problems":[
                {"file":"a.md","line":1,"column":32,"severity":"error","rule":"unknown-command",\
                "message":"unknown command 'app.svae'","suggestion":"app.save",\
                "part":{"line":1,"column":34,"endLine":1,"endColumn":42}}]}
                """);
    }

    @ParameterizedTest
    @CsvSource({"error, app.store, false", "warning, app.store, true", "error, nope, true", "never, nope, false"})
    void failsOnTheChosenSeverity(String failOn, String command, boolean fails) {
        sandbox.write("a.md", "[=" + command + "]_");

        assertThat(sandbox.cmdlink(sandbox.settings().failOn(failOn)).verify().failed())
                .isEqualTo(fails);
    }

    @Test
    void leavesOutBuildOutputDependenciesTestsHiddenFoldersAndChildModules() {
        Stream.of(
                        "target",
                        "a/node_modules",
                        "src/test",
                        "src/it",
                        ".git",
                        "child",
                        "plain/target",
                        "docs/target",
                        ".tours",
                        "src/main")
                .forEach(place -> sandbox.write(place + "/a.md", "[=app.save]_"));
        sandbox.write("plain/pom.xml", "<project/>");

        Result result = sandbox.cmdlink(sandbox.settings().modules(List.of(Path.of("child"))))
                .verify();

        assertThat(result.links())
                .extracting(Link::file)
                .containsExactly(".tours/a.md", "docs/target/a.md", "src/main/a.md");
    }

    @Test
    void readsWhatSourcesNameAndGlobsChoose() {
        Stream.of("src/test/a.md", "src/test/old/b.md", "src/test/c.rst", "src/test/d.adoc", "e.md", "f.md")
                .forEach(name -> sandbox.write(name, "[=app.save]_"));

        Result result = sandbox.cmdlink(sandbox.settings()
                        .sources(List.of("src/test", "e.md"))
                        .includes(List.of("**/*.{md,rst}"))
                        .excludes(List.of("old")))
                .verify();

        assertThat(result.links()).extracting(Link::file).containsExactly("e.md", "src/test/a.md", "src/test/c.rst");
    }

    @Test
    void warnsWhenItFindsNoDocument() {
        Result result =
                sandbox.cmdlink(sandbox.settings().sources(List.of("src"))).verify();

        assertThat(result.failed()).isFalse();
        assertThat(sandbox.console()).contains("Found no document in");
    }

    @Test
    void namesAFileThatCannotBeReadAndChecksTheRest() throws IOException {
        Files.createSymbolicLink(sandbox.path("gone.md"), sandbox.path("nowhere"));
        sandbox.write("package.json", "{\"contributes\": [").write("z.md", "[=nope]_");

        assertThat(Sandbox.problems(sandbox.verify()))
                .containsExactly(
                        "gone.md:1 unreadable-file", "package.json:1 unreadable-file", "z.md:1 unknown-command");
        assertThat(sandbox.console()).contains("is a broken symbolic link");
    }

    @Test
    void aModuleUsesTheCatalogAndManifestsOfItsWholeBuild() {
        sandbox.write("ext/package.json", "{\"contributes\": {\"commands\": [{\"command\": \"ext.run\"}]}}")
                .write("docs/a.md", "[=fileref setup.py]_ [=ext.run]_ [=nope]_");

        Result result = sandbox.cmdlink(
                        Settings.forProject(sandbox.path("docs")).workspace(Workspace.at(folder)))
                .verify();

        assertThat(Sandbox.problems(result)).containsExactly("a.md:1 unknown-command");
    }

    @Test
    void attributesFromOutsideWinUnlessTheyAreSoft() {
        sandbox.write(
                "a.adoc", ":hard: nope\n:soft: app.save\n:off:\n\ncmd:{hard}[] cmd:{soft}[]\nifdef::off[cmd:nope[]]\n");

        Result result = sandbox.cmdlink(
                        sandbox.settings().attributes(Map.of("hard", "app.open", "soft", "nope@", "off!", "")))
                .verify();

        assertThat(result.links()).extracting(Link::command).containsExactly("app.open", "app.save");
    }

    @Test
    void aWrongSettingIsNamedWithItsCause() {
        Map<String, Settings> wrong = Map.of(
                "'sources': 'srcs' does not exist; did you mean 'src'?",
                        sandbox.settings().sources(List.of("srcs")),
                "'catalog': 'none.yaml' does not exist", sandbox.settings().catalog("none.yaml"),
                "'target': it can't be 'htlm'; did you mean 'html'?",
                        sandbox.settings().target("htlm"),
                "'failOn': it can't be 'all'; the choices are error, warning, never",
                        sandbox.settings().failOn("all"),
                "'encoding': unknown encoding 'UTF-9'", sandbox.settings().encoding("UTF-9"),
                "'excludes': '{a' is not a valid glob", sandbox.settings().excludes(List.of("{a")),
                "'reports': there is no report 'jsn'", sandbox.settings().reports(List.of("jsn")),
                "'imports': the import 'none' does not exist",
                        sandbox.settings().imports(List.of("none")),
                "setup.py is a file, not a folder", sandbox.settings().reportDirectory("setup.py"));

        wrong.forEach((message, settings) -> assertThatThrownBy(sandbox.cmdlink(settings)::verify)
                .isInstanceOf(CmdlinkException.class)
                .hasMessageContaining(message));
    }

    @Test
    void theSummaryCountsTheLinksWhoseCommandIsOnlyKnownAtRunTime() {
        Result result = new Sandbox(folder)
                .write("package.json", "{\"contributes\": {\"commands\": [{\"command\": \"d.a\"}]}}")
                .write("a.ts", "show(`[a](command:d.a) [b](command:${id})`, 'command:d.' + name);")
                .verify();

        assertThat(result.summary()).endsWith("no problems. Skipped 2 links whose command is only known at run time.");
    }
}
