package org.cmdlink.flexmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vladsch.flexmark.ext.tables.TablesExtension;
import com.vladsch.flexmark.html.HtmlRenderer;
import com.vladsch.flexmark.parser.Parser;
import com.vladsch.flexmark.util.ast.Document;
import com.vladsch.flexmark.util.misc.Extension;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cmdlink.BrokenLinksException;
import org.cmdlink.CmdlinkException;
import org.cmdlink.catalog.Catalog;
import org.cmdlink.catalog.CatalogFactory;
import org.cmdlink.catalog.Command;
import org.cmdlink.catalog.Parameter;
import org.cmdlink.catalog.ParameterType;
import org.cmdlink.testing.Html5;
import org.cmdlink.testing.Sandbox;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CmdlinkExtensionTest {
    @TempDir
    Path folder;

    @AfterEach
    void forgetTheProgramsCatalogs() {
        CatalogFactory.clear();
    }

    @Test
    void rewritesEveryFormOfLinkAndKeepsLabels() {
        Sandbox.withApp(folder);

        String html = render(extension(), """
                Go![=fileref src/pkg/__init__.py]_ [*a* [b]](<cmd:app.open?x y> "t") [][r] <cmd:app.save> <a href=cmd:app.save>c</a> `[=nope]_`

                > <div>
                > <a href="cmd:app.save">d</a>

                | h |
                |---|
                | [e][r] |

                [r]: :lref:../index
                """);

        assertThat(Html5.links(html))
                .extracting(link -> link.attr("href") + " " + link.html())
                .containsExactly(
                        "https://example.org/src/src/pkg/__init__.py __init__.py",
                        "#cmd:app.open?what=x%20y <em>a</em> [b]",
                        "../index.html ",
                        "#cmd:app.save Save",
                        "#cmd:app.save c",
                        "#cmd:app.save d",
                        "../index.html e");
        assertThat(html).contains("Go!<a", "title=\"t\"", "<code>[=nope]_</code>", "<td><a");
    }

    @Test
    void failsOnABrokenLinkUnlessToldNotTo() {
        Sandbox.withApp(folder);

        assertThatThrownBy(() -> render(extension(), "\n[=app.svae]_"))
                .isInstanceOf(BrokenLinksException.class)
                .hasMessageContaining("docs/a.md:2:1: error:");

        Document document = Parser.builder()
                .extensions(List.of(extension().withFailOn("never")))
                .build()
                .parse("[=app.svae]_");
        assertThat(CmdlinkExtension.resultOf(document).map(Sandbox::problems))
                .contains(List.of("docs/a.md:1 unknown-command"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        imports: [app.yaml]                  | app.yaml           | commands: {save: {}}
        imports: [{files: "src/**.txt"}]     | src/old/ids.txt    | save
        imports: [{files: "src/**.txt"}]     | src/old/new/a.txt  | save
        imports: [src, app.yaml]             | src/cmdlink.yaml   | commands: {save: {}}
        closed: true                         | src/old/plugin.xml | <plugin><extension point='org.eclipse.ui.commands'><command id='save'/></extension></plugin>
        """)
    void seesAChangeToAnyFileThatDeclaresCommands(String catalog, String file, String text) {
        Sandbox project = new Sandbox(folder)
                .write("cmdlink.yaml", catalog)
                .write("app.yaml", "commands: {a: {}}")
                .write("src/old/ids.txt", "a")
                .write("src/old/plugin.xml", "<plugin/>");
        CmdlinkExtension extension = extension();
        assertThatThrownBy(() -> render(extension, "[x](cmd:save)")).isInstanceOf(BrokenLinksException.class);
        project.write(file, text);
        assertThat(render(extension, "[x](cmd:save)")).contains("#cmd:save");
    }

    @Test
    void usesTheCatalogFactoryAndSeesItsChanges() {
        CmdlinkExtension extension = extension().withTarget("js");
        Catalog catalog = new Catalog();
        catalog.addIds("views", List.of("tasks"));
        catalog.addCommand(
                "show",
                Command.titled("Show \"😀\"")
                        .withParameters(Parameter.of("view", ParameterType.ID)
                                .withSet("views")
                                .required()));
        CatalogFactory.getInstance().setCatalog(catalog);

        assertThat(render(extension, "[=show tasks]_"))
                .contains("javascript:cmdlink.run(%22show%22", "Show &quot;😀&quot;");
        assertThatThrownBy(() -> render(extension, "[=show log]_")).hasMessageContaining("unknown id 'log'");
        catalog.addCommand("http", Command.titled("Web").withScheme());
        assertThatThrownBy(() -> render(extension, "Text."))
                .isInstanceOf(CmdlinkException.class)
                .hasMessageStartingWith("CatalogFactory: 'http' is a public scheme");
    }

    @Test
    void rewriteUsesTheExtensionToRenderWholePages() throws IOException {
        Sandbox sandbox = Sandbox.withApp(folder)
                .write(
                        "a.md",
                        "---\nx: 1\n---\n# A < B_c\n\n*Status*{#s} [=app.set at=s]_ [Home](index.md#top) [Web](https://e.org/a.md)\n");

        sandbox.cmdlink(sandbox.settings().markdownToHtml(true).outputDirectory("out"))
                .rewrite();

        String page = sandbox.read("out/a.html");
        assertThat(page)
                .startsWith("<!DOCTYPE html>")
                .contains("<title>A &lt; B_c</title>", "<h1 id=\"a--b_c\">", "<em id=\"s\">")
                .doesNotContain("x: 1");
        assertThat(Html5.hrefs(page)).containsExactly("#cmd:app.set?at=s", "index.html#top", "https://e.org/a.md");
        assertThat(sandbox.path("out/a.md")).doesNotExist();
    }

    private CmdlinkExtension extension() {
        return CmdlinkExtension.create().withDocument(folder.resolve("docs/a.md"));
    }

    private static String render(CmdlinkExtension extension, String markdown) {
        List<Extension> extensions = List.of(extension, TablesExtension.create());
        return HtmlRenderer.builder()
                .extensions(extensions)
                .build()
                .render(Parser.builder().extensions(extensions).build().parse(markdown));
    }
}
