package org.cmdlink.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cmdlink.Cmdlink;
import org.cmdlink.Console;
import org.cmdlink.Settings;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** Clicks rewritten links in Chromium. */
class BrowserIT {
    private static final String STRICT = "default-src 'none'; script-src 'self'; require-trusted-types-for 'script'";
    private static final String LAX = "default-src 'self' 'unsafe-inline'";
    private static final String HOSTILE = "\"');</script><img src=x onerror=calls.push(0)> 50% %22 a+b #&=? \\ é日😀";
    private static final String CATALOG = """
            external: ["other.*"]
            sets: {views: [tasks]}
            commands:
              say: {parameters: [{name: what}]}
              fail: {}
              unhandled: {title: Print}
              set:
                parameters:
                  - {name: on, type: boolean}
                  - {name: data, type: json}
                  - {name: tag, pattern: "v[0-9]+"}
                  - {name: view, type: id, of: views}
            catalogs:
              git:
                commands:
                  clone: {title: Clone, parameters: [{name: url, type: url, required: true}, {name: depth, type: integer, default: 1}]}
            """;
    private static final String APPLICATION = """
            var calls = [];
            var violations = [];
            addEventListener("securitypolicyviolation", (event) => violations.push(event.violatedDirective));
            var executeCommand = (text) => void calls.push(text);
            for (const name of ["say", "set", "git:clone", "other.run"]) {
              globalThis.cmdlink?.register(name, (args) => calls.push(name + " " + JSON.stringify(args)));
            }
            globalThis.cmdlink?.register("fail", async () => { throw new Error("<b>Disk full</b>"); });
            """;

    private static Browser browser;

    @TempDir
    Path folder;

