package org.cmdlink.internal.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cmdlink.Link;
import org.cmdlink.Problem;
import org.cmdlink.Result;
import org.cmdlink.Rule;
import org.cmdlink.internal.text.Limits;
import org.cmdlink.testing.Sandbox;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The readers of sites and hosts keep to the same limits as the others. */
@Tag("huge-input")
class SiteAndHostLimitsTest {
    private static final String LINK = "[a](command:ext.run)";
    private static final String PO_FILE = "sphinx/locales/fr/LC_MESSAGES/a.po";
    private static final int MANY = 20_000;
    private static final int CONSTANTS = 2000;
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
                arguments(PO_FILE, "#".repeat(Limits.FILE_BYTES + 1), "32 MiB"),
                arguments(
                        PO_FILE,
                        "msgid \"a\"\nmsgstr \"[=app.open " + "a".repeat(Limits.LINK_CHARS) + "]_\"",
                        "64 KiB"),
                arguments("own/a.slow", "a".repeat(60), "100 steps"),
                arguments("own/a.deep", "a".repeat(3 * MANY), "overflow"),
                arguments("own/a.md", "[a](kiln://" + "-".repeat(3 * MANY) + ")", "100 steps"),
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
                arguments("docusaurus/manual/a.md", "{\\\"}".repeat(MANY) + LINK, 1),
                arguments("docusaurus/manual/a.md", "a {/[}".repeat(MANY) + LINK, 1),
                arguments("extension/src/a.ts", "namespace a {".repeat(MANY) + "'" + LINK + "'", 1),
                arguments(PO_FILE, "msgid \"a\"\nmsgstr \"[=app.save]_\"\n\n".repeat(MANY), MANY),
                arguments(PO_FILE, "msgid \"a\"\nmsgstr \"\"\n" + "\"\\\" [=app.save]_ \"\n".repeat(MANY), MANY),
                arguments("own/a.md", "[a](kiln://open/setup.py) {% go app.save %} ".repeat(MANY), 2 * MANY),
                arguments(
                        "extension/src/a.ts",
                        numbered("const a%1$d = 'ext.c%1$d'; registerCommand(a%1$d); `[a](command:${a%1$d})`;"),
                        CONSTANTS),
                arguments(
                        "extension/src/a.ts",
                        "enum E {" + numbered("a%1$d = 'ext.c%1$d',") + "}"
                                + numbered("registerCommand(E.a%1$d); `[a](command:${E.a%1$d})`;"),
                        CONSTANTS),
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

    static Stream<String> constantsThatCannotBeFollowed() {
        return Stream.of(
                "const a0 = 'ext.run';" + numbered("const a%2$d = a%1$d;") + "const id = a" + CONSTANTS + ";",
                "const a0 = 'ext.run';" + numbered("const a%2$d = a%1$d + a%1$d;") + "const id = a60;",
                "const a = id + 'x', id = a + 'y';");
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("constantsThatCannotBeFollowed")
    void aLinkWhoseConstantIsEndlessIsCountedAsSkipped(String constants) {
        Sandbox project =
                Sandbox.with("readers", folder).write("extension/src/b.ts", constants + "`[a](command:${id})`");

        assertThat(project.verify().problems()).extracting(Problem::file).doesNotContain("extension/src/b.ts");
        assertThat(project.console()).contains("Skipped 1 link");
    }

    @Test
    void anIdThatTheCodeHasInTooManyPlacesToFollowIsUnverified() {
        Sandbox project = Sandbox.with("readers", folder)
                .write("extension/src/b.ts", "{const a = 'ext.everywhere'; executeCommand(a);}".repeat(MANY))
                .write("extension/b.md", "[a](command:ext.everywhere)");

        assertThat(Sandbox.problems(project.verify())).contains("extension/b.md:1 unverified");
        assertThat(project.console()).contains("in more than 500 places");
    }

    @Test
    void aPatternThatTakesTooLongToFindNamesStopsTheRunAtItsLine() {
        Sandbox project = new Sandbox(folder)
                .write("cmdlink.yaml", "imports:\n- {files: a.txt, pattern: '((.*a){20})!'}")
                .write("a.txt", "a".repeat(60));

        assertThatThrownBy(project::verify).hasMessageContainingAll("cmdlink.yaml:2:", "a.txt", "100 steps");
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

    /** Repeats a line, with its number and the next number as the arguments of its format. */
    private static String numbered(String format) {
        return IntStream.range(0, CONSTANTS)
                .mapToObj(i -> format.formatted(i, i + 1))
                .collect(Collectors.joining("\n"));
    }
}
