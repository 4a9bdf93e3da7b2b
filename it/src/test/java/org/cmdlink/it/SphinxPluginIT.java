package org.cmdlink.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Uses the Sphinx extension from the wheel as a writer does. */
class SphinxPluginIT {
    private static final String CONFIGURATION = """
            extensions = ["myst_parser", "cmdlink.sphinx"]
            locale_dirs = ["locale"]
            project = "Python"
            """;

    private static final String INDEX = """
            Use [=undo]_ now
            ================

            First [=save]_, `then <cmd:save>`__ and [=open
            cmdlink.yaml]_. See [=lref b]_.

            ========== ========
            A [=save]_ [=open
                       docs]_
            ========== ========

            .. toctree::

               b
            """;

    private static final String MYST_PAGE = "# Or [=undo]_\n\n> Now [](cmd:save) and [=open\n> docs]_.\n";

    @TempDir
    Path folder;

    @Test
    void onlyLinksChange() throws Exception {
        SiteProject project = SiteComparison.assertOnlyLinksDiffer(
                folder,
                Map.of(
                        "docs/conf.py",
                        "extensions = ['myst_parser'⟦, 'cmdlink.sphinx'¦⟧]\nmyst_heading_anchors = 2\nhtml_copy_source = False",
                        "docs/index.rst",
                        """
                        Use ⟦[=undo]_¦`Undo <https://example.org/>`__⟧ now
                        =========================================

                        .. contents::

                        First ⟦[=open
                        docs]_¦`Open
                        <https://example.org/>`__⟧, not ``[=save]_``.

                        A :wrong:`role`.

                        Then ⟦`undo <cmd:undo>`__¦`undo <https://example.org/>`__⟧
                        -----------------------------------------

                        .. include:: ../part.txt

                        .. include:: ../⟦part¦sample⟧.txt
                           :literal:

                        .. csv-table::
                           :file: table.csv

                        .. toctree::

                           b
                        """,
                        "docs/table.csv",
                        "a,⟦[=save]_¦`Save <https://example.org/>`__⟧\n",
                        "docs/b.md",
                        """
                        # B

                        ## Use ⟦[=undo]_¦[Undo](https://example.org/)⟧ here

                        ⟦[=open
                        docs]_¦[Open](
                        https://example.org/)⟧

                        A {wrong}`role`.

                        ```{include} ../part.md
                        ```
                        """,
                        "part.md",
                        "⟦[=save]_¦[Save](https://example.org/)⟧\n\nAn {included}`role`.\n",
                        "part.txt",
                        "⟦[=save]_¦`Save <https://example.org/>`__⟧\n\nAn :included:`role`.\n",
                        "sample.txt",
                        "[=save]_\n\nAn :included:`role`.\n"),
                site -> {
                    Tools.Exit exit = site.run("sphinx", "-d", "target/doctrees", "docs", "target/site");
                    assertThat(exit.output())
                            .contains("index.rst:9: ", "part.txt:3: ", "part.md")
                            .containsPattern("b\\.md(\\.rst)?:8: ")
                            .doesNotContain("doctrees");
                    return new Tools.Exit(exit.status(), exit.output().replace("ERROR", "WARNING"));
                },
                text -> text.equals(".buildinfo") ? "" : text);

        assertThat(project.read("target/site/index.html"))
                .contains("id=\"use-undo-now\"", "href=\"#cmd:undo\">Undo</a> now");
    }

    @Test
    void messageIdsAreThoseOfTheSource() throws Exception {
        SiteProject project = withPages();
        project.run("sphinx", "-W", "-b", "gettext", "docs", "target/with").assertSuccess();
        project.replace("docs/conf.py", ", \"cmdlink.sphinx\"", "");
        project.run("sphinx", "-b", "gettext", "docs", "target/without").assertSuccess();

        for (String file : List.of("/index.pot", "/b.pot")) {
            assertThat(project.read("target/with" + file).replaceFirst("POT-Creation-Date.*", ""))
                    .contains("[=undo]_")
                    .isEqualTo(project.read("target/without" + file).replaceFirst("POT-Creation-Date.*", ""));
        }
    }

