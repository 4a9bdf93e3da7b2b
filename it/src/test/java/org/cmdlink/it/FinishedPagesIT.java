package org.cmdlink.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Puts links into places that only the finished page shows, in each generator. */
class FinishedPagesIT {
    private static final String CATALOG = SiteProject.CATALOG + "  say: {parameters: [{name: from}]}\n";

    @TempDir
    Path folder;

    @Test
    void mkdocs() throws Exception {
        SiteProject project = project()
                .write("mkdocs.yml", """
                        site_name: Kiln
                        site_dir: target/site
                        theme: {name: material, font: false, custom_dir: overrides}
                        nav: [index.md, a/b.md, {Run: "cmd:say?from=nav"}]
                        plugins: [cmdlink]
                        hooks: [other.py]
                        markdown_extensions: [pymdownx.blocks.admonition, pymdownx.snippets]
                        """)
                .write("overrides/main.html", """
                        {% extends "base.html" %}{% block announce %}
                        <a href="cmd:say?from=theme">A</a> <a href="#cmd:{{ 'save' }}">B</a> <a href="cmd:lref?page=/index">Home</a>
                        {% endblock %}""")
                .write("other.py", """
                        def on_page_markdown(markdown, **_):
                            return markdown + "\\n\\n[More](cmd:say?from=plugin) or [=undo]_"
                        """)
                .write("part.txt", "[One](cmd:say?from=range)\nTwo\nThree\n")
                .write("docs/static.html", "<html><head></head><a href='cmd:say?from=static'>A</a>")
                .write("docs/a/b.md", "/// note | [Title](cmd:say?from=block)\n///\n\n--8<-- \"part.txt:1:1,3:3\"\n")
                .write("docs/index.md", "\\[=save]_\n\n<!-- cmdlink-ignore -->\n[Soon](cmd:future)");

        Tools.Exit exit = project.run("mkdocs", "build", "--strict");

        exit.assertSuccess();
        assertThat(project.read("target/site/a/b/index.html"))
                .contains(
                        "#cmd:say?from=nav",
                        "#cmd:say?from=theme",
                        "#cmd:say?from=plugin",
                        "#cmd:say?from=block",
                        "#cmd:say?from=range",
                        "href=\"../../\">Home")
                .doesNotContain("href=\"cmd:");
        assertThat(project.read("target/site/static.html"))
                .contains("<script src=\"cmdlink.js\">", "#cmd:say?from=static");
        assertThat(exit.output())
                .containsOnlyOnce("shows [=undo]_ as text")
                .doesNotContain("[=save]_")
                .containsOnlyOnce("cmdlink: Checked ");

        exit = project.replace("overrides/main.html", "'save'", "'svae'").run("mkdocs", "build");
        assertFailsOnce(
                exit,
                "docs/index.md: the link #cmd:svae in the finished page (also in 2 other pages): unknown command 'svae'");
    }

    @Test
    void sphinx() throws Exception {
        SiteProject project = project()
                .write(
                        "kiln.py",
                        "def fire():\n    \"\"\"Try `this <cmd:say?from=docstring>`_ and `that <cmd:open?path=a.txt>`_.\"\"\"\n")
                .write("a.txt", "")
                .write("docs/conf.py", """
                        import os, sys
                        sys.path.insert(0, os.path.abspath(".."))
                        extensions = ["cmdlink.sphinx", "myst_parser", "sphinx_design", "sphinx.ext.autodoc", "sphinx.ext.extlinks"]
                        extlinks = {"say": ("cmd:say?from=%s", "%s"), "page": ("cmd:lref?page=%s", "%s")}
                        myst_enable_extensions = ["colon_fence"]
                        rst_epilog = "".join(["`End <cm", "d:say?from=epilog>`__"])
                        """)
                .write("docs/a/b.md", "# B\n\n:::note\n[Note](cmd:say?from=fence)\n:::\n")
                .write("docs/index.rst", """
                        Kiln
                        ====

                        :say:`role` and :page:`a/b`

                        .. autofunction:: kiln.fire

                        .. button-link:: cmd:say?from=button

                           Go

                        .. toctree::

                           a/b
                        """);

        project.run("sphinx", "-W", "docs", "target/site").assertSuccess();

        assertThat(project.read("target/site/index.html"))
                .contains(
                        "#cmd:say?from=role",
                        "#cmd:say?from=docstring",
                        "#cmd:say?from=button",
                        "#cmd:say?from=epilog",
                        "href=\"a/b.html\">a/b<")
                .doesNotContain("href=\"cmd:");
        assertThat(project.read("target/site/a/b.html")).contains("#cmd:say?from=fence");
        project.run("sphinx", "-W", "-b", "latex", "docs", "target/latex").assertSuccess();
        assertThat(project.filesIn("target/latex").values()).noneMatch(text -> text.contains("{cmd:"));

        // No source changes from here on, so Sphinx sees no reason to write a page.
        Files.delete(project.folder.resolve("a.txt"));
        for (int build = 0; build < 2; build++) {
            assertFailsOnce(
                    project.run("sphinx", "docs", "target/site"),
                    "the link cmd:open?path=a.txt in the finished page: ");
        }
    }

