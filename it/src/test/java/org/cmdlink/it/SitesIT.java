package org.cmdlink.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;

/** Builds each example in {@code it/sites} with its real generator, and clicks its links. */
class SitesIT {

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
        "mkdocs, --no-directory-urls, guide/steps.html, mkdocs.yml",
        "docusaurus, , guide/steps/, docusaurus.config.js",
        "hugo, , guide/steps/, hugo.toml",
        "jekyll, , guide/steps.html, _config.yml",
        "eleventy, , guide/steps.html, eleventy.config.js"
    })
    void everyLinkWorks(String example, String flag, String steps, String settings) throws Exception {
        SiteProject project = copyOf(example);

        build(project, example, flag).assertSuccess();

        assertThat(project.git("status", "--porcelain"))
                .as("the files that the build left")
                .isEmpty();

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
                browser.open(project.folder.resolve("target/site"), "default-src 'self' 'unsafe-inline' data:", page);
                assertThat(browser.all("a[href^='cmd:'], a[href*='cmdlink.invalid']"))
                        .isEmpty();
                browser.click(By.xpath("//a[.='" + text + "']"));
                browser.until(() -> browser.all("output, h1").stream()
                        .map(WebElement::getText)
                        .anyMatch(shown -> shown.startsWith(outcome)));
            }));

            browser.open(project.folder.resolve("target/site"), "default-src 'self'", "");
            assertThat(browser.all("a[href='https://example.org/src/" + settings + "']"))
                    .hasSize(1);
            browser.open(project.folder.resolve("target/site"), "default-src 'self'", steps);
            assertThat(browser.text("pre")).as("the sample").containsPattern("(?<!#)cmd:greet");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "maven, steps.adoc:3",
        "antora, steps.adoc:3",
        "sphinx, steps.md:4",
        "mkdocs, steps.md:3",
        "docusaurus, steps.md:5",
        "hugo, steps.md:5",
        "jekyll, steps.md:6",
        "eleventy, steps.md:6"
    })
    void aBrokenLinkFailsTheBuildAtItsLine(String example, String place) throws Exception {
        SiteProject project = copyOf(example).replace("cmdlink.yaml", "greet:", "greets:");

        Tools.Exit exit = build(project, example, null);

        assertThat(exit.status()).isNotZero();
        assertThat(exit.output())
                .contains("unknown command 'greet'", place)
                .doesNotContain("Traceback", "    at ", "\tat ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"antora", "sphinx", "mkdocs", "docusaurus"})
    void anInvalidCatalogFailsTheBuildAtItsLine(String example) throws Exception {
        SiteProject project = copyOf(example).replace("cmdlink.yaml", "title: Greet", "titel: Greet");

        Tools.Exit exit = build(project, example, null);

        assertThat(exit.status()).isNotZero();
        assertThat(exit.output())
                .contains("cmdlink.yaml:13:5: unknown key 'titel'")
                .doesNotContain("Traceback", "    at ");
    }

    private SiteProject copyOf(String example) throws IOException, InterruptedException {
        SiteProject project = new SiteProject(folder);
        Files.delete(project.folder.resolve("cmdlink.yaml"));
        Tools.copy(Tools.ROOT.resolve("it/sites/" + example), project.folder);
        project.git("add", ".");
        project.git("commit", "--message=Add the site");
        return project;
    }

    /** Builds without any strict mode. A generator that allows it runs in another folder than the project's. */
    private static Tools.Exit build(SiteProject project, String example, String flag)
            throws IOException, InterruptedException {
        Path site = project.folder;
        List<Object> command = new ArrayList<>(
                switch (example) {
                    case "maven" ->
                        List.of(
                                Tools.find("mvn"),
                                "-B",
                                "-nsu",
                                "-Dmaven.repo.local=" + Tools.ROOT.resolve("it/target/repository"),
                                "site",
                                "-f");
                    case "hugo", "jekyll", "eleventy" ->
                        List.of(
                                "env",
                                "PATH=" + Tools.CMDLINK.getParent() + ":"
                                        + Tools.find(example).getParent() + ":" + System.getenv("PATH"));
                    default -> project.command(example);
                });
        command.addAll(
                switch (example) {
                    case "maven" -> List.of(site);
                    case "antora" -> List.of("--log-format=pretty", site.resolve("antora-playbook.yml"));
                    case "sphinx" -> List.of(site.resolve("docs"), site.resolve("target/site"));
                    case "mkdocs" -> List.of("build");
                    case "docusaurus" -> List.of("build", "--out-dir=target/site");
                    default -> List.of(site.resolve("build"));
                });
        if (flag != null) {
            command.add(flag);
        }
        // The paths of MkDocs' snippets start from the working folder.
        boolean inProject = example.equals("mkdocs") || example.equals("docusaurus");
        return Tools.run(inProject ? site : site.getParent(), command.toArray());
    }
}
