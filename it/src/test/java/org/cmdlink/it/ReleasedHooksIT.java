package org.cmdlink.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Sites that load a hook which {@code rewrite} writes keep working in later releases. Each test configures its generator
 * with the lines that a released manual gave, so never edit those lines.
 */
class ReleasedHooksIT {
    private static final String REWRITTEN_LINK = "#cmd:greet?name=Ada";

    @TempDir
    Path folder;

    @BeforeEach
    void declareACommand() throws IOException {
        write("cmdlink.yaml", "commands: {greet: {parameters: [{name: name}]}}");
    }

    @Test
    void mkDocsBuildsWithItsHook() throws Exception {
        write("mkdocs.yml", "site_name: A\nsite_dir: target/site\nhooks: [target/cmdlink/docs/cmdlink_mkdocs.py]");
        write("docs/index.md", "[=greet Ada]_");

        rewriteAndRun(Tools.find("mkdocs"), "build", "--strict");

        assertThatLinkAndScriptArePublished("index.html", "cmdlink.js");
    }

    @Test
    void sphinxBuildsWithItsHook() throws Exception {
        write("docs/conf.py", """
                extensions = []
                import os, sys
                sys.path.append(os.path.abspath("../target/cmdlink/docs"))
                extensions.append("cmdlink_sphinx")
                """);
        write("docs/index.rst", "Title\n=====\n\n[=greet Ada]_");

        rewriteAndRun(Tools.find("sphinx-build"), "-W", "docs", "target/site");

        assertThatLinkAndScriptArePublished("index.html", "_static/cmdlink.js");
    }

    @Test
    void antoraBuildsWithItsHook() throws Exception {
        write("antora-playbook.yml", """
                content: {sources: [{url: ., branches: HEAD, start_path: docs}]}
                ui: {bundle: {url: ./ui}}
                output: {dir: target/site}
                antora:
                  extensions: [./target/cmdlink/docs/cmdlink-antora.cjs]
                """);
        write("ui/layouts/default.hbs", "<head></head>{{{page.contents}}}");
        write("docs/antora.yml", "name: ROOT\nversion: ~");
        write("docs/modules/ROOT/pages/index.adoc", "= Title\n\ncmd:greet[Greet,Ada]");
        Path git = Tools.find("git");
        Tools.run(folder, git, "init").assertSuccess();
        Tools.run(folder, git, "-c", "user.name=a", "-c", "user.email=a@example.org", "commit", "--allow-empty", "-m.")
                .assertSuccess();

        rewriteAndRun(Tools.find("antora"), "--log-failure-level=warn", "antora-playbook.yml");

        assertThatLinkAndScriptArePublished("index.html", "cmdlink.js");
    }

    @Test
    void theDocusaurusHookWrapsAConfiguration() throws Exception {
        write("docusaurus.config.js", """
                const config = {baseUrl: "/base/"};
                module.exports = require("./target/cmdlink/docs/cmdlink-docusaurus.cjs")(config);
                """);
        write("docs/index.md", "[=greet Ada]_");

        Tools.Exit exit = rewriteAndRun(Tools.find("node"), "-e", """
                const config = require("./docusaurus.config.js");
                console.log(config.markdown.preprocessor({filePath: "docs/index.md", fileContent: ""}));
                console.log(config.scripts, config.staticDirectories.map(f => fs.existsSync(f + "/cmdlink.js")));
                """);

        assertThat(exit.output()).contains(REWRITTEN_LINK, "[ '/base/cmdlink.js' ] [ false, true ]");
    }

    @Test
    void aHookFailsAStrictBuildIfASourceChangedAfterRewrite() throws Exception {
        mkDocsBuildsWithItsHook();
        write("docs/index.md", "[=greet Grace]_");

        Tools.Exit exit = Tools.run(folder, Tools.find("mkdocs"), "build", "--strict");

        assertThat(exit.status()).isNotZero();
        assertThat(exit.output()).contains("index.md has changed");
    }

    private Tools.Exit rewriteAndRun(Object... command) throws Exception {
        Tools.run(folder, Tools.CMDLINK, "rewrite").assertSuccess();
        Tools.Exit exit = Tools.run(folder, command);
        exit.assertSuccess();
        return exit;
    }

    private void assertThatLinkAndScriptArePublished(String page, String script) {
        assertThat(folder.resolve("target/site/" + page)).content().contains(REWRITTEN_LINK, "cmdlink.js");
        assertThat(folder.resolve("target/site/" + script)).isNotEmptyFile();
    }

    private void write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }
}
