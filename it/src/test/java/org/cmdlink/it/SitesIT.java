package org.cmdlink.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;

/** Builds each example in {@code it/sites} with its real generator, and clicks its links. */
class SitesIT {
    private static final Map<String, String> TOOLS =
            Map.of("maven", "mvn", "antora", "antora", "sphinx", "sphinx-build", "mkdocs", "mkdocs");

    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource({
        "maven, , guide/steps.html, pom.xml",
        "antora, , guide/steps.html, antora-playbook.yml",
        "antora, --html-url-extension-style=indexify, guide/steps/, antora-playbook.yml",
        "sphinx, , guide/steps.html, docs/conf.py",
        "sphinx, -bdirhtml, guide/steps/, docs/conf.py",
        "mkdocs, , guide/steps/, mkdocs.yml",
        "mkdocs, --no-directory-urls, guide/steps.html, mkdocs.yml"
    })
    void everyLinkWorks(String example, String flag, String steps, String settings) throws Exception {
        Tools.copy(Tools.ROOT.resolve("it/sites/" + example), folder);
        Tools.Exit exit = build(example, Stream.ofNullable(flag));
        exit.assertSuccess();

        try (Browser browser = new Browser()) {
            Map<String, Map<String, String>> pages = Map.of(
                    "",
                    Map.of(
                            "steps",
                            "Steps",
                            "to the steps",
                            "Steps",
                            "Greet Ada",
                            "Hello, Ada!!",
                            "greet all",
                            "Hello, all!"),
                    steps,
                    Map.of(
                            "index",
                            "Example",
                            "to the steps",
                            "Steps",
                            "greet Grace",
                            "Hello, Grace!",
                            "greet all",
                            "Hello, all!"));
            pages.forEach((page, links) -> links.forEach((text, outcome) -> {
                browser.open(folder.resolve("target/site"), "default-src 'self' 'unsafe-inline' data:", page);
                assertThat(browser.all("a[href^='cmd:'], a[href*='cmdlink.invalid']"))
                        .isEmpty();
                browser.driver.findElement(By.xpath("//a[.='" + text + "']")).click();
                browser.until(() -> browser.all("output, h1").stream()
                        .map(WebElement::getText)
                        .anyMatch(shown -> shown.startsWith(outcome)));
            }));

            browser.open(folder.resolve("target/site"), "default-src 'self'", "");
            assertThat(browser.all("a[href='https://example.org/src/" + settings + "']"))
                    .hasSize(1);
            browser.open(folder.resolve("target/site"), "default-src 'self'", steps);
            assertThat(browser.find("pre").getText()).as("the sample").containsPattern("(?<!#)cmd:greet");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"maven", "antora", "sphinx", "mkdocs"})
    void aBrokenLinkFailsTheBuild(String example) throws Exception {
        Tools.copy(Tools.ROOT.resolve("it/sites/" + example), folder);
        Files.writeString(
                folder.resolve("cmdlink.yaml"),
                Files.readString(folder.resolve("cmdlink.yaml")).replace("greet:", "greets:"));

        Tools.Exit exit = build(example, Stream.empty());

        assertThat(exit.status()).isNotZero();
        assertThat(exit.output()).contains("unknown command 'greet'");
        assertThat(folder.resolve("target/site")).doesNotExist();
    }

    @Test
    void sphinxGetsEachSubstitutionRewrittenEvenIfOneHoldsAnother() throws Exception {
        Tools.copy(Tools.ROOT.resolve("it/sites/sphinx"), folder);
        Path settings = folder.resolve("docs/conf.py");
        Files.writeString(settings, Files.readString(settings) + """
        myst_enable_extensions = ["substitution"]
        myst_substitutions = {"one": "[=greet Ada]_", "two": "[=greet Ada]_ or [=greet Grace]_"}
        """);
        Files.writeString(
                folder.resolve("docs/more.md"), "---\norphan: true\n---\n# More\n\n{{ one }} and {{ two }}\n");
        build("sphinx", Stream.empty()).assertSuccess();
        assertThat(folder.resolve("target/site/more.html"))
                .content()
                .contains("Grace")
                .doesNotContain("[=");
    }

    @Test
    void mkDocsGetsLinkedAndIncludedFilesRewrittenForTheirPlace() throws Exception {
        Tools.copy(Tools.ROOT.resolve("it/sites/mkdocs"), folder);
        Path settings = folder.resolve("mkdocs.yml");
        Files.writeString(
                settings,
                Files.readString(settings)
                        .replace("markdown_extensions:\n", "markdown_extensions:\n  - markdown_include.include\n"));
        Files.writeString(folder.resolve("NOTES.md"), "# Notes\n\n[=lref steps]_\n\n{!parts/greeting.txt!}\n");
        Files.writeString(Files.createDirectories(folder.resolve("parts")).resolve("greeting.txt"), "[=greet Lin]_\n");
        Files.createSymbolicLink(folder.resolve("docs/guide/notes.md"), Path.of("../../NOTES.md"));

        build("mkdocs", Stream.empty()).assertSuccess();

        assertThat(folder.resolve("target/site/guide/notes/index.html"))
                .content()
                .contains("href=\"../steps/\">steps</a>", "#cmd:greet?name=Lin")
                .doesNotContain("[=");
    }

    private Tools.Exit build(String example, Stream<String> flags) throws IOException, InterruptedException {
        String path = "PATH=" + Tools.ROOT.resolve("cmdlink-cli/target/cmdlink/bin") + ":"
                + Tools.find(TOOLS.get(example)).getParent() + ":" + System.getenv("PATH");
        Stream<String> own = example.equals("maven")
                ? Stream.of("-nsu", "-Dmaven.repo.local=" + Tools.ROOT.resolve("it/target/repository"))
                : flags;
        return Tools.run(
                folder, Stream.concat(Stream.of("env", path, "./build"), own).toArray());
    }
}
