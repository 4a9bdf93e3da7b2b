package org.cmdlink.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @BeforeEach
    void layOutAProject() throws IOException {
        Files.writeString(folder.resolve("cmdlink.yaml"), "commands: {save: {}, store: {replacedBy: save}}");
        Files.writeString(folder.resolve("good.md"), "[=save]_");
        Files.writeString(folder.resolve("old one.md"), "[=store]_");
        Files.writeString(folder.resolve("bad.adoc"), "cmd:{id}[] cmd:svae[]");
    }

    @ParameterizedTest(name = "cmdlink {0}")
    @CsvSource(delimiter = '»', quoteCharacter = '´', textBlock = """
            verify good.md                              » 0 » Checked 1 command link in 1 file: no problems.
            verify                                      » 1 » bad.adoc:1:12: error: unknown command 'svae'
            verify --excludes=*.{adoc,rst},x --failOn=warning » 1 » run: cmdlink fix '--excludes=*.{adoc,rst},x'
            verify --verbose                            » 1 » ^^^
            verify --fail-on never                      » 0 » Add --verbose to see each warning in full.
            verify --attributes id=save --fail-on never » 0 » 1 error and 1 warning
            rewrite good.md --target js --markdown-to-html » 0 » to target/cmdlink/docs, with links for the target 'js'
            fix --dry-run --includes *.md               » 0 » +[=save]_
            fix                                         » 1 » Fixed 1 problem in 1 file, which leaves 2 to fix by hand.
            fix --dry-run=false --includes *.md         » 0 » Fixed 1 problem
            verify --excludes bad.adoc --excludes=old* --verbose=TRUE » 0 » in 1 file
            baseline                                    » 0 » Recorded 3 problems
            catalog                                     » 0 » Wrote the reference of 2 commands
            --help                                      » 0 » Exit status
            fix --help                                  » 0 » --dry-run
            """)
    void printsToStandardOutput(String call, int status, String text) {
        assertThat(run(call, false, Map.of())).isEqualTo(status);
        assertThat(out.toString()).contains(text).doesNotContain("\u001b");
        assertThat(err.toString()).isEmpty();
    }

    @ParameterizedTest(name = "cmdlink {0}")
    @CsvSource(delimiter = '»', quoteCharacter = '´', textBlock = """
            ´´                       » Usage: cmdlink
            verfy                    » unknown command 'verfy'; did you mean 'verify'?
            verify --formt json      » unknown option '--formt'; did you mean '--format'?
            verify --dry-run         » --dry-run must follow one of these commands: fix
            --verbose verify         » --verbose must follow one of these commands: verify, rewrite
            verify --target          » --target needs a value
            verify --target --verbose » --target needs a value
            verify --target js --target=html » --target is given twice
            fix --dry-run=maybe      » --dry-run can be true or false
            lsp docs                 » cmdlink lsp takes no path
            verify -- --verbose      » '--verbose' does not exist
            verify --format xml      » the choices are text, json
            verify gone.md           » 'gone.md' does not exist
            verify --catalog good.md » good.md:1:
            """)
    void aBadCallExitsWithTwo(String call, String text) {
        assertThat(run(call, false, Map.of())).isEqualTo(2);
        assertThat(err.toString()).contains(text).doesNotContain("\tat ");
        assertThat(out.toString()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"json, {\"version\":1", "sarif, {\"$schema\"", "junit, <?xml", "github, ::warning file="})
    void aReportHasStandardOutputToItself(String format, String start) {
        assertThat(run("verify --format " + format, true, Map.of())).isEqualTo(1);
        assertThat(out.toString()).startsWith(start).doesNotContain("Checked", "\u001b");
        assertThat(folder.resolve("target")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({"TERM, xterm, true", "NO_COLOR, 1, false", "TERM, dumb, false"})
    void coloursOnlyATerminalThatWantsIt(String variable, String value, boolean coloured) {
        run("verify", true, Map.of(variable, value));

        assertThat(out.toString().contains("\u001b[1;31merror")).isEqualTo(coloured);
    }

    @Test
    void aFlagOverridesTheSettingInTheCatalog() throws IOException {
        Files.writeString(
                folder.resolve("cmdlink.yaml"),
                "commands: {save: {}}\nsettings: {sources: [a.qmd], markups: {qmd: markdown}, failOn: never}");
        Files.writeString(folder.resolve("a.qmd"), "[=svae]_");

        assertThat(run("verify", false, Map.of())).isZero();
        assertThat(run("verify --fail-on error", false, Map.of())).isEqualTo(1);
        assertThat(run("verify --fail-on error --markups qmd=html", false, Map.of()))
                .isZero();
        assertThat(run("verify --fail-on error good.md", false, Map.of())).isZero();
    }

    @Test
    void wildcardsThatNoShellHasExpandedNameTheFilesThatMatch() throws IOException {
        Path docs = Files.createDirectory(folder.resolve("docs"));
        for (String name : List.of("[a].md", "b.md", "c.adoc")) {
            Files.writeString(docs.resolve(name), "[=save]_");
        }

        assertThat(run("verify docs\\*.md", false, Map.of())).isZero();
        assertThat(run("verify docs/[a].?d", false, Map.of())).isZero();
        assertThat(run("verify docs/*.rst", false, Map.of())).isEqualTo(2);
        assertThat(out.toString()).contains("2 command links in 2 files", "1 command link in 1 file");
    }

    @Test
    void findsTheCatalogAboveTheCurrentFolderInARepository() throws IOException {
        Files.createDirectory(folder.resolve(".git"));
        folder = Files.createDirectory(folder.resolve("docs"));
        Files.writeString(folder.resolve("a.md"), "[=svae]_");

        assertThat(run("verify --format github", false, Map.of())).isEqualTo(1);
        assertThat(out.toString()).startsWith("::error file=docs/a.md,line=1,col=1,");
    }

    private int run(String call, boolean terminal, Map<String, String> environment) {
        return Main.run(
                folder,
                call.isEmpty() ? List.of() : List.of(call.split(" ", -1)),
                Terminal.of(new PrintWriter(out), new PrintWriter(err), terminal, environment));
    }

    @Test
    void exportNeedsAFolderOfClasses() {
        StringWriter printed = new StringWriter();
        PrintWriter out = new PrintWriter(printed);
        assertThat(Main.run(folder, List.of("export", "absent"), Terminal.of(out, out, false, Map.of())))
                .isEqualTo(2);
        assertThat(printed.toString()).contains("'absent' is not a folder");
    }
}
