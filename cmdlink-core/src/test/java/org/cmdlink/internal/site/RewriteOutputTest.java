package org.cmdlink.internal.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cmdlink.Link;
import org.cmdlink.Settings;
import org.cmdlink.testing.Sandbox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code rewrite} leaves for a site's generator. The generators themselves run in {@code SitesIT}. */
class RewriteOutputTest {
    @TempDir
    Path folder;

    private Sandbox project;

    @BeforeEach
    void declareCommands() {
        project = new Sandbox(folder).write("cmdlink.yaml", """
                commands:
                  run: {parameters: [{name: what}]}
                  lref: {label: Page, href: "{page}", parameters: [{name: page, type: page}]}
                """);
    }

    @Test
    void theUserIsToldHowToInstallAMissingPlugin() {
        project.write("mkdocs.yml", "site_name: A")
                .write("docs/a.md", "[=run a]_")
                .rewrite("html");

        assertThat(project.console())
                .contains(
                        "mkdocs.yml: this site shows its command links as raw text until you install",
                        "plugins: [cmdlink]");
        assertThat(project.path("out/cmdlink_mkdocs.py")).exists();
    }

    @Test
    void attributesStayOnTheirLinkAndSamplesKeepTheirBytes() throws IOException {
        String sample = "\n\n    ```\n    [a](cmd:run)\n    ```\n<!-- [a](cmd:run) -->\n";
        project.write(
                        "mkdocs.yml",
                        "markdown_extensions: [admonition, attr_list, pymdownx.superfences]\nhooks: [out/cmdlink_mkdocs.py]")
                .write("docs/a.md", "!!! note\n    [a](cmd:run){ .md-button } [=lref sub/b#c]_" + sample)
                .write("docs/sub/b.md", "# C")
                .rewrite("html");

        assertThat(project.read("out/docs/a.md"))
                .isEqualTo("!!! note\n    [a](#cmd:run){ .md-button } [Page](sub/b.md#c)" + sample);
        assertThat(project.console()).doesNotContain("until you add");
    }

    @Test
    void aLinkThatTheGeneratorWouldLeaveRawIsAProblem() {
        project.write("mkdocs.yml", "hooks: [out/cmdlink_mkdocs.py]").write("docs/a.html", "<a href='cmd:run'>a</a>");

        assertThat(Sandbox.problems(project.rewrite("html"))).containsExactly("docs/a.html:1 unsupported-by-target");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            hugo.toml            | content | {{< param "a b" >}}  | {{< relref "/b.md" >}}
            _config.yml          | docs    | {{ page.a, default }} | {% link docs/b.md %}
            """)
    void aTemplateStaysAndAPageIsTheGeneratorsOwnReference(
            String configuration, String pages, String template, String reference) throws IOException {
        project.write(configuration, configuration.endsWith("toml") ? "baseURL = '/'" : "title: A")
                .write(pages + "/a.md", "---\n---\n[a](cmd:run?what=" + template + ") [=lref b]_")
                .write(pages + "/b.md", "---\n---\n")
                .rewrite("html");

        assertThat(project.read("out/" + pages + "/a.md")).contains("#cmd:run?what=" + template, reference);
    }

    @ParameterizedTest
    @CsvSource({"hugo.toml, content/manual.pdf", "_config.yml, _data/nav.yml"})
    void aGeneratorThatBuildsFromTheCopyFindsAllItsFilesThere(String configuration, String other) {
        project.write(configuration, "")
                .write(other, "")
                .write("content/a.md", "[=run a]_")
                .rewrite("html");
        assertThat(project.path("out/" + other)).exists();
    }

    @Test
    void aHookThatIsCommentedOutCountsAsMissing() {
        project.write("docs/conf.py", "extensions = []\n# extensions.append('cmdlink_sphinx')")
                .write("docs/a.rst", "[=run a]_")
                .rewrite("html");
        assertThat(project.console()).contains("extensions.append(\"cmdlink.sphinx\")");
    }

    @Test
    void hugosRawHtmlMayBeAllowedInAFileOfItsOwn() throws IOException {
        project.write("config/_default/hugo.toml", "")
                .write("config/_default/markup.toml", "[goldmark.renderer]\nunsafe = true")
                .write("content/a.md", "[=run a]_")
                .rewrite("html");
        assertThat(project.read("out/content/a.md")).contains("<a class=");
    }

    @Test
    void theSettingOverridesWhatIsFound() {
        project.write("mkdocs.yml", "markdown_extensions: [admonition]")
                .write("config/other.yml", "docs_dir: ../manual\nmarkdown_extensions: [admonition]")
                .write("docs/a.md", "!!! note\n\n    [=run a]_")
                .write("manual/a.md", "!!! note\n\n    [=run a]_");

        assertThat(linkedFiles(project.settings())).containsExactly("docs/a.md");
        assertThat(linkedFiles(project.settings().site(List.of("none")))).isEmpty();
        assertThat(linkedFiles(project.settings().site(List.of("mkdocs:config/other.yml"))))
                .containsExactly("manual/a.md");
        assertThatThrownBy(() -> linkedFiles(project.settings().site(List.of("mkdoc"))))
                .hasMessageContaining("mkdocs");
    }

    private List<String> linkedFiles(Settings settings) {
        return project.cmdlink(settings).verify().links().stream()
                .map(Link::file)
                .toList();
    }

    @Test
    void aDefinitionInASnippetIsRewrittenThereAndItsUsesInThePageStay() throws IOException {
        project.write("mkdocs.yml", "markdown_extensions: [{pymdownx.snippets: {auto_append: [docs/links.txt]}}]")
                .write("docs/a.md", "Some text that is longer than the snippet, and then [a link][run].\n")
                .write("docs/links.txt", "[run]: cmd:run\n")
                .rewrite("html");

        assertThat(project.read("out/docs/links.txt")).isEqualTo("[run]: #cmd:run\n");
        assertThat(project.read("out/docs/a.md")).endsWith("[a link][run].\n");
    }
}
