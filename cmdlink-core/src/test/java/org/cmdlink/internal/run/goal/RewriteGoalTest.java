package org.cmdlink.internal.run.goal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cmdlink.Cmdlink;
import org.cmdlink.internal.text.PercentEncoding;
import org.cmdlink.testing.Html5;
import org.cmdlink.testing.Renderers;
import org.cmdlink.testing.Sandbox;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RewriteGoalTest {
    private static final String AWKWARD = "\"><img src=x onerror=y> *a* _b_ `c` [d] |e| {f} +g+ -- h_ \\ &amp; é";

    @TempDir
    Path folder;

    private Sandbox sandbox;

    @BeforeEach
    void declareTheApp() {
        sandbox = Sandbox.withApp(folder);
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '»', quoteCharacter = '´', textBlock = """
            html » a.md   » [=app.open "a b" 3]_        » <a class="cmdlink" href="#cmd:app.open?what=a%20b&amp;line=3">Open</a>
            html » a.md   » [*x*](cmd:app.save "tip")   » <a class="cmdlink" href="#cmd:app.save" title="tip">*x*</a>
            html » a.md   » <a class=b href=cmd:app.save> » <a class="b cmdlink" href="#cmd:app.save">
            html » a.md   » [x][s]↵↵[s]: cmd:app.save   » [x][s]↵↵[s]: #cmd:app.save
            html » a.md   » [=fileref /src/pkg/__init__.py]_ » [&#95;&#95;init&#95;&#95;.py](https://example.org/src/src/pkg/__init__.py)
            html » a.md   » Go![=fileref setup.py]_     » Go!<a href="https://example.org/src/setup.py">setup.py</a>
            html » d/a.md » [x](:lref:../index#top) [y](:lref:/index) » [x](../index.html#top) [y](../index.html)
            js   » a.md   » [x](cmd:app.open?50%25)     » <a class="cmdlink" href="javascript:cmdlink.run(%22app.open%22,%7B%22what%22:%2250%25%22%7D)">x</a>
            js   » a.rst  » `x <cmd:other.run?a&b>`_    » `x <javascript:cmdlink.run(%22other.run%22,%5B%22a%22,%22b%22%5D)>`_
            html » a.rst  » ([=app.save]_s)             » (`Save <#cmd:app.save>`__\\ s)
            html » a.adoc » C++ cmd:app.save[*x*^]      » C++ link:pass:c[#cmd:app.save][*x*,window="_blank",role="cmdlink"]
            html » a.adoc » :b: cmd:app.open[x,a--b]↵↵{b} » :b: link:#cmd:app.open?what=a-%2Db[x,role="cmdlink"]↵↵{b}
            """)
    void changesOnlyTheLink(String target, String file, String source, String expected) throws IOException {
        sandbox.write(file, source.replace("↵", "\r\n") + "\r\n");

        assertThat(sandbox.rewrite(target).problems()).isEmpty();
        assertThat(sandbox.read("out/" + file)).isEqualTo(expected.replace("↵", "\r\n") + "\r\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.md", "a.adoc", "a.rst"})
    void labelsAndValuesStayText(String file) throws IOException {
        sandbox.write("cmdlink.yaml", "commands: {say: {label: '{what}', parameters: [{name: what}]}}")
                .write(
                        file,
                        "See [=say \""
                                + AWKWARD.replace("\\", "\\\\")
                                        .replace("\"", "\\\"")
                                        .replace("{f}", file.endsWith("adoc") ? "\\{f}" : "{f}")
                                + "\"]_.\n");

        assertThat(sandbox.rewrite("html").problems()).isEmpty();

        String html = render(file);
        assertThat(html).doesNotContain("<img");
        assertThat(Html5.links(html)).singleElement().satisfies(link -> {
            assertThat(link.wholeText()).isEqualTo(AWKWARD);
            assertThat(PercentEncoding.decode(link.attr("href"))).contains("#cmd:say?what=" + AWKWARD);
        });
    }

    @Test
    void keepsTheWidthsOfRstTablesAndTheNamesOfSections() throws IOException {
        sandbox.write("a.rst", """
                On `saving <:app.save>`_
                ========================

                +---------------+------+
                | [=app.save]_. | 日本 |
                +---------------+------+

                See `On saving`_ and saving_.
                """);

        sandbox.rewrite("html");

        assertThat(Html5.hrefs(render("a.rst")))
                .containsExactly("#cmd:app.save", "#cmd:app.save", "#on-saving", "#cmd:app.save");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.md", "a.adoc", "a.rst"})
    void putsWhatAUrlCannotExpressIntoADataAttribute(String file) throws IOException {
        String href = "didact://?commandId=other.run&user=Name&number=4&completion=Done";
        sandbox.write(
                file,
                Map.of("a.md", "[x][r]\n\n[r]: %s\n", "a.adoc", "link:%s[x]\n", "a.rst", "`x <%s>`__\n")
                        .get(file)
                        .replace("%s", href));

        sandbox.rewrite("html");

        Element link = Html5.links(render(file)).get(0);
        assertThat(link.attr("href")).isEqualTo("#cmd:other.run?4");
        assertThat(link.attr("data-cmdlink"))
                .isEqualTo("{\"completion\":\"Done\",\"prompts\":{\"0\":\"Name\"},\"json\":[\"1\"]}");
    }

    @Test
    void writesNothingIfTheCheckFails() {
        sandbox.write("a.md", "[=app.save]_").write("b.md", "[=nope]_");

        assertThat(sandbox.rewrite("html").failed()).isTrue();
        assertThat(sandbox.path("out")).doesNotExist();
    }

    @Test
    void removesTheOutputOfADeletedSourceAndNothingElse() throws IOException {
        sandbox.write("old/a.md", "[=app.save]_").rewrite("html");
        sandbox.write("out/theirs.txt", "Not ours.");
        Files.delete(sandbox.path("old/a.md"));

        assertThat(sandbox.rewrite("html").files()).isEqualTo(1);
        assertThat(sandbox.path("out/old")).doesNotExist();
        assertThat(sandbox.path("out/theirs.txt")).exists();
    }

    @ParameterizedTest
    @ValueSource(strings = {".", "docs", "..", "link"})
    void neverWritesOverASource(String output) throws IOException {
        sandbox.write("a.md", "[=app.save]_").write("docs/a.md", "Mine.");
        Files.createSymbolicLink(sandbox.path("link"), sandbox.path("docs"));

        assertThatThrownBy(sandbox.cmdlink(sandbox.settings().outputDirectory(output))::rewrite)
                .hasMessageContaining("holds the source");
        assertThat(sandbox.read("docs/a.md")).isEqualTo("Mine.");
    }

    @Test
    void keepsPathsRelativeToTheirSourceFolderAndRefusesAClash() {
        sandbox.write("one/x/a.md", "A").write("one/data.bin", "1").write("two/b.md", "B");
        Cmdlink cmdlink = sandbox.cmdlink(
                sandbox.settings().sources(List.of("one", "two")).outputDirectory("out"));

        cmdlink.rewrite();

        assertThat(Stream.of("x/a.md", "data.bin", "b.md")).allMatch(name -> Files.exists(sandbox.path("out/" + name)));
        sandbox.write("two/x/a.md", "C");
        assertThatThrownBy(cmdlink::rewrite)
                .hasMessageContaining("one/x/a.md and two/x/a.md would both be written to out/x/a.md");
    }

    @Test
    void copiesWhatDocumentsIncludeButNotTheRestOfAProject() throws IOException {
        sandbox.write("a.adoc", "include::step.txt[]\n\n----\ninclude::Sample.java[]\n----\n")
                .write("step.txt", "cmd:app.save[]")
                .write("Sample.java", "");

        sandbox.rewrite("html");

        assertThat(sandbox.read("out/step.txt")).contains("#cmd:app.save");
        assertThat(sandbox.path("out/Sample.java")).exists();
        assertThat(sandbox.path("out/setup.py")).doesNotExist();
    }

    @Test
    void refusesAnIncludedLinkThatWouldNeedTwoUrls() {
        sandbox.write("a.adoc", ":v: 1\n\ninclude::p.adoc[]\n\n:v: 2\n\ninclude::p.adoc[]\n")
                .write("p.adoc", "cmd:app.open[,{v}]");

        assertThat(Sandbox.problems(sandbox.rewrite("html"))).containsExactly("p.adoc:1 unsupported-by-target");
    }

    @Test
    void aLinkThatRunsIntoAnotherIsRefused() {
        sandbox.write("p.adoc", "link:cmd:app.open?a[lost\ncmd:app.save[Save] b]");

        assertThat(Sandbox.problems(sandbox.rewrite("html")))
                .singleElement()
                .asString()
                .endsWith("unsupported-by-target");
        assertThat(sandbox.console()).contains("overlaps another");
    }

    @Test
    void aBracketLinkInATitleKeepsTheSectionsId() throws IOException {
        sandbox.write("a.rst", "Intro\n\nUse [=app.save]_ now\n====================\n\nText\n")
                .write("b.md", "# Use [=app.save]_ now");

        sandbox.cmdlink(sandbox.settings().outputDirectory("out").markdownToHtml(true))
                .rewrite();

        assertThat(sandbox.read("out/b.html")).contains("id=\"use-save-now\"", "<title>Use Save now</title>");
        assertThat(render("a.rst")).contains("id=\"use-app-save-now\"", ">Save</a>");
    }

    @Test
    void aPageHasItsFootnotesAndEveryLinkToMarkdownLeadsToAPage() throws IOException {
        sandbox.write("a.md", """
            [a](c.md#x) <a href="c.md">b</a> `<a href="c.md">` [d](https://e.org/c.md)[^n]

            <div><a href='sub/c.markdown?q'>e</a></div>

            [^n]: [f](cmd:app.save)
            """);

        sandbox.cmdlink(sandbox.settings().outputDirectory("out").markdownToHtml(true))
                .rewrite();

        assertThat(Html5.hrefs(sandbox.read("out/a.html")))
                .containsExactly(
                        "c.html#x",
                        "c.html",
                        "https://e.org/c.md",
                        "#fn-1",
                        "sub/c.html?q",
                        "#cmd:app.save",
                        "#fnref-1");
        assertThat(sandbox.read("out/a.html")).contains("&lt;a href=&quot;c.md&quot;&gt;");
    }

    @ParameterizedTest
    @CsvSource({"part.adoc, ISO-8859-2, Łódź", "part.adoc, Shift_JIS, 日本", "part.inc, ISO-8859-2, Łódź"})
    void anIncludedFileKeepsTheEncodingThatItsDirectiveNames(String name, String encoding, String word)
            throws IOException {
        sandbox.write("a.adoc", "include::" + name + "[encoding=" + encoding + ",lines=1]")
                .write(
                        name,
                        (word + " cmd:app.open[" + word + "," + word + "]\n\n" + word + " cmd:app.save[]")
                                .getBytes(encoding));

        sandbox.rewrite("html");

        assertThat(Files.readString(sandbox.path("out/" + name), Charset.forName(encoding)))
                .startsWith(
                        word + " link:pass:c[#cmd:app.open?what=" + PercentEncoding.encode(word) + "][" + word + ",")
                .contains("\n\n" + word + " ");
    }

    private String render(String file) throws IOException {
        String source = sandbox.read("out/" + file);
        if (!file.endsWith(".rst")) {
            return file.endsWith(".md") ? Renderers.markdown(source) : Renderers.asciidoc(source, folder);
        }
        Renderers.Page page = Renderers.rst(List.of(source)).get(0);
        assertThat(page.warnings()).isEmpty();
        return page.html();
    }
}