    @Test
    void aTranslationStaysTranslatedAndItsLinksWork() throws Exception {
        String header = "msgid \"\"\nmsgstr \"Content-Type: text/plain; charset=UTF-8\\n\"\n\n";
        SiteProject project = withPages()
                .write("docs/locale/fr/LC_MESSAGES/b.po", header + """
                        msgid "Now [](cmd:save) and [=open docs]_."
                        msgstr "Déjà [garder](cmd:save) et [=lref index]_."
                        """)
                .write("docs/locale/fr/LC_MESSAGES/index.po", header + """
                        msgid "Use [=undo]_ now"
                        msgstr "Voilà [=undo]_"

                        msgid "A [=save]_"
                        msgstr "Une [="
                        "save]_"
                        """);

        project.run("sphinx", "-W", "-D", "language=fr", "docs", "target/site").assertSuccess();

        assertThat(project.read("target/site/index.html"))
                .contains("id=\"use-undo-now\"")
                .containsPattern("<h1>Voilà <a [^>]*#cmd:undo")
                .containsPattern("Une <a [^>]*#cmd:save");
        assertThat(project.read("target/site/b.html"))
                .contains(">Voilà Undo</a>")
                .containsPattern("Déjà <a [^>]*#cmd:save\">garder</a> et <a [^>]*href=\"index.html\"");

        project.replace("docs/locale/fr/LC_MESSAGES/index.po", "\"save]_", "\"undo]_");
        project.run("sphinx", "-W", "-D", "language=fr", "docs", "target/site").assertSuccess();
        assertThat(project.read("target/site/index.html")).containsPattern("Une <a [^>]*#cmd:undo");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            latex | python.tex  | See {\\hyperref[\\detokenize{b::doc}]
            epub  | index.xhtml | See <a class="reference internal" href="b.xhtml">b</a>.
            man   | python.1    | See b\\&.
            text  | index.txt   | See b.
            """)
    void aCommandBecomesItsLabelWhereItCannotRun(String builder, String file, String pageLink) throws Exception {
        SiteProject project = withPages();
        // All builders share the parsed pages, as they do under "make".
        project.run("sphinx", "-W", "-d", "target/doctrees", "docs", "target/html")
                .assertSuccess();

        project.run("sphinx", "-d", "target/doctrees", "-b", builder, "docs", "target/site")
                .assertSuccess();

        assertThat(project.read("target/site/" + file).replace('\n', ' '))
                .contains("First Save, then and Open", pageLink)
                .doesNotContain("cmd:", "cmdlink");
    }

    @Test
    void anIncrementalBuildEqualsACleanOne() throws Exception {
        SiteProject project = withPages()
                .write("docs/b.md", MYST_PAGE + "\n```{include} ../a.txt\n```\n")
                .write("a.txt", "[=open b.txt]_")
                .write("b.txt", "");
        project.write("cmdlink.yaml", "").run("sphinx", "-d", "target/doctrees", "docs", "target/site");
        project.write("cmdlink.yaml", SiteProject.CATALOG)
                .run("sphinx", "-W", "-d", "target/doctrees", "docs", "target/site")
                .assertSuccess();
        project.replace("cmdlink.yaml", "title: Open", "title: Show");

        project.run("sphinx", "-W", "-j2", "-d", "target/doctrees", "docs", "target/site")
                .assertSuccess();
        project.run("sphinx", "-W", "-E", "-d", "target/doctrees", "docs", "target/clean")
                .assertSuccess();

        for (String page : List.of("/index.html", "/b.html")) {
            assertThat(project.read("target/site" + page))
                    .contains(">Show</a>")
                    .isEqualTo(project.read("target/clean" + page));
        }
        assertThat(project.run("sphinx", "-d", "target/doctrees", "docs", "target/site")
                        .output())
                .contains("0 added, 0 changed");

        Files.delete(project.folder.resolve("b.txt"));
        Tools.Exit exit = project.run("sphinx", "-d", "target/doctrees", "docs", "target/site");
        assertThat(exit.status()).isNotZero();
        assertThat(exit.output()).contains("a.txt:1: ERROR: ", "[missing-file]");
    }

    @Test
    void settingsThatAreComputedOrKeptElsewhereCount() throws Exception {
        SiteProject project = new SiteProject(folder)
                .write("conf/conf.py", """
                        extensions = "myst_parser cmdlink.sphinx".split()
                        exclude_patterns = [name + ".md" for name in ["draft"]]
                        myst_enable_extensions = ["substitution"]
                        myst_substitutions = {"one": "[=save]_", "two": "[=save]_ or [=undo]_"}
                        """)
                .write(
                        "docs/index.md",
                        "# A\n\n{{ one }} and {{ two }} and [ask](didact://?commandId=open&user=Path)\n")
                .write("docs/draft.md", "[=svae]_");

        project.run("sphinx", "-W", "-c", "conf", "docs", "target/site").assertSuccess();

        assertThat(project.read("target/site/index.html"))
                .contains(">Undo</a>", "href=\"#cmd:open\" data-cmdlink=\"{&quot;prompts")
                .doesNotContain("[=");
    }

    @Test
    void nothingOfTheRewritingShowsInTheSiteAndAPartialIncludeWorks() throws Exception {
        SiteProject project = new SiteProject(folder)
                .write("docs/conf.py", CONFIGURATION + """
                from docutils import nodes
                from docutils.parsers.rst import Directive

                class Show(Directive):
                    has_content = True
                    def run(self):
                        text = "\\n".join(self.content)
                        return [nodes.literal_block(text, text, language="text")]

                def setup(app):
                    app.add_directive("show", Show)
                """)
                .write("README.rst", "Use [=undo]_\n------------\n\n.. cut\n\nOr [=save]_\n-----------\n")
                .write("docs/index.rst", """
                Kiln
                ====

                .. toctree::

                   b

                .. include:: ../README.rst
                   :end-before: .. cut

                .. include:: ../README.rst
                   :start-after: .. cut
                """)
                .write(
                        "docs/b.md",
                        "# B\n\n```{show}\n[Save](cmd:save)\n```\n\n```{admonition} Try [this](cmd:undo)\nText.\n```\n");

        project.run("sphinx", "-W", "-d", "target/doctrees", "docs", "target/site")
                .assertSuccess();

        assertThat(project.read("target/site/index.html")).contains("#cmd:undo", "#cmd:save");
        assertThat(project.read("target/site/b.html")).contains("[Save](cmd:save)", "admonition-try-this-cmd-undo");
        assertThat(project.filesIn("target/site").values()).noneMatch(text -> text.matches("(?s).*cmdlink.invalid.*"));
        assertThat(project.read("target/site/searchindex.js")).doesNotContain("invalid");
        assertThat(project.write("docs/b.md", "# B\n\n[=old]_")
                        .run("sphinx", "docs", "target/site")
                        .output())
                .containsOnlyOnce("deprecated]");
    }

    private SiteProject withPages() throws IOException, InterruptedException {
        return new SiteProject(folder)
                .write("docs/conf.py", CONFIGURATION)
                .write("docs/index.rst", INDEX)
                .write("docs/b.md", MYST_PAGE);
    }
}
