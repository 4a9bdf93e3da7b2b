package org.cmdlink.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cmdlink.Cmdlink;
import org.cmdlink.Settings;
import org.cmdlink.internal.format.Json;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** Holds what cmdlink writes and says to the real editor. */
class VsCodeIT {
    private static final Path LISTS =
            Tools.ROOT.resolve("cmdlink-core/src/main/resources/org/cmdlink/internal/host/vscode/extension");
    private static final List<String> VALUES = List.of("two words", "f(1) [x]", "100%25 & a+b #c?", "é \\ \" 😀");
    private static final List<String> NO_LINKS = List.of(
            "[Slip0](comando:probe.take)",
            "[Slip1]（command：probe.take）",
            "Slip2](command:probe.take)",
            "[Slip3](command:probe.take « T »)",
            "[Slip4](command:probe. take)",
            "[Slip5] (command:probe.take)");
    private static final String INERT = "[Inert](command:probe.take)";

    @TempDir
    static Path folder;

    private static Path probe;
    private static VsCodeInstance editor;

    @BeforeAll
    static void start() throws IOException {
        probe = Files.createDirectories(folder.resolve("extensions/probe"));
        Files.copy(Tools.ROOT.resolve("it/vscode/probe/extension.js"), probe.resolve("extension.js"));
        String sound = writtenLinks();
        String welcome = String.join(
                "\n",
                sound,
                String.join("\n", NO_LINKS),
                "[Dropped](command:probe.take?a=1)",
                "[Tour](command:workbench.action.openWalkthrough?%22acme.probe%23tour%22)",
                "[Setting](command:workbench.action.openSettings?%22probe.plain%22)");
        Files.writeString(probe.resolve("package.nls.json"), "{\"welcome\": " + Json.quote(welcome) + "}");
        Files.writeString(probe.resolve("package.json"), """
                {"name": "probe", "publisher": "acme", "version": "1.0.0", "engines": {"vscode": "^1.90.0"},
                 "main": "extension.js", "activationEvents": ["onStartupFinished"], "contributes": {
                  "commands": [{"command": "probe.take", "title": "Take"}],
                  "viewsContainers": {"activitybar": [{"id": "probe", "title": "Probe", "icon": "$(beaker)"}]},
                  "views": {"probe": [{"id": "probe.view", "name": "Probe"}]},
                  "viewsWelcome": [{"view": "probe.view", "contents": "%%welcome%%"}],
                  "configuration": {"properties": {"probe.plain": {"type": "string", "description": "%s"}}},
                  "walkthroughs": [{"id": "tour", "title": "Tour", "description": "Tour", "steps": [
                    {"id": "a", "title": "A", "description": %s, "media": {"image": "a.png", "altText": "A"}}]}]}}
                """.formatted(INERT, Json.quote(sound)));
        editor = new VsCodeInstance(folder);
        editor.browser.until(() -> Files.exists(probe.resolve("version.txt")));
    }

    @AfterAll
    static void stop() {
        if (editor != null) {
            editor.close();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"welcome-view-content", "step-description-container"})
    void theHandlerGetsWhatTheLinkMeant(String place) {
        click("welcome-view-content", "Tour");

        for (int i = 0; i < VALUES.size(); i++) {
            assertThat(call(place, "Value" + i)).isEqualTo("[" + Json.quote(VALUES.get(i)) + "," + i + "]");
        }
    }

    @Test
    void linksThatWeReportAsMalformedOrInertReallyFail() {
        assertThat(Cmdlink.of(Settings.forProject(probe), (level, message) -> {}).verify().problems().stream()
                        .map(problem -> problem.rule().id()))
                .containsExactlyInAnyOrderElementsOf(Stream.concat(
                                Collections.nCopies(NO_LINKS.size() + 1, "malformed-link").stream(),
                                Stream.of("inert-link"))
                        .toList());

        assertThat(call("welcome-view-content", "Dropped")).isEqualTo("[]");
        assertThat(editor.browser.find(".welcome-view-content").getText()).contains(NO_LINKS);
        click("welcome-view-content", "Setting");
        editor.browser.until(() -> editor.browser.all(".setting-item-description").stream()
                .anyMatch(shown -> shown.getText().equals(INERT)));
        editor.browser.driver.switchTo().activeElement().sendKeys(Keys.ESCAPE, Keys.ESCAPE);
    }

    /** With -DwriteLists, it writes them first. */
    @ParameterizedTest
    @ValueSource(strings = {"commands.txt", "settings.txt"})
    void theBuiltInListsAreTheEditors(String name) throws IOException {
        List<String> actual = VsCodeInstance.lines(probe.resolve(name));
        if (Boolean.getBoolean("writeLists")) {
            Stream<String> head = VsCodeInstance.lines(LISTS.resolve(name)).stream()
                    .filter(line -> line.startsWith("#"))
                    .map(line -> line.replaceFirst(
                            "\\d++\\.\\d++\\.\\d++",
                            VsCodeInstance.lines(probe.resolve("version.txt")).get(0)));
            Files.write(
                    LISTS.resolve(name), Stream.concat(head, actual.stream()).toList());
        }
        // A few are registered late, or only once some view is open.
        Set<String> listed = Set.copyOf(VsCodeInstance.lines(LISTS.resolve(name)));
        assertThat(actual).hasSizeGreaterThan(listed.size() * 95 / 100);
        assertThat(actual.stream().filter(id -> !listed.contains(id))).hasSizeLessThan(actual.size() / 50);
    }

    private static String writtenLinks() throws IOException {
        Path project = Files.createDirectories(folder.resolve("project"));
        Files.writeString(
                project.resolve("cmdlink.yaml"),
                "commands: {probe.take: {parameters: [{name: text}, {name: n, type: integer}]}}");
        Files.write(
                project.resolve("a.html"),
                IntStream.range(0, VALUES.size())
                        .mapToObj(i -> "<a href=\"cmd:probe.take?text="
                                + URLEncoder.encode(VALUES.get(i), UTF_8).replace("+", "%20") + "&n=" + i + "\">Value"
                                + i + "</a>")
                        .toList());
        Cmdlink.of(Settings.forProject(project).target("vscode").outputDirectory("out"), (level, message) -> {})
                .rewrite();
        return Files.readString(project.resolve("out/a.html"))
                .strip()
                .replaceAll("<a href=\"([^\"]*)\"[^>]*>(\\w+)</a>", "[$2]($1)");
    }

    /** What the command gets at a click. */
    private static String call(String place, String label) {
        Path calls = probe.resolve("calls.txt");
        int before = VsCodeInstance.lines(calls).size();
        click(place, label);
        return editor.browser.until(() ->
                VsCodeInstance.lines(calls).stream().skip(before).findFirst().orElse(null));
    }

    private static void click(String place, String label) {
        By link = By.xpath("//*[contains(@class, '" + place + "')]//a[normalize-space() = '" + label + "']");
        WebElement found = editor.browser.until(() ->
                editor.browser.driver.findElements(link).stream().findFirst().orElse(null));
        editor.browser.driver.executeScript("arguments[0].click()", found);
    }
}