    @BeforeEach
    void start() throws IOException {
        browser = browser == null ? new Browser() : browser;
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @Test
    void aClickRunsTheHandlerWithTypedArgumentsUnderAStrictPolicy() throws IOException {
        open(
                "html",
                STRICT,
                "[a](cmd:git:clone?ssh://e.org&3) [b](cmd:set?on=false&data=[1]) [c](command:other.run?[\"1\",1,{}])",
                "");

        Stream.of("a", "b", "c").forEach(browser::click);

        assertThat(calls(3))
                .containsExactly(
                        "git:clone {\"url\":\"ssh://e.org\",\"depth\":3}",
                        "set {\"on\":false,\"data\":[1]}",
                        "other.run [\"1\",1,{}]");
        assertThat(browser.driver.getCurrentUrl()).doesNotContain("#");
        assertThat(browser.all("dialog")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"html", "js", "eclipse-help"})
    void aHostileValueArrivesExactly(String target) throws IOException {
        open(target, LAX, "[a](cmd:say?" + encode(HOSTILE) + ")", "");

        browser.click("a");

        String json = HOSTILE.replace("\\", "\\\\").replace("\"", "\\\"");
        assertThat(calls(1))
                .containsExactly(
                        target.equals("eclipse-help")
                                ? "say(what=" + HOSTILE.replaceAll("[(),=%]", "%$0") + ")"
                                : "say {\"what\":\"" + json + "\"}");
    }

    @Test
    void outcomesAreShownInLiveRegions() throws IOException {
        open(
                "html",
                STRICT,
                "[a](cmd:unhandled) [b](cmd:fail) [c](didact://?commandId=fail&error=Sorry) [d](didact://?commandId=say&completion=Done)",
                "");

        Stream.of("a", "b", "c", "d").forEach(browser::click);

        assertThat(browser.find("[role=status] p").getText()).isEqualTo("Done");
        assertThat(browser.all("[role=alert] p"))
                .extracting(WebElement::getText)
                .containsExactly(
                        "This page can't run \"Print\": it has no handler for unhandled.", "<b>Disk full</b>", "Sorry");
    }

    @Test
    void aCommandInTheUrlRunsOnlyAfterConfirmation() throws IOException {
        open("html", STRICT, "", "#cmd:git:clone?url=ssh://e.org");
        assertThat(browser.all("dialog input"))
                .extracting(input -> input.getDomProperty("value"))
                .containsExactly("ssh://e.org", "1");
        browser.driver.navigate().refresh();
        assertThat(browser.find("dialog").getCssValue("border-radius")).isEqualTo("8px");
        assertThat(calls(0)).isEmpty();

        browser.driver.switchTo().activeElement().sendKeys(Keys.ENTER);

        assertThat(calls(1)).containsExactly("git:clone {\"url\":\"ssh://e.org\",\"depth\":1}");
        assertThat(browser.driver.executeScript("return violations.filter((kind) => kind !== 'style-src-elem')"))
                .isEqualTo(List.of());
        browser.driver.navigate().refresh();
        assertThat(calls(0)).isEmpty();
        assertThat(browser.all("dialog")).isEmpty();
    }

    @Test
    void cancellingAndGoingBackRunNothing() throws IOException {
        open("html", STRICT, "[away](#elsewhere)", "#cmd:say?" + encode(HOSTILE + "\nsecond line"));
        assertThat(browser.find("dialog textarea").getDomProperty("value")).isEqualTo(HOSTILE + "\nsecond line");
        assertThat(browser.all("img")).isEmpty();

        browser.driver.executeScript("location.hash = 'elsewhere'");
        browser.until(() -> browser.all("dialog").isEmpty());
        browser.driver.navigate().back();
        browser.find("dialog [type=button]").click();
        browser.until(() -> !browser.driver.getCurrentUrl().contains("#"));
        browser.driver.executeScript("location.hash = 'cmd:say'");
        browser.find("dialog input").sendKeys(Keys.ESCAPE);
        browser.until(() -> browser.all("dialog").isEmpty());

        assertThat(calls(0)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "git:clone",
                "git:clone?nowhere",
                "git:clone?ssh:a&1.5",
                "set?on=maybe",
                "set?data={",
                "set?tag=xv1",
                "set?view=log"
            })
    void aValueOfTheWrongTypeCannotBeConfirmed(String call) throws IOException {
        open("html", STRICT, "", "#cmd:" + call);

        browser.find("dialog [type=submit]").click();

        assertThat(browser.all("dialog[open] label :invalid")).hasSize(1);
        assertThat(calls(0)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"say?what=%FF", "say?hidden=1", "say?a&b"})
    void aMalformedUrlShowsAnError(String call) throws IOException {
        open("html", STRICT, "", "#cmd:" + call);

        assertThat(browser.find("[role=alert] p").getText()).contains("damaged");
        assertThat(browser.all("dialog")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"html", "js"})
    void theDialogAsksForPromptedValues(String target) throws IOException {
        open(target, LAX, "[a](didact://?commandId=other.run&user=Name$$Town&number=4)", "");

        browser.click("a");
        assertThat(browser.find("dialog label").getText()).isEqualTo("Name");
        browser.driver.switchTo().activeElement().sendKeys("Ada", Keys.TAB);
        browser.driver.switchTo().activeElement().sendKeys("London", Keys.ENTER);

        assertThat(calls(1)).containsExactly("other.run [\"Ada\",\"London\",4]");
    }

    @Test
    void theDialogIsDarkOnADarkPage() throws IOException {
        open("html", LAX, "<style>body { background: #111; color: #eee }</style>", "#cmd:say");

        assertThat(browser.find("dialog").getCssValue("color")).isEqualTo("rgba(255, 255, 255, 1)");
    }

    @Test
    void theReferenceFiltersThousandsOfCommands() throws IOException {
        Files.writeString(folder.resolve("cmdlink.yaml"), "imports: [builtin:vscode]");
        Path page = Cmdlink.of(Settings.forProject(folder), Console.SILENT).catalog();
        browser.open(page.getParent(), LAX, "catalog.html");

        browser.find("#filter").sendKeys("SHOWCOMMANDS work");

        assertThat(browser.all(".item:not([hidden]) summary code"))
                .extracting(WebElement::getText)
                .containsExactly("workbench.action.showCommands", "workbench.action.showCommandsQuickAccess");
    }

    @Test
    void theDemosLinksChangeItsBoard() {
        for (Map.Entry<String, String> page : Map.of("tour.html", "add a note", "guide.html", "Remember the eggs")
                .entrySet()) {
            browser.open(
                    InvokerBuild.named("demo").folder().resolve("target/site").toAbsolutePath(), LAX, page.getKey());

            browser.click(page.getValue());

            assertThat(browser.find("#board li").getText()).matches("Milk ★★|Eggs");
        }
    }

    @Test
    void aLinkThatAScriptAddsRunsWithAPlainOrAnAbsoluteUrlEvenIfThePageLoadsCmdlinkTwice() throws IOException {
        open("html", LAX, "<script src=\"cmdlink.js\"></script>", "");
        browser.driver.executeScript(
                "document.body.insertAdjacentHTML('beforeend', `<a href='cmd:say?plain'>a</a> <a href='${location}#cmd:say?absolute'>b</a>`)");

        Stream.of("a", "b").forEach(browser::click);

        assertThat(calls(2)).containsExactly("say {\"what\":\"plain\"}", "say {\"what\":\"absolute\"}");
    }

    private void open(String target, String policy, String markdown, String fragment) throws IOException {
        Files.createDirectory(folder.resolve("docs"));
        Files.writeString(folder.resolve("cmdlink.yaml"), CATALOG);
        Files.writeString(folder.resolve("docs/app.js"), APPLICATION);
        Files.writeString(folder.resolve("docs/a.md"), markdown + "\n\n<script src=\"app.js\"></script>\n");
        Settings settings = Settings.forProject(folder)
                .sources(List.of("docs"))
                .target(target)
                .markdownToHtml(true)
                .outputDirectory("site");
        assertThat(Cmdlink.of(settings, Console.SILENT).rewrite().problems()).isEmpty();
        browser.open(folder.resolve("site"), policy, "a.html" + fragment);
    }

    /** The calls so far, once there are at least so many. */
    private static List<String> calls(int count) {
        return browser.until(
                () -> browser.driver.executeScript("return calls") instanceof List<?> calls && calls.size() >= count
                        ? calls.stream().map(String::valueOf).toList()
                        : null);
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }
}
