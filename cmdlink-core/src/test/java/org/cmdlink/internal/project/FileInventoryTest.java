package org.cmdlink.internal.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cmdlink.testing.OutsideTool;
import org.cmdlink.testing.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which files belong to a project, and under which path each is judged. */
class FileInventoryTest {
    private static final String BROKEN = "[x](cmd:nope)";

    @TempDir
    Path folder;

    @Test
    void anotherWorkTreeIsNeitherReadNorFixed() throws Exception {
        Sandbox project = new Sandbox(folder)
                .write("package.json", extension("kiln.old"))
                .write("GUIDE.md", "[x](command:kiln.old) [x](cmd:kiln.old");
        git("init");
        git("add", ".");
        git("commit", "-m", "first");
        git("worktree", "add", "trees/other");
        git("clone", ".", "copy");
        project.write("package.json", extension("kiln.fire")).write("GUIDE.md", "[x](command:kiln.old)");

        assertThat(Sandbox.problems(project.verify())).containsExactly("GUIDE.md:1 unknown-command");
        project.cmdlink(project.settings()).fix();
        assertThat(project.read("trees/other/GUIDE.md")).endsWith("(cmd:kiln.old");
    }

    @Test
    void aSubmoduleIsRead() throws Exception {
        Sandbox project = Sandbox.withApp(folder).write("origin/a.md", BROKEN);
        git("init");
        git("-C", "origin", "init");
        git("-C", "origin", "add", ".");
        git("-C", "origin", "commit", "-m", "first");
        git("-c", "protocol.file.allow=always", "submodule", "add", "./origin", "part");

        assertThat(Sandbox.problems(project.verify())).containsExactly("part/a.md:1 unknown-command");
    }

    @Test
    void aManifestAboveTheCurrentFolderCounts() {
        new Sandbox(folder)
                .write(".git/HEAD", "")
                .write("ext/package.json", extension("kiln.fire"))
                .write("ext/docs/a.md", "[x](command:kiln.gone)")
                .write("bundle/META-INF/MANIFEST.MF", "Bundle-SymbolicName: a.b")
                .write(
                        "bundle/plugin.xml",
                        "<plugin><extension point='org.eclipse.ui.commands'><command id='a.b.run'/></extension></plugin>")
                .write("bundle/sheets/a.xml", "<command serialization='a.b.gone'/>");

        assertThat(Sandbox.problems(new Sandbox(folder.resolve("ext/docs")).verifyInRepository()))
                .containsExactly("a.md:1 unknown-command");
        assertThat(Sandbox.problems(new Sandbox(folder.resolve("bundle/sheets")).verifyInRepository()))
                .containsExactly("a.xml:1 unknown-command");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        mkdocs.yml           | site_name: a       | site
        mkdocs.yml           | site_dir: public   | public
        docs/conf.py         | project = 1        | docs/_build/html
        docusaurus.config.js | export default {}  | build
        antora-playbook.yml  | content: {sources: []} | build/site
        _config.yml          | theme: minima      | _site
        hugo.toml            | title = "a"        | public
        """)
    void aSitesOutputIsNoSource(String configuration, String text, String output) {
        Sandbox project = Sandbox.withApp(folder)
                .write(configuration, text)
                .write("docs/index.rst", "")
                .write("content/a.md", "")
                .write("guide/antora.yml", "name: a")
                .write(output + "/a.html", "<a href='cmd:nope'>x</a>");

        assertThat(Sandbox.problems(project.verify())).isEmpty();
        assertThat(Sandbox.problems(project.cmdlink(project.settings().sources(List.of(output)))
                        .verify()))
                .containsExactly(output + "/a.html:1 unknown-command");
    }

    @Test
    void aLinkedFileOrFolderIsJudgedByItsPlaceInTheSiteAndReportedWhereItIsEdited() throws IOException {
        Sandbox project = Sandbox.withApp(folder)
                .write("mkdocs.yml", "site_name: a")
                .write("docs/steps.md", "[=lref more/tips]_ [=lref home]_")
                .write("README.md", "[=lref steps]_\n[=lref docs/steps]_")
                .write("shared/tips.md", "[=lref ../steps]_\n\n!!! note\n    [=lref ../gone]_");
        Files.createSymbolicLink(project.path("docs/home.md"), Path.of("../README.md"));
        Files.createSymbolicLink(project.path("docs/more"), Path.of("../shared"));

        assertThat(Sandbox.problems(project.verify()))
                .containsExactly("README.md:2 missing-file", "shared/tips.md:4 missing-file");
    }

    @Test
    void aSitesDocumentsOutsideTheCurrentFolderAreReadIfTheyAreInItsRepository() {
        Sandbox repository = new Sandbox(folder)
                .write("docs/a.md", BROKEN)
                .write("website/cmdlink.yaml", "closed: true")
                .write(
                        "website/docusaurus.config.js",
                        "export default {presets: [['classic', {docs: {path: '../docs'}}]]};");
        Sandbox website = new Sandbox(folder.resolve("website"));

        assertThat(website.verify().problems()).isEmpty();
        assertThat(website.console()).contains("../docs are not checked");

        repository.write(".git/HEAD", "");
        assertThat(Sandbox.problems(website.verify())).containsExactly("../docs/a.md:1 unknown-command");
    }

    private static String extension(String command) {
        return """
            {"name": "kiln", "engines": {"vscode": "*"}, "contributes": {"commands": [{"command": "%s"}]}}
            """.formatted(command);
    }

    private void git(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                OutsideTool.find("git").toString(),
                "-c",
                "user.name=test",
                "-c",
                "user.email=test@example.org",
                "-c",
                "commit.gpgSign=false"));
        command.addAll(List.of(arguments));
        Process git = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(git.getInputStream().readAllBytes(), UTF_8);
        assertThat(git.waitFor()).as(output).isZero();
    }
}
