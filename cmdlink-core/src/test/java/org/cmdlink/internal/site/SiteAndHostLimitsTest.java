package org.cmdlink.internal.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cmdlink.Link;
import org.cmdlink.Result;
import org.cmdlink.Rule;
import org.cmdlink.internal.text.Limits;
import org.cmdlink.testing.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The readers of sites and hosts keep to the same limits as the others. */
class SiteAndHostLimitsTest {
    private static final String LINK = "[a](command:ext.run)";
    private static final int MANY = 20_000;
    private static final int TOO_DEEP = Limits.NESTING + 2;

    @TempDir
    Path folder;

    static Stream<Arguments> pastALimit() {
        String aliases = IntStream.range(0, 12)
                .mapToObj(i -> "a%d: &a%1$d [%s]\n".formatted(i + 1, ("*a" + i + ", ").repeat(9)))
                .collect(Collectors.joining("", "a0: &a0 [a]\n", "use_directory_urls: *a12"));
        return Stream.of(
                arguments("mkdocs/mkdocs.yml", aliases, "32 MiB"),
                arguments("antora/antora.yml", "a: " + "[".repeat(MANY) + "]".repeat(MANY), "100 levels"),
                arguments("sphinx/conf.py", "#".repeat(Limits.FILE_BYTES + 1), "32 MiB"),
                arguments("mkdocs/pages/a.md", "> ".repeat(TOO_DEEP) + LINK, "100 levels"),
                arguments("sphinx/a.md", ":::{note}\n".repeat(TOO_DEEP) + LINK, "100 levels"),
                arguments(
                        "sphinx/a.md", ":::{note}\n".repeat(40) + "a".repeat(Limits.FILE_BYTES / 32) + LINK, "32 MiB"),
                arguments("docusaurus/manual/a.md", "{".repeat(MANY) + LINK, "100 levels"),
                arguments("docusaurus/manual/a.md", "{/*\n\n".repeat(MANY) + LINK, "100 levels"),
                arguments("docusaurus/manual/a.md", "- ".repeat(TOO_DEEP) + LINK, "100 levels"),
                arguments("hugo/pages/a.md", "> ".repeat(TOO_DEEP) + LINK, "100 levels"),
                arguments("extension/src/a.ts", "`${".repeat(TOO_DEEP) + LINK, "100 levels"),
                arguments(
                        "extension/src/a.ts", "`[a](command:ext.run?" + "a".repeat(Limits.LINK_CHARS) + ")`", "64 KiB"),
                arguments("extension/fr.xlf", "<g>".repeat(MANY) + LINK, "100 levels"),
                arguments("extension/package.nls.fr.json", "[".repeat(MANY) + "\"" + LINK, "100 levels"));
    }

    @ParameterizedTest(name = "{0}: {2}")
    @MethodSource("pastALimit")
    void aFilePastALimitIsRefusedByItsNameAndTheRestIsChecked(String name, String text, String limit) {
        Result result = Sandbox.with("readers", folder).write(name, text).verify();
        assertThat(result.problems())
                .filteredOn(problem -> problem.rule() == Rule.UNREADABLE_FILE)
                .singleElement()
                .satisfies(problem -> assertThat(problem.file() + ": " + problem.message())
                        .startsWith(name)
                        .contains(limit));
        assertThat(result.links()).extracting(Link::file).contains("jekyll/a.md");
    }

    static Stream<Arguments> longRuns() {
        return Stream.of(
                arguments("mkdocs/pages/a.md", ("- " + LINK + "\n").repeat(MANY), MANY),
                arguments("mkdocs/pages/a.md", "[a]: b\n".repeat(MANY) + LINK, 1),
                arguments("docusaurus/manual/a.md", "<!--".repeat(MANY) + LINK, 1),
                arguments("extension/src/a.ts", "/[".repeat(MANY) + "\n'" + LINK + "'", 1),
                arguments("extension/src/a.ts", "'](command:' + ".repeat(MANY) + "'';\n'" + LINK + "'", 1),
                arguments("extension/src/a.ts", "'" + "a".repeat(Limits.LINK_CHARS) + LINK + "'", 1),
                arguments("extension/package.nls.json", "{\"a\": \"" + LINK.repeat(MANY) + "\"}", MANY));
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("longRuns")
    void aLinkAfterHighlyRepetitiveInputIsStillFound(String name, String text, int links) {
        assertThat(Sandbox.with("readers", folder).write(name, text).verify().links())
                .filteredOn(link -> link.file().equals(name))
                .hasSize(links);
    }

    @Test
    void aHelpArchiveOutsideTheProjectIsNotRead() throws IOException {
        Sandbox project = Sandbox.with("readers", folder.resolve("project"));
        Files.createSymbolicLink(
                project.path("bundle/doc.zip"), Files.write(folder.resolve("a.zip"), Sandbox.zip("other.html")));
        assertThat(Sandbox.problems(project.verify())).doesNotContain("bundle/html/a.html:2 missing-file");
        Files.delete(project.path("bundle/doc.zip"));
        assertThat(Sandbox.problems(project.write("bundle/doc.zip", Sandbox.zip("other.html"))
                        .verify()))
                .contains("bundle/html/a.html:2 missing-file");
    }
}