    @Test
    void antora() throws Exception {
        SiteProject project = project()
                .write("playbook.yml", """
                        content: {sources: [{url: ., branches: HEAD, start_path: docs}]}
                        ui: {bundle: {url: ./ui}}
                        output: {dir: target/site}
                        runtime: {log: {format: pretty}}
                        antora: {extensions: [cmdlink/antora]}
                        asciidoc: {attributes: {of-playbook: "link:cmd:say?from=playbook[Playbook]"}}
                        """)
                .write(
                        "ui/layouts/default.hbs",
                        "<head></head><a href=\"cmd:say?from=layout\">A</a>{{{page.contents}}}")
                .write(
                        "docs/antora.yml",
                        "name: ROOT\nversion: ~\nasciidoc: {attributes: {of-component: 'link:cmd:say?from=component[Component]'}}")
                .write("docs/modules/ROOT/pages/index.adoc", "= A\n\n{of-playbook} and {of-component}");

        project.run("antora", "--log-failure-level=warn", "playbook.yml").assertSuccess();

        assertThat(project.read("target/site/index.html"))
                .contains("#cmd:say?from=playbook", "#cmd:say?from=component", "#cmd:say?from=layout")
                .containsOnlyOnce("cmdlink.js");
        Tools.Exit exit = project.replace("playbook.yml", "cmd:say", "cmd:sya").run("antora", "playbook.yml");
        assertFailsOnce(exit, "unknown command 'sya'");
        assertThat(exit.output()).contains("docs/modules/ROOT/pages/index.adoc");
    }

    @Test
    void docusaurus() throws Exception {
        SiteProject project = project()
                .write("package.json", "{}")
                .write("docusaurus.config.js", """
                        import cmdlink from "cmdlink/docusaurus";
                        export default cmdlink({
                          title: "Kiln", url: "https://example.org", baseUrl: "/", onBrokenAnchors: "throw",
                          presets: [["classic", {docs: {routeBasePath: "/"}, blog: false}]],
                          themeConfig: {announcementBar: {content: '<a href="cmd:say?from=bar">Bar</a>'}},
                        });
                        """)
                .write("docs/index.md", "# A\n\n:::note[Try [this](cmd:say?from=title)]\n\nText.\n\n:::\n")
                .write("src/pages/b.tsx", "export default () => <a href=\"cmd:say?from=page\">Page</a>;");

        project.run("docusaurus", "build", "--no-minify", "--out-dir=target/site")
                .assertSuccess();

        assertThat(project.read("target/site/index.html")).contains("#cmd:say?from=bar", "#cmd:say?from=title");
        assertThat(project.read("target/site/b/index.html"))
                .contains("#cmd:say?from=page")
                .containsOnlyOnce("cmdlink.js");
        project.replace("src/pages/b.tsx", "cmd:say", "cmd:sya");
        assertFailsOnce(
                project.run("docusaurus", "build", "--no-minify", "--out-dir=target/site"),
                "src/pages/b.tsx: the link cmd:sya?from=page in the finished page");
    }

    @ParameterizedTest
    @CsvSource({"hugo, content/_index.md, --noBuildLock", "jekyll, index.md, build --destination public"})
    void aGeneratorWithoutAPlugin(String generator, String page, String arguments) throws Exception {
        SiteProject project = project()
                .write(generator.equals("hugo") ? "hugo.toml" : "_config.yml", "")
                .write("layouts/index.html", "<head></head>{{ .Content }}")
                .write("_layouts/page.html", "<head></head>{{ content }}")
                .write(page, "---\nlayout: page\n---\n[Say](cmd:say?from=page)");
        project.run(List.of(Tools.find(generator)), arguments.split(" ")).assertSuccess();
        String[] rewrite = {"rewrite", "public", "--output-directory", "target/site"};

        project.run(List.of(Tools.CMDLINK), rewrite).assertSuccess();

        assertThat(project.read("target/site/index.html"))
                .contains("<script src=\"cmdlink.js\">", "href=\"#cmd:say?from=page\"");
        assertThat(project.read("target/site/cmdlink.js")).contains("\"say\"");
        assertFailsOnce(
                project.replace("cmdlink.yaml", "say:", "tell:").run(List.of(Tools.CMDLINK), rewrite),
                "unknown command 'say'");
    }

    private SiteProject project() throws IOException, InterruptedException {
        return new SiteProject(folder).write("cmdlink.yaml", CATALOG);
    }

    private static void assertFailsOnce(Tools.Exit exit, String message) {
        assertThat(exit.output()).containsOnlyOnce(message).doesNotContain("Traceback");
        assertThat(exit.status()).isNotZero();
    }
}
