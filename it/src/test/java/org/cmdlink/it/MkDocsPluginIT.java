package org.cmdlink.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses the MkDocs plugin from the wheel as a writer does. */
class MkDocsPluginIT {
    private static final String CONFIGURATION = """
            site_name: Kiln
            site_dir: target/site
            plugins: [search, cmdlink]
            markdown_extensions: [admonition, pymdownx.snippets, pymdownx.superfences, markdown_include.include]
            """;

    @TempDir
    Path folder;

    @Test
    void onlyLinksChange() throws Exception {
        SiteProject project = SiteComparison.assertOnlyLinksDiffer(
                folder,
                Map.of(
                        "mkdocs.yml",
                        CONFIGURATION.replace(", cmdlink", "⟦, cmdlink¦⟧")
                                + "theme: {name: material, font: false}\n⟦¦nav: [index.md, Use Undo here: b.md]⟧",
                        "docs/index.md",
                        """
                        ---
                        description: First [=save]_
                        ---
                        # Kiln

                        !!! note
                            ⟦[=save]_¦[Save](https://example.org/)⟧ and ⟦[=lref b]_¦[b](b.md)⟧, not `[=save]_` or [this](absent.md).

                        ## Then ⟦[*undo*](cmd:undo)¦[*undo*](https://example.org/)⟧

                        --8<-- "part.txt"

                        ```
                        --8<-- "⟦part¦sample⟧.txt"
                        ```
                        """,
                        "docs/b.md",
                        "# Use ⟦[=undo]_¦[Undo](https://example.org/)⟧ here\r\n\r\nText.\r\n",
                        "part.txt",
                        "Or ⟦[=undo]_¦[Undo](https://example.org/)⟧.\n",
                        "sample.txt",
                        "Or [=undo]_.\n"),
                site -> site.run("mkdocs", "build"),
                text -> text.equals("sitemap.xml.gz") ? "" : text);

        assertThat(project.read("target/site/b/index.html"))
                .contains("<h1 id=\"use-undo-here\">Use <a class=\"cmdlink\" href=\"#cmd:undo\">");
    }

    @Test
    void thePreviewFollowsEveryEditAndOutlivesMistakes() throws Exception {
        SiteProject project = new SiteProject(folder)
                .write(
                        "mkdocs.yml",
                        CONFIGURATION
                                + "strict: true\ntheme: {name: material, font: false}\nextra_javascript: [app.js]")
                .write("docs/app.js", "cmdlink.register('undo', () => document.body.append('Undone!'));")
                .write("docs/index.md", "[=save]_\n\n--8<-- \"parts/a.txt\"\n")
                .write("parts/a.txt", "Nothing yet.")
                .write("src/a.py", "");
        try (Preview preview = new Preview(project, "mkdocs", "serve", "-a", "127.0.0.1:PORT");
                Browser browser = new Browser()) {
            preview.awaitOutput("Serving on");
            browser.driver.get(preview.url);

            project.replace("docs/index.md", "[=save]_", "Now [=undo]_.");
            preview.awaitInPage(browser, ">Undo</a>.");
            browser.click("Undo");
            preview.awaitInPage(browser, "Undone!");

            project.write("parts/a.txt", "Then [=open src/a.py]_!");
            preview.awaitInPage(browser, ">Open</a>!");

            project.replace("cmdlink.yaml", "title: Undo", "titel: Undo");
            preview.awaitOutput("unknown key 'titel'");
            project.replace("cmdlink.yaml", "titel: Undo", "title: Take back");
            preview.awaitInPage(browser, ">Take back</a>.");

            Files.delete(project.folder.resolve("src/a.py"));
            preview.awaitOutput("parts/a.txt:1:6: ");

            project.write("docs/index.md", "[=svae]_ and [=save]_?");
            preview.awaitInPage(browser, ">Save</a>?");
            assertThat(preview.output())
                    .contains("docs/index.md:1:1: unknown command 'svae'")
                    .doesNotContain("Traceback");
        }
    }

    @Test
    void aDirtyBuildFollowsTheCatalog() throws Exception {
        SiteProject project = withPage("[=save]_");
        project.run("mkdocs", "build").assertSuccess();
        project.replace("cmdlink.yaml", "Save", "Keep");

        project.run("mkdocs", "build", "--dirty").assertSuccess();

        assertThat(project.read("target/site/index.html")).contains(">Keep</a>");
    }

    @Test
    void aWarningOnlyFailsAStrictBuild() throws Exception {
        SiteProject project = withPage("[=old]_");

        Tools.Exit exit = project.run("mkdocs", "build");

        exit.assertSuccess();
        assertThat(exit.output()).containsPattern("WARNING.*docs/index.md:1:1: .*\\[deprecated]");
        assertThat(project.run("mkdocs", "build", "--strict").status()).isNotZero();
    }

    @Test
    void itRunsFromAnotherFolder() throws Exception {
        SiteProject project = withPage("[=open cmdlink.yaml]_");
        List<Object> command = new ArrayList<>(project.command("mkdocs"));
        command.addAll(List.of("build", "--strict", "-f", project.folder.resolve("mkdocs.yml")));

        Tools.run(folder, command.toArray()).assertSuccess();

        assertThat(project.read("target/site/index.html")).contains("#cmd:open?path=cmdlink.yaml");
    }

    @Test
    void linkedAndIncludedFilesAreRewrittenForTheirPlace() throws Exception {
        SiteProject project = withPage("Text.")
                .write("docs/guide/steps.md", "Text.")
                .write("NOTES.md", "# Notes\n\n[=lref steps]_\n\n{!parts/greeting.txt!}\n")
                .write("parts/greeting.txt", "[=save]_ [=lref /index]_\n");
        Files.createSymbolicLink(project.folder.resolve("docs/guide/notes.md"), Path.of("../../NOTES.md"));

        project.run("mkdocs", "build", "--strict").assertSuccess();

        assertThat(project.read("target/site/guide/notes/index.html"))
                .contains("href=\"../steps/\">steps</a>", "href=\"#cmd:save\"", "href=\"../../\">index</a>")
                .doesNotContain("[=");
    }

    private SiteProject withPage(String text) throws IOException, InterruptedException {
        return new SiteProject(folder).write("mkdocs.yml", CONFIGURATION).write("docs/index.md", text);
    }
}
