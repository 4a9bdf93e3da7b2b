package org.cmdlink.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.cmdlink.Result;
import org.cmdlink.Settings;
import org.cmdlink.testing.CrashGuard;
import org.cmdlink.testing.RandomText;
import org.cmdlink.testing.Sandbox;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files that are read beside the documents may be cut short anywhere. The documents are still checked. */
class DamagedFilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mkdocs/mkdocs.yml",
                "sphinx/conf.py",
                "antora/antora.yml",
                "antora/antora-playbook.yml",
                "src/site/site.xml",
                "docusaurus/docusaurus.config.js",
                "hugo/hugo.toml",
                "jekyll/_config.yml",
                "extension/package.json",
                "extension/package.nls.json",
                "extension/src/a.ts",
                "bundle/META-INF/MANIFEST.MF",
                "bundle/doc.zip"
            })
    void aRunEndsWithAReportWhereverAFileIsTruncated(String name) throws IOException {
        Sandbox project = Sandbox.with("readers", folder).write("bundle/doc.zip", Sandbox.zip("zipped/b.html"));
        String top = name.split("/", 2)[0];
        project.write(top + "/sound.html", "<a href='cmd:app.save'>");
        Settings settings =
                project.settings().sources(List.of(top)).failOn("never").outputDirectory("target");
        byte[] whole = Files.readAllBytes(project.path(name));
        for (int length : RandomText.cuts(whole.length)) {
            Result result = project.write(name, Arrays.copyOf(whole, length))
                    .cmdlink(settings)
                    .rewrite();
            CrashGuard.assertNoCrash(result.problems(), "cut at " + length);
            assertThat(result.links())
                    .as("at %d", length)
                    .anyMatch(link -> link.file().endsWith("sound.html"));
        }
    }
}
