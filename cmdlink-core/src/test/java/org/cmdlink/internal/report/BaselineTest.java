package org.cmdlink.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cmdlink.Cmdlink;
import org.cmdlink.testing.Sandbox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BaselineTest {
    /** Users have committed such files, so every later release must read this text as it is. */
    private static final String VERSION_1 = """
            # Known problems, which don't fail the build: file, rule, link. Remove a line once its link is fixed.
            cmdlink-baseline 1
            a.md\tunknown-command\tcmd:gone
            a.md\tunknown-command\tnope a\\\\b x=c\\td
            b.adoc\tdeprecated\tapp.store
            c.xml\tunknown-command\tgone(a=b)
            d.xml\tunreadable-file
            """;

    @TempDir
    Path folder;

    private Sandbox sandbox;

    @BeforeEach
    void recordSomeProblems() {
        sandbox = Sandbox.withApp(folder)
                .write("a.md", "[=nope a\\b x=\"c\td\"]_ [x](cmd:gone)")
                .write("b.adoc", "cmd:app.store[x]")
                .write("c.xml", "<command serialization='gone(a=b)'/>")
                .write("d.xml", "<a href='cmd:app.save'>");
        sandbox.cmdlink(sandbox.settings()).baseline();
    }

    @Test
    void theFileIsSortedTextWithAVersion() throws IOException {
        assertThat(sandbox.read("cmdlink-baseline.txt")).isEqualTo(VERSION_1);
        assertThat(sandbox.verify().summary()).endsWith("no new problems (5 in the baseline).");
    }

    @Test
    void survivesMovedLinesNewLabelsAndAnotherEditor() {
        sandbox.write("a.md", "Intro.\n\n[Other label](cmd:gone)\n\n[=nope\na\\b x=\"c\td\"]_")
                .write("cmdlink-baseline.txt", "\uFEFF" + VERSION_1.replace("\n", "\r\n"));

        assertThat(sandbox.verify().problems()).isEmpty();
        assertThat(sandbox.console()).doesNotContain("stale");
    }

    @Test
    void aSecondCopyOfAKnownLinkFails() {
        sandbox.write("a.md", "[x](cmd:gone)\n[x](cmd:gone)").write("e.md", "[x](cmd:gone)");

        assertThat(Sandbox.problems(sandbox.verify()))
                .containsExactly("a.md:2 unknown-command", "e.md:1 unknown-command");
    }

    @Test
    void pointsOutStaleLinesButOnlyOfFilesThatWereCheckedOrAreGone() throws IOException {
        sandbox.write("b.adoc", "Mended.");
        Files.delete(sandbox.path("c.xml"));
        Cmdlink partial = sandbox.cmdlink(sandbox.settings().sources(List.of("b.adoc")));

        assertThat(partial.verify().failed()).isFalse();
        assertThat(sandbox.console()).contains("has 2 stale lines", "b.adoc: app.store [deprecated]");

        partial.baseline();
        assertThat(sandbox.read("cmdlink-baseline.txt"))
                .contains("a.md", "d.xml")
                .doesNotContain("b.adoc", "c.xml");
    }

    @ParameterizedTest
    @CsvSource({
        "cmdlink-baseline 2, 'reads baselines of version 1, not ''2'''",
        "Notes, txt:1: this is not a baseline",
        "cmdlink-baseline 1↵<<<<<<< HEAD, txt:2: each line of a baseline"
    })
    void aBrokenBaselineIsRefusedAndNeverOverwritten(String text, String message) {
        sandbox.write("cmdlink-baseline.txt", text.replace('↵', '\n'));

        assertThatThrownBy(sandbox::verify).hasMessageContaining(message);
        assertThatThrownBy(sandbox.cmdlink(sandbox.settings())::baseline).hasMessageContaining(message);
    }
}
