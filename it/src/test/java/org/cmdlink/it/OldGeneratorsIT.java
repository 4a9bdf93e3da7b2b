package org.cmdlink.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds a small site with Debian's MkDocs and Sphinx, which are years older than those of the other tests. */
class OldGeneratorsIT {
    @TempDir
    Path folder;

    @Test
    void linksInTheSourceAndInTheFinishedPageAreRewritten() throws Exception {
        Path mkdocs = Path.of("/usr/bin/mkdocs");
        Tools.require(
                Files.exists(mkdocs) && Files.exists(mkdocs.resolveSibling("sphinx-build")),
                "Debian's MkDocs and Sphinx");
        List<Object> python = List.of(
                Packages.pipInstall(Packages.platformWheel(), folder.resolve("python"), mkdocs)
                        .resolve("python"),
                "-m");
        SiteProject project = new SiteProject(folder)
                .write(
                        "mkdocs.yml",
                        "site_name: Kiln\nsite_dir: target/mkdocs\nplugins: [cmdlink]\nnav: [index.md, b.md, {Undo: 'cmd:undo'}]")
                .write("docs/index.md", "[=save]_")
                .write("docs/b.md", "# Use [=save]_")
                .write(
                        "manual/conf.py",
                        "extensions = ['cmdlink.sphinx', 'myst_parser']\nrst_epilog = '`Undo <cm' + 'd:undo>`__'")
                .write("manual/index.rst", "A\n=\n\n[=save]_\n");

        project.run(python, "mkdocs", "build", "--strict").assertSuccess();
        project.run(python, "sphinx", "-W", "manual", "target/sphinx").assertSuccess();

        assertThat(project.read("target/mkdocs/index.html")).contains("#cmd:save", "#cmd:undo", ">Use Save<");
        assertThat(project.read("target/sphinx/index.html")).contains("#cmd:save", "#cmd:undo");
    }
}
