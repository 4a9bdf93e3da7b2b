package org.cmdlink.internal.report.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.cmdlink.Cmdlink;
import org.cmdlink.Console;
import org.cmdlink.Problem;
import org.cmdlink.Result;
import org.cmdlink.Settings;
import org.cmdlink.testing.Sandbox;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Errors must not drown, and advice must fit. */
class ConsoleLayoutTest {
    private static final String MANIFEST = """
            {"contributes": {"commands": [{"command": "d.a"}, {"command": "d.b"}], "viewsWelcome": [{"contents": "%key%"}]}}""";

    @TempDir
    Path folder;

    private Sandbox sandbox;

    @BeforeEach
    void layOutAnExtension() {
        sandbox = new Sandbox(folder)
                .write("package.json", MANIFEST)
                .write("package.nls.json", "{\"key\": \"[a](command:d.a)\"}")
                .write("package.nls.de.json", "{\"key\": \"[a](command:d.b)\"}")
                .write("package.nls.pt-br.json", "{\"key\": \"a\"}")
                .write(
                        "a.md",
                        "[a] (command:d.a)\n[a] (command:d.b)\n[a](command:x.one)\n[a](command:x.one)\n[a](command:x.two)\n");
    }

    @Test
    void warningsComeFirstAndFoldedAndAdviceIsGivenOnce() {
        assertThat(folded(sandbox.settings())).isEqualTo("""
                a.md:3:1: warning: can't verify the command 'x.one': no catalog or manifest declares it or owns its prefix [unverified] (and 1 more place)
                a.md:5:1: warning: can't verify the command 'x.two': no catalog or manifest declares it or owns its prefix [unverified]
                      = list it under 'external' in cmdlink.yaml, or name the extension's package.json that declares it in the setting 'imports'
                package.nls.de.json:1:10: warning: this translation calls 'd.b', which the base text does not [translation-drift]
                    1 | {"key": "[a](command:d.b)"}
                      |              ^^^^^^^^^^^
                      = the base text calls 'd.a'
                      = the links of 'key' differ in: de, pt-br
                Add --all to see each warning in full.
                a.md:1:1: error: a space between ']' and '(' keeps this from being a link [malformed-link]
                    1 | [a] (command:d.a)
                      |    ^
                      = remove the space
                a.md:2:1: error: a space between ']' and '(' keeps this from being a link [malformed-link]
                    2 | [a] (command:d.b)
                      |    ^
                Checked 5 command links in 5 files: 2 errors and 5 warnings.
                To fix 2 of them, run: cmdlink fix""");
    }

    @Test
    void warningsAreShownInFullOnRequestOrIfTheyFailTheRun() throws IOException {
        folded(sandbox.settings().reports(List.of("text", "html")).reportDirectory("target"));
        sandbox.verify();

        assertThat(List.of(
                        sandbox.console(),
                        folded(sandbox.settings().failOn("warning")),
                        sandbox.read("target/report.txt")))
                .allSatisfy(text -> assertThat(text)
                        .contains("also at a.md:4:1", "package.nls.pt-br.json:1:")
                        .doesNotContain("--all"));
        assertThat(Jsoup.parse(sandbox.read("target/report.html"))
                        .select(".item b")
                        .eachText())
                .hasSize(7)
                .isSorted();
    }

    @Test
    void followingTheAdviceOnAnUnverifiedNameTurnsNoOtherWarningIntoAnError() {
        sandbox.write("a.md", "[a](command:x.one) [a](command:y.two) [a](command:z.three)")
                .write("node_modules/y/package.json", "{\"contributes\": {\"commands\": [{\"command\": \"y.two\"}]}}")
                .write("cmdlink.yaml", "external: [x.one]");

        Result result = sandbox.cmdlink(sandbox.settings()
                        .imports(List.of("node_modules/y/package.json"))
                        .sources(List.of("a.md")))
                .verify();

        assertThat(Sandbox.problems(result)).containsExactly("a.md:1 unverified");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '»', textBlock = """
            Text, `[=code]_` and a[=b]. » false
            Now [=save]_.               » true
            Now [x](:save).             » true
            """)
    void theNoteOnUndeclaredCommandsNeedsALinkThatIsPlainTextWithoutThem(String text, boolean noted) {
        Sandbox bare = new Sandbox(folder.resolve("bare")).write("a.md", text);

        bare.verify();

        assertThat(bare.console().contains("[=name]_")).isEqualTo(noted);
    }

    @Test
    void aStrayQuoteInAParametersNameIsNamed() {
        Sandbox app =
                Sandbox.withApp(folder.resolve("app")).write("a.xml", "<command serialization='app.open(\"what=a)'/>");

        assertThat(app.verify().problems())
                .singleElement()
                .extracting(Problem::message, Problem::suggestion)
                .containsExactly("'app.open' has no parameter '\"what': its name has a stray \"", Optional.of("what"));
    }

    @ParameterizedTest
    @CsvSource({"org.acme.cdt.ui.open, false", "org.acme.jdt.ui.opne, true", "org.acmee.jdt.ui.open, true"})
    void noIdOfAnUnrelatedBundleIsSuggested(String id, boolean suggested) {
        Sandbox bundle = new Sandbox(folder.resolve("bundle"))
                .write(
                        "plugin.xml",
                        "<plugin id='org.acme.jdt.ui'><extension point='org.eclipse.ui.commands'><command id='org.acme.jdt.ui.open'/></extension></plugin>")
                .write("a.xml", "<command serialization='" + id + "'/>");

        assertThat(bundle.verify().problems().get(0).suggestion().isPresent()).isEqualTo(suggested);
    }

    private static String folded(Settings settings) {
        StringJoiner printed = new StringJoiner("\n");
        Cmdlink.of(settings, new Console() {
                    @Override
                    public void print(Level level, String message) {
                        printed.add(message);
                    }

                    @Override
                    public Optional<String> flagToShowAll() {
                        return Optional.of("--all");
                    }
                })
                .verify();
        return printed.toString();
    }

    @Test
    void theUnitsOfXliff2AreToldApartWhateverTheirSegmentsAreCalled() {
        String unit =
                "<unit id='%s'><segment id='1'><source>[a](command:undo)</source><target>[a](command:redo)</target></segment></unit>";
        Sandbox project = new Sandbox(folder.resolve("xliff"))
                .write(
                        "fr.xlf",
                        "<xliff trgLang='fr'><file>" + unit.formatted("first") + unit.formatted("second")
                                + "</file></xliff>");
        project.verify();
        assertThat(project.console())
                .contains(
                        "fr.xlf:1:102: warning: this translation calls",
                        "fr.xlf:1:221: warning: this translation calls");
    }

    @Test
    void driftWithOneCauseIsShownOnce() {
        Sandbox project = new Sandbox(folder.resolve("drift"))
                .write("package.json", "{\"contributes\": {\"commands\": [{\"command\": \"d.a\"}]}}")
                .write(
                        "package.nls.json",
                        "{\"a\": \"[x](command:d.a?1)\", \"b\": \"[x](command:d.a?2)\", \"c\": \"[x](command:d.a?3)\"}")
                .write("package.nls.de.json", "{\"a\": \"x\", \"b\": \"x\", \"c\": \"x\"}");

        assertThat(folded(project.settings()))
                .containsOnlyOnce("[translation-drift]")
                .contains("the links of 'a' and of 2 more messages differ in: de");
    }
}
