package org.cmdlink.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cmdlink.Link;
import org.cmdlink.Problem;
import org.cmdlink.Result;
import org.cmdlink.Settings;
import org.cmdlink.testing.Sandbox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("huge-input")
class LimitsTest {
    private static final String LINK = "[=app.open a]_";
    private static final int MANY = 20_000;

    @TempDir
    Path folder;

    private Sandbox project;

    @BeforeEach
    void declareCommands() {
        project = new Sandbox(folder.resolve("project"))
                .write("cmdlink.yaml", """
                        commands:
                          app.open: {parameters: [{name: path}]}
                          app.slow: {parameters: [{name: a, pattern: "(.*a){20}"}]}
                          app.deep: {parameters: [{name: a, pattern: "(a|bb)+"}]}
                        """)
                .write("sound.md", LINK);
    }

    static Stream<Arguments> pastALimit() {
        return Stream.of(
                arguments("a.md", " ".repeat(Limits.FILE_BYTES + 1), "32 MiB"),
                arguments("a.md", "[=app.open " + "a".repeat(Limits.LINK_CHARS) + "]_", "64 KiB"),
                arguments("a.md", "> ".repeat(Limits.NESTING + 1) + "*" + LINK, "100 levels"),
                arguments("a.md", "- ".repeat(2000) + LINK, "100 levels"),
                arguments("a.md", lines(200, i -> "  ".repeat(i) + "- " + LINK), "100 levels"),
                arguments("a.md", "> a\n".repeat(Limits.INDENTED_LINES) + "> " + LINK, "indented lines"),
                arguments("a.md", "# " + LINK + " ".repeat(MANY) + "a", "100 steps"),
                arguments("a.md", "[=app.slow " + "a".repeat(60) + "!]_", "100 steps"),
                arguments("a.md", "[=app.deep " + "a".repeat(60_000) + "]_", "the pattern '(a|bb)+' overflows"),
                arguments("a.adoc", "> ".repeat(2000) + LINK, "100 levels"),
                arguments(
                        "a.adoc",
                        ":a0: " + LINK + "\n" + lines(60, i -> ":a%d: {a%d}{a%2$d}".formatted(i + 1, i)) + "\n\n{a60}",
                        "64 KiB"),
                arguments("a.rst", "- ".repeat(2000) + LINK, "100 levels"),
                arguments("a.xml", "<a>".repeat(2000) + "<command serialization='app.open'/>", "100 levels"),
                arguments("a.tour", "[".repeat(2000) + "\"[a](command:app.open)\"", "100 levels"));
    }

    @ParameterizedTest(name = "{0}: {2}")
    @MethodSource("pastALimit")
    void aFilePastALimitIsRefusedByItsNameAndTheRestIsChecked(String name, String text, String limit) {
        Result result = project.write(name, text).verify();

        assertThat(Sandbox.problems(result)).containsExactly(name + ":1 unreadable-file");
        assertThat(result.problems().get(0).message()).contains(limit);
        assertThat(result.links()).extracting(Link::file).containsExactly("sound.md");
    }

