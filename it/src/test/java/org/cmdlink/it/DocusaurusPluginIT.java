package org.cmdlink.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses the Docusaurus plugin from the npm package as a writer does. */
class DocusaurusPluginIT {
    private static final String CONFIGURATION = """
            import cmdlink from "cmdlink/docusaurus";
            export default cmdlink({
              title: "Kiln", url: "https://example.org", baseUrl: "/", onBrokenAnchors: "throw",
              presets: [["classic", {docs: {routeBasePath: "/", path: ["man", "ual"].join("")}, blog: {feedOptions: {type: "rss"}}}]],
            });
            """;

    /** The character that follows a link which is a paragraph by itself, as the comparison reads it. */
    private static final String WORD_JOINER = new String("\u2060".getBytes(UTF_8), StandardCharsets.ISO_8859_1);

    @TempDir
    Path folder;

    @Test
    void onlyLinksChange() throws Exception {
        String save = "⟦[=save]_¦<a href=\"https://example.org/\">Save</a>⟧";
        SiteProject project = SiteComparison.assertOnlyLinksDiffer(
                folder,
                Map.of(
                        "package.json",
                        "{}",
                        "docusaurus.config.js",
                        CONFIGURATION.replace("default cmdlink", "default ⟦cmdlink¦⟧"),
                        "manual/index.md",
                        "import Notes from '../NOTES.md';\n\n# Kiln\n\nFirst " + save
                                + " and ⟦[=lref b]_¦[b](./b.md)⟧, not `[=a]`.\n\n<Notes />\n",
                        "manual/b.md",
                        "---\ntitle: B\n---\n\nText.\n\n## Then " + save
                                + " it\n\n⟦[=undo]_¦<p><a href=\"https://example.org/\">Undo</a></p>⟧\n",
                        "NOTES.md",
                        "Or " + save + ".\n",
                        "blog/2026-01-01-news.md",
                        "# News\n\nNow " + save + ".\n\n{/* truncate */}\n"),
                site -> site.run("docusaurus", "build", "--no-minify", "--out-dir=target/site"),
                // The scripts hold the compiled pages. Without cmdlink, the table of contents keeps an empty tag.
                text -> text.startsWith("assets/js/")
                        ? ""
                        : text.replaceAll("\\.[0-9a-f]{8}\\.js", ".js")
                                .replace("Then <a>Save</a>", "Then Save")
                                .replace(WORD_JOINER, ""));

        assertThat(project.read("target/site/b/index.html")).contains(">Then Save it</a>", "id=\"then-save-it\"");
        assertThat(project.read("target/site/blog/rss.xml")).contains("<description><![CDATA[Now Save.]]>");

        // webpack's cache has the pages now.
        project.replace("cmdlink.yaml", "Save", "Keep")
                .run("docusaurus", "build", "--no-minify", "--out-dir=target/site")
                .assertSuccess();
        assertThat(project.read("target/site/index.html"))
                .contains(">Keep</a> and", ">Keep</a>.")
                .doesNotContain("Save");
    }

    @Test
    void thePreviewFollowsEveryEditAndOutlivesMistakes() throws Exception {
        SiteProject project = new SiteProject(folder)
                .write("package.json", "{}")
                .write("docusaurus.config.js", CONFIGURATION.replace("title:", "scripts: ['/app.js'], title:"))
                .write("static/app.js", "cmdlink.register('undo', () => document.body.append('Undone!'));")
                .write("manual/index.md", "import Part from './_part.md';\n\n# Use [=undo]_\n\n[=save]_\n\n<Part />\n")
                .write("manual/_part.md", "Nothing yet.")
                .write("src/a.py", "");
        try (Preview preview =
                        new Preview(project, "docusaurus", "start", "--no-open", "--host=127.0.0.1", "--port=PORT");
                Browser browser = new Browser()) {
            preview.awaitOutput("compiled successfully");
            browser.driver.get(preview.url);
            preview.awaitInPage(browser, ">Use Undo<");

            project.replace("manual/index.md", "[=save]_", "Now [=undo]_.");
            preview.awaitInPage(browser, ">Undo</a>.");
            browser.click("Undo");
            preview.awaitInPage(browser, "Undone!");

            project.write("manual/_part.md", "Then [=open src/a.py]_!");
            preview.awaitInPage(browser, ">Open</a>!");

            project.replace("cmdlink.yaml", "title: Undo", "titel: Undo");
            preview.awaitOutput("unknown key 'titel'");
            project.replace("cmdlink.yaml", "titel: Undo", "title: Take back");
            preview.awaitInPage(browser, ">Take back</a>.");
            preview.awaitInPage(browser, ">Use Take back<");

            Files.delete(project.folder.resolve("src/a.py"));
            preview.awaitOutput("manual/_part.md:1:6: ");

            project.replace("manual/index.md", "Now [=undo]_.", "[=svae]_ and [=save]_?");
            preview.awaitInPage(browser, ">Save</a>?");
            assertThat(preview.output()).containsOnlyOnce("manual/index.md:5:1: unknown command 'svae'");
        }
    }
}
