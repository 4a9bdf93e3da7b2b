package org.cmdlink.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses the MkDocs plugin beside Material's features, and beside hooks that do what well-known plugins do. */
class MkDocsNeighboursIT {
    private static final String CONFIGURATION = "site_name: Kiln\nsite_dir: target/site\nhooks: [other.py]\n";

    @TempDir
    Path folder;

    @Test
    void aPluginThatChangesThePageFirstLeavesItsLinksWorking() throws Exception {
        SiteProject project = project("plugins: [cmdlink]", """
                        @event_priority(10000)
                        def on_page_markdown(markdown, **_):
                            return markdown.replace("NOTE", "Included.")
                        """).write("docs/index.md", "NOTE [=save]_");

        project.run("mkdocs", "build", "--strict").assertSuccess();

        assertThat(project.read("target/site/index.html"))
                .contains("Included. <a class=\"cmdlink\" href=\"#cmd:save\">");
    }

    @Test
    void generatedPagesCanBeLinkedToAndMayExtendRealOnes() throws Exception {
        SiteProject project = project("plugins: [cmdlink]", """
                        def on_files(files, config):
                            real = files.get_file_from_path("index.md")
                            files.remove(real)
                            files.append(File.generated(config, "index.md", content=real.content_string + " More."))
                            files.append(File.generated(config, "api/a.md", content="[Undo](cmd:undo)"))
                        """).write("docs/index.md", "[=lref api/a]_ [=save]_");

        project.run("mkdocs", "build", "--strict").assertSuccess();

        assertThat(project.read("target/site/index.html")).contains("href=\"api/a/\">a</a>", ">Save</a> More.");
        assertThat(project.read("target/site/api/a/index.html")).contains("href=\"#cmd:undo\"");
    }

    @Test
    void aSecondPassForATranslationLosesNoPageAndMayLinkToAFallback() throws Exception {
        SiteProject project = project("plugins: [cmdlink]", """
                        from mkdocs import utils
                        from mkdocs.commands.build import build
                        language = "en"

                        @event_priority(-100)
                        def on_files(files, **_):
                            for file in files.documentation_pages():
                                own = f"{language}/{file.name}.md"
                                if file.src_uri != own and (language == "en" or files.get_file_from_path(own)):
                                    files.remove(file)
                                file.dest_uri = language + file.dest_uri[2:]
                                for cached in ("abs_dest_path", "url"):
                                    vars(file).pop(cached, None)

                        def on_post_build(config):
                            global language
                            if language == "en":
                                language, utils.clean_directory = "fr", lambda folder: None
                                build(config)
                        """)
                .write("docs/en/a.md", "[=save]_")
                .write("docs/en/b.md", "Only in English.")
                .write("docs/fr/a.md", "[=undo]_ [=lref b]_");

        project.run("mkdocs", "build", "--strict").assertSuccess();

        assertThat(project.read("target/site/en/a/index.html")).contains("#cmd:save");
        assertThat(project.read("target/site/fr/a/index.html")).contains("#cmd:undo", "href=\"../b/\">b</a>");
    }

    @Test
    void draftsAreOnlyCheckedInThePreview() throws Exception {
        SiteProject project = project(
                        "plugins: [blog, cmdlink]\ntheme: {name: material, font: false}\ndraft_docs: next.md", "")
                .write("docs/index.md", "Text.")
                .write("docs/next.md", "[=later]_")
                .write("docs/blog/posts/a.md", "---\ndate: 2026-01-01\ndraft: true\n---\n[=soon]_");

        project.run("mkdocs", "build", "--strict").assertSuccess();
        project.run(List.of(Tools.CMDLINK), "verify").assertSuccess();
        try (Preview preview = new Preview(project, "mkdocs", "serve", "-a", "127.0.0.1:PORT")) {
            preview.awaitOutput("Serving on");
            assertThat(preview.output()).contains("unknown command 'later'", "unknown command 'soon'");
        }
        Tools.Exit exit = project.write("docs/index.md", "[=lref next]_").run("mkdocs", "build");
        assertThat(exit.status()).isNotZero();
        assertThat(exit.output()).containsPattern("index.md:1:1: .*\\[missing-file]");
    }

    @Test
    void relativeSnippetsFencesAndAttributeListsStayAsTheyAre() throws Exception {
        SiteProject project = project(
                        "plugins: [cmdlink]\nmarkdown_extensions: [attr_list, pymdownx.superfences, {pymdownx.snippets: {base_path: !relative }}]",
                        "")
                .write("docs/a.txt", "[Undo](cmd:undo)")
                .write(
                        "docs/index.md",
                        "[Save](cmd:save){ data-preview }\n\n--8<-- \"a.txt\"\n\n```markdown {title=\"a.md\"}\nA\n\n[B](cmd:b)\n```\n");

        project.run("mkdocs", "build", "--strict").assertSuccess();

        assertThat(project.read("target/site/index.html"))
                .contains("#cmd:save", "#cmd:undo", "cmd:b<")
                .doesNotContain("{ data-preview }");
    }

    @Test
    void withInstantNavigationAClickRunsItsCommandInAnExcerptAndInAPage() throws Exception {
        SiteProject project = project("""
                        site_url: https://example.org/
                        plugins: [blog, cmdlink]
                        theme: {name: material, font: false, features: [navigation.instant]}
                        extra_javascript: [app.js]
                        """, "")
                .write(
                        "docs/app.js",
                        "cmdlink.register('*', (values, { name }) => document.body.append(`Ran ${name}.`));")
                .write("docs/index.md", "[=save]_ [The news](blog/index.md)")
                .write("docs/blog/index.md", "# Blog")
                .write("docs/blog/posts/a.md", "---\ndate: 2026-01-01\n---\n# News\n\n[=undo]_\n\n<!-- more -->\n");

        try (Preview preview = new Preview(project, "mkdocs", "serve", "-a", "127.0.0.1:PORT");
                Browser browser = new Browser()) {
            preview.awaitOutput("Serving on");
            browser.driver.get(preview.url);
            preview.awaitInPage(browser, "/#cmd:save");
            browser.click("Save");
            preview.awaitInPage(browser, "Ran save.");
            browser.click("The news");
            preview.awaitInPage(browser, "#cmd:undo");
            browser.click("Undo");
            preview.awaitInPage(browser, "Ran undo.");
        }
    }

    @Test
    void aKilledCheckIsReportedAndThePreviewStillFollowsTheCatalog() throws Exception {
        SiteProject project = project("plugins: [cmdlink]", """
                        import os, signal, threading

                        def on_pre_build(config):
                            if os.path.exists("kill"):
                                os.remove("kill")
                                process = config.plugins["cmdlink"]._checker._process
                                process.send_signal(signal.SIGSTOP)
                                threading.Timer(1, process.kill).start()
                        """).write("docs/index.md", "[=save]_");

        try (Preview preview = new Preview(project, "mkdocs", "serve", "-a", "127.0.0.1:PORT")) {
            preview.awaitOutput("Serving on");
            project.write("kill", "").write("docs/index.md", "[=undo]_");
            preview.awaitOutput("cmdlink could not run");
            project.replace("cmdlink.yaml", "undo:", "redo:");
            preview.awaitOutput("unknown command 'undo'");
            assertThat(preview.output()).doesNotContain("Traceback");
        }
    }

    private SiteProject project(String configuration, String hook) throws IOException, InterruptedException {
        return new SiteProject(folder)
                .write("mkdocs.yml", CONFIGURATION + configuration)
                .write(
                        "other.py",
                        "from mkdocs.plugins import event_priority\nfrom mkdocs.structure.files import File\n" + hook);
    }
}