    static Stream<Arguments> awkwardShapes() {
        return Stream.of(
                arguments("open destinations", "[a](".repeat(MANY) + " " + LINK, 1),
                arguments("open tags", "<a ".repeat(MANY) + LINK, 1),
                arguments("backquote runs", lines(1000, i -> "a " + "`".repeat(i + 1)) + LINK, 1),
                arguments("nesting at the limit", "> ".repeat(Limits.NESTING) + LINK, 1),
                arguments("one paragraph", lines(MANY, i -> LINK), MANY),
                arguments("lines like headings", lines(MANY, i -> "#" + LINK), MANY),
                arguments(
                        "definitions",
                        lines(MANY, i -> "[r" + i + "].") + "\n\n" + lines(MANY, i -> "[r" + i + "]: cmd:app.open"),
                        MANY));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("awkwardShapes")
    void theShapesOnWhichFlexmarkIsQuadraticStayWithinTheLimits(String shape, String text, int links) {
        Result result = project.write("sound.md", text).verify();

        assertThat(result.problems()).isEmpty();
        assertThat(result.links()).hasSize(links);
    }

    @ParameterizedTest
    @CsvSource({"adoc, include::%s[]", "rst, .. include:: %s"})
    void circularIncludesTerminate(String extension, String include) {
        project.write("a." + extension, LINK + "\n\n" + (include.formatted("b." + extension) + "\n\n").repeat(2))
                .write("b." + extension, (include.formatted("a." + extension) + "\n\n").repeat(2));

        assertThat(project.verify().links()).extracting(Link::file).containsExactly("a." + extension, "sound.md");
    }

    @ParameterizedTest
    @CsvSource({"adoc, include::%s[]", "rst, .. include:: %s"})
    void includesThatDoubleAtEachLevelTerminate(String extension, String include) {
        for (int level = 0; level < 40; level++) {
            project.write(level + ".txt", (include.formatted(level + 1 + ".txt") + "\n\n").repeat(2));
        }
        project.write("40.txt", LINK).write("a." + extension, include.formatted("0.txt"));

        assertThat(project.verify().problems())
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .contains("limit");
    }

    static Stream<String> pagesThatOverflow() {
        return Stream.of(
                "|a".repeat(MANY) + "|\n" + "|-".repeat(MANY) + "|\n|" + LINK + "|",
                "*a ".repeat(MANY) + "b" + " a*".repeat(MANY));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("pagesThatOverflow")
    void aDocumentThatCannotBecomeAPageIsAProblemAndTheOthersMayStillBeWritten(String text) {
        Settings settings =
                project.write("a.md", text).settings().markdownToHtml(true).outputDirectory("out");
        Result result = project.cmdlink(settings).rewrite();
        assertThat(Sandbox.problems(result)).containsExactly("a.md:1 unreadable-file");
        assertThat(result.problems().get(0).message()).contains("can't be converted to a page");
        assertThat(project.path("out")).doesNotExist();
        project.cmdlink(settings.failOn("never")).rewrite();
        assertThat(project.path("out/sound.html")).exists();
        assertThat(project.path("out/a.html")).doesNotExist();
    }

    @Test
    void circularSymbolicLinksTerminate() throws IOException {
        Files.createSymbolicLink(project.path("again"), Path.of("."));
        Files.createSymbolicLink(project.path("self"), Path.of("self"));

        assertThat(project.verify().links()).extracting(Link::file).containsExactly("sound.md");
    }

    @Test
    void noDocumentMakesCmdlinkReadOutsideTheProject() throws IOException {
        Path secret = Files.writeString(folder.resolve("secret.md"), "[=secret.command]_");
        Files.createSymbolicLink(project.path("linked.md"), secret);
        Files.createSymbolicLink(project.path("up"), folder);
        List<String> ways = List.of("../secret.md", secret.toString(), "linked.md", "up/secret.md");
        project.write("a.adoc", lines(ways.size(), i -> "include::" + ways.get(i) + "[]"))
                .write("a.rst", lines(ways.size(), i -> ".. include:: " + ways.get(i)))
                .write(
                        "a.xml",
                        "<!DOCTYPE a [<!ENTITY e SYSTEM '" + secret.toUri()
                                + "'>]><a>&e;<command serialization='app.open'/></a>");

        assertThat(project.verify().links()).extracting(Link::command).containsOnly("app.open");
        assertThat(project.console()).doesNotContain("secret.command");
    }

    @Test
    void aCatalogPastALimitStopsTheRunAndNamesIt() {
        project.write("cmdlink.yaml", "sets:\n  a: &a [b]\n" + lines(Limits.YAML_ALIASES + 1, i -> "  s" + i + ": *a"));
        assertThatThrownBy(project::verify).hasMessageContaining("more aliases than the limit of 1000");

        project.write("cmdlink.yaml", "commands: " + "[".repeat(MANY) + "]".repeat(MANY));
        assertThatThrownBy(project::verify).hasMessageContaining("100 levels");

        project.write("cmdlink.yaml", "imports: [0.yaml]");
        for (int level = 0; level <= Limits.INCLUDE_DEPTH; level++) {
            project.write(level + ".yaml", "imports: [" + (level + 1) + ".yaml]");
        }
        assertThatThrownBy(project::verify).hasMessageContaining("limit of 64");
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n"));
    }
}
