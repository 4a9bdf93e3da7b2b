package org.cmdlink.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.cmdlink.internal.format.Json;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.interactions.Actions;

/** {@code cmdlink lsp} with real editors, and on the wire. */
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LanguageServerIT {

    @TempDir
    Path folder;

    private Path project;

    @BeforeEach
    void writeProject() throws IOException {
        project = Files.createDirectories(folder.resolve("my project"));
        Files.writeString(
                project.resolve("cmdlink.yaml"),
                "commands:\n  app.open: {title: Open a file, parameters: [{name: path}]}\n  app.save: {title: Save the file}\n");
        Files.writeString(project.resolve("a b.md"), "😀 [=app.opne \"a b\"]_\r\n");
        Files.writeString(project.resolve("b.adoc"), "cmd:app.open[]\n");
    }

    @Test
    void neovimHasEachFeatureWithTheManualsSetUp() throws Exception {
        Path setUp = Files.writeString(
                folder.resolve("init.lua"),
                Files.readString(Tools.ROOT.resolve("docs/editors.md")).replaceFirst("(?s).*```lua\n(.*?)```.*", "$1"));

        Tools.Exit exit = Tools.run(
                project,
                "env",
                "HOME=" + folder,
                "PATH=" + Tools.CMDLINK.getParent() + ":" + System.getenv("PATH"),
                Tools.find("nvim"),
                "--headless",
                "-n",
                "-u",
                setUp,
                "-c",
                "luafile " + Tools.ROOT.resolve("it/src/test/resources/neovim.lua"),
                "-c",
                "qa!");

        assertThat(exit.output())
                .contains(
                        "problem unknown-command app.opne\n",
                        "fixed 😀 [=app.open \"a b\"]_\n",
                        "hover app.open|Open a file|path: \"a b\"\n",
                        "definition cmdlink.yaml\n",
                        "references 2\n",
                        "completion app.open\n",
                        "refused 'a b' is not a valid id",
                        "renamed 😀 [=app.show \"a b\"]_\n",
                        "unsaved unknown command 'app.show'");
        assertThat(project.resolve("b.adoc")).hasContent("cmd:app.show[]");
    }

    @Test
    void theExtensionFindsTheNpmPackageShowsAProblemAndCompletesACommand() throws Exception {
        installExtension();
        Packages.npmInstall(project, Packages.npmPackage(), Packages.npmPlatformPackage());
        Files.writeString(project.resolve("tour.md"), "# Tour\n\nFirst [=app.opne notes.txt]_.\n\n");

        try (VsCodeInstance editor = new VsCodeInstance(folder, project)) {
            Browser browser = editor.browser;
            browser.find(".explorer-item[aria-label*='tour.md']").click();
            browser.find(".squiggly-error");
            browser.find(".editor-instance .view-lines").click();
            new Actions(browser.driver)
                    .keyDown(Keys.CONTROL)
                    .sendKeys(Keys.END)
                    .keyUp(Keys.CONTROL)
                    .sendKeys("Then [save](cmd:app.")
                    .perform();
            browser.until(() -> browser.all(".suggest-widget .monaco-list-row").stream()
                    .anyMatch(row -> row.getText().contains("app.save")));
            Files.write(
                    Tools.ROOT.resolve("it/target/editor.png"),
                    browser.find(".editor-instance").getScreenshotAs(OutputType.BYTES));
            new Actions(browser.driver).sendKeys(Keys.DOWN, Keys.ENTER).perform();

            assertThat(browser.until(() -> browser.find(".editor-instance .view-lines")
                            .getText()
                            .contains("(cmd:app.save")))
                    .isTrue();
        }
    }

    @Test
    void theExtensionRunsTheArchiveThatItsSettingNames() throws Exception {
        installExtension();
        Path command = Packages.unpack(Packages.standaloneArchive(), folder.resolve("my tools"));
        Files.writeString(
                Files.createDirectories(folder.resolve("data/Machine")).resolve("settings.json"),
                "{\"cmdlink.path\": " + Json.quote(command.toString()) + "}");
        try (VsCodeInstance editor = new VsCodeInstance(folder, project)) {
            editor.browser.find(".explorer-item[aria-label*='a b.md']").click();
            assertThat(editor.browser.find(".squiggly-error").isDisplayed()).isTrue();
        }
    }

    @Test
    void itServesSeveralFoldersOutlivesBadFilesAndEndsWithItsClient() throws Exception {
        Path other = Files.createDirectories(folder.resolve("other"));
        Files.writeString(other.resolve("a.xml"), "<command serialization=");
        try (LspProcess server = new LspProcess(Tools.CMDLINK, "", project, other)) {
            String place = "{\"textDocument\":{\"uri\":\""
                    + project.resolve("a b.md").toUri() + "\"},\"position\":{\"line\":0,\"character\":6}}";

            List<String> messages = List.of(server.await("diagnostics"), server.await("diagnostics"));

            assertThat(messages)
                    .anyMatch(message -> message.contains("unreadable-file"))
                    .anyMatch(message -> message.contains("\"start\":{\"line\":0,\"character\":5}"));
            assertThat(server.ask("textDocument/hover", place.replace("file:", "untitled:")))
                    .contains("\"result\":null");
            server.process.getOutputStream().close();
            assertThat(server.process.waitFor()).isEqualTo(1);
        }
    }

    @Test
    void itTakesAttributesOfAnyTypeAndNamesAnUnknownSettingEvenBelowNodeModules() throws Exception {
        Path inner = Files.createDirectories(folder.resolve("node_modules/a"));
        Files.writeString(inner.resolve("a.adoc"), "ifdef::off[link:command:a.off[]]\nlink:command:a.v{n}[]");
        try (LspProcess server = new LspProcess(
                Tools.CMDLINK, "", "{\"exclude\":[],\"attributes\":{\"off\":false,\"n\":2}}", List.of(inner))) {
            assertThat(server.atStart).singleElement().asString().contains("has no setting", "excludes");
            assertThat(server.await("diagnostics")).contains("a.v2").doesNotContain("a.off");
            Path added = Files.writeString(inner.resolve("b.md"), "[b](command:a.added)");
            server.tell(
                    "workspace/didChangeWatchedFiles",
                    "{\"changes\":[{\"type\":1,\"uri\":\"" + added.toUri() + "\"}]}");
            assertThat(server.await("b.md")).contains("a.added");
        }
    }

    @Test
    void verifyLoadsNoClassOfTheLanguageServer() throws Exception {
        Tools.Exit exit = Tools.run(
                project,
                "env",
                "CMDLINK_OPTS=-Xlog:class+load:file=classes.log",
                "CI=1",
                "XDG_CACHE_HOME=" + folder,
                Tools.CMDLINK,
                "verify");

        assertThat(exit.status()).isEqualTo(1);
        assertThat(project.resolve("classes.log"))
                .content()
                .contains("org.cmdlink.cli.Main")
                .doesNotContain("lsp4j", "internal.lsp", "internal.editor");
    }

    private void installExtension() throws Exception {
        VsCodeInstance.install(folder, Packages.vsix());
    }
}
