package org.cmdlink.internal.run.goal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cmdlink.Cmdlink;
import org.cmdlink.Console;
import org.cmdlink.Result;
import org.cmdlink.Settings;
import org.cmdlink.testing.Sandbox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks and rewrites the pages that a generator has built, without a plugin. */
class BuiltPagesTest {
    private static final String CATALOG = """
            commands:
              say: {parameters: [{name: text, required: true}, {name: times, type: integer}]}
              near: {parameters: [{name: path, type: file, root: document}, {name: at, type: anchor}]}
              open: {parameters: [{name: path, type: file}]}
            """;

    @TempDir
    Path folder;

    private Sandbox project;

    @BeforeEach
    void writeACatalog() {
        project = new Sandbox(folder).write(".git/HEAD", "").write("cmdlink.yaml", CATALOG);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cmd:say?a%20b&amp;times=2",
                "cmd:near?path=b.txt&amp;at=top",
                "cmd:open?path=cmdlink.yaml",
                "command:say?%5B%22a%22,null%5D",
                "command:workbench.action.files.save",
                "command:workbench.action.openSettings?%5B%22editor.fontSize%22%5D",
                "command:vscode.open?%5B%7B%22a%22:1%7D%5D",
                "didact://?commandId=say&amp;user=Text",
                "didact://?commandId=vscode.open&amp;projectFilePath=docs/b.txt",
                "didact://?commandId=vscode.didact.sendNamedTerminalAString&amp;text=a$$b",
                "http://org.eclipse.ui.intro/execute?command=org.eclipse.ui.file.save",
                "javascript:executeCommand('org.eclipse.ui.views.showView(org.eclipse.ui.views.showView.viewId=org.eclipse.ui.views.ProblemView)')"
            })
    void whatWasWrittenForAValidLinkPassesInAnotherFolder(String href) throws IOException {
        project.write("docs/b.txt", "").write("docs/a.html", "<p id=top><a href=\"" + href + "\">A</a>");
        assertThat(cmdlink("docs").rewrite().problems()).isEmpty();
        project.write("public/a.html", project.read("out/a.html").replace("id=top", ""));

        Result result = cmdlink("public").verify();

        assertThat(project.read("public/a.html")).contains("href=\"#cmd:");
        assertThat(result.problems()).isEmpty();
        assertThat(result.links()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({
        "'#cmd:gone', unknown-command",
        "'#cmd._3Agone._3Fa', unknown-command",
        "'#cmd:say', missing-parameter",
        "'#cmd:say?a&times=x', bad-value",
        "'#cmd:open?path=gone.txt', missing-file"
    })
    void aRewrittenLinkThatNoLongerFitsIsReported(String href, String rule) {
        project.write(
                "public/a.html",
                "<a href=\"#top\">A</a> <a href=\"#cmd:{{ name }}\">B</a> <a href=\"" + href + "\">C</a>");

        assertThat(cmdlink("public").verify().problems())
                .extracting(problem -> problem.rule().id())
                .containsExactly(rule);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <head><!-- <script> --><script src=a.js></script></head>§ | <head><!-- <script> -->¶<script src=a.js></script></head>§
            <!doctype html><title>A</title></head><body>§            | <!doctype html><title>A</title>¶</head><body>§
            <html><body>§                                            | <html>¶<body>§
            <head><script src=/js/cmdlink.1a.js></script>§           | <head><script src=/js/cmdlink.1a.js></script>§
            <p>§                                                     | <p>§
            <head></head><p>No link.                                 | <head></head><p>No link.
            """)
    void rewriteAddsTheScriptToACompletePageThatLacksIt(String page, String expected) throws IOException {
        String link = "<a href=\"#cmd:say?a\">A</a>";
        project.write("public/a/b.html", page.replace("§", link));

        cmdlink("public").rewrite();

        assertThat(project.read("out/a/b.html"))
                .isEqualTo(expected.replace("§", link).replace("¶", "<script src=\"../cmdlink.js\"></script>\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hugo.toml                      | [languages.en]¶contentDir = "en"¶[languages.fr]¶contentDir = "fr"
            config.yaml                    | languages:¶  en:¶    contentDir: en¶  fr:¶    contentDir: fr
            """)
    void hugosLanguagesAreReadWithShortcodesAndItsOutputOnlyOnRequest(String configuration, String text) {
        project.write(configuration, text.replace('¶', '\n'))
                .write("en/a.md", "[A](cmd:say?text={{< a >}})")
                .write("fr/a.md", "[A](cmd:say?text={{< a >}})")
                .write("public/a.html", "<a href=\"cmd:gone\">A</a>");

        Result sources = Cmdlink.of(Settings.forProject(folder), Console.SILENT).verify();

        assertThat(sources.problems()).isEmpty();
        assertThat(sources.links()).hasSize(2);
        assertThat(cmdlink("public").verify().problems()).hasSize(1);
    }

    private Cmdlink cmdlink(String source) {
        return Cmdlink.of(Settings.forProject(folder).sources(List.of(source)).outputDirectory("out"), Console.SILENT);
    }
}
