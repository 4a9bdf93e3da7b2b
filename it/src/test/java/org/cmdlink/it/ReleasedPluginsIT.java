package org.cmdlink.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Sites that load a released plugin keep working. Each test configures its generator with the lines that a released
 * manual gave, so never edit those lines.
 */
class ReleasedPluginsIT {
    private SiteProject site;

    @BeforeEach
    void createAProject(@TempDir Path folder) throws Exception {
        site = new SiteProject(folder);
    }

    @Test
    void mkDocsLoadsThePluginByItsName() throws Exception {
        site.write("mkdocs.yml", "site_name: A\nsite_dir: target/site\nplugins: [search, cmdlink]")
                .write("docs/index.md", "[=save]_");
        assertThatTheLinkIsPublishedBy("mkdocs", "build", "--strict");
    }

    @Test
    void sphinxLoadsTheExtensionAndTakesItsWarningTypes() throws Exception {
        site.write("docs/conf.py", "extensions = ['cmdlink.sphinx']\nsuppress_warnings = ['cmdlink.deprecated']")
                .write("docs/index.rst", "Title\n=====\n\n[=save]_ [=old]_");
        assertThatTheLinkIsPublishedBy("sphinx", "-W", "docs", "target/site");
    }

    @Test
    void antoraLoadsTheExtension() throws Exception {
        site.write("antora-playbook.yml", """
                content: {sources: [{url: ., branches: HEAD, start_path: docs}]}
                ui: {bundle: {url: ./ui}}
                output: {dir: target/site}
                antora:
                  extensions: [cmdlink/antora]
                """)
                .write("ui/layouts/default.hbs", "<head></head>{{{page.contents}}}")
                .write("docs/antora.yml", "name: ROOT\nversion: ~")
                .write("docs/modules/ROOT/pages/index.adoc", "= Title\n\ncmd:save[]");
        assertThatTheLinkIsPublishedBy("antora", "antora-playbook.yml");
    }

    @Test
    void theDocusaurusPluginIsTheDefaultExportOfItsModule() throws Exception {
        site.command("antora");
        site.write("check.mjs", "import cmdlink from 'cmdlink/docusaurus';\nconsole.log(typeof cmdlink);");
        assertThat(site.run(List.of(Tools.find("node")), "check.mjs").output()).isEqualTo("function\n");
    }

    private void assertThatTheLinkIsPublishedBy(String generator, String... arguments) throws Exception {
        site.run(generator, arguments).assertSuccess();
        assertThat(site.read("target/site/index.html")).contains("#cmd:save", "cmdlink.js");
    }
}
