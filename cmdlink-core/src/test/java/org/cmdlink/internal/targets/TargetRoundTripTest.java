package org.cmdlink.internal.targets;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cmdlink.Link;
import org.cmdlink.Result;
import org.cmdlink.Rule;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.format.JsonReader;
import org.cmdlink.internal.text.HtmlText;
import org.cmdlink.internal.text.PercentEncoding;
import org.cmdlink.testing.Html5;
import org.cmdlink.testing.RandomText;
import org.cmdlink.testing.Renderers;
import org.cmdlink.testing.Sandbox;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What a host reads back is what was meant, or the link is unsupported. Each rewritten document goes through its stock
 * renderer, and the page through the host's syntax, which other tests hold to the host itself.
 */
class TargetRoundTripTest {
    private static final List<String> PIECES = List.of(
            "a",
            " ",
            "$",
            "$$",
            "%",
            "%20",
            "%25",
            "(",
            ")",
            ",",
            "=",
            "&",
            "&amp;",
            "#",
            "?",
            "+",
            "++",
            "--",
            "...",
            "'",
            "\"",
            "\\",
            "`",
            "_",
            "__",
            "*",
            "|",
            "<b>",
            "]",
            "[",
            "é日😀",
            "me@e.org",
            "https://e.org",
            "1",
            "~",
            ";");
    private static final String CATALOG = """
            commands:
              run:
                parameters: [{name: a}, {name: n, type: integer}, {name: b}]
                orion: {page: p.html, token: token, parameter: a}
              two: {parameters: [{name: a}, {name: b}]}
            """;
    private static final int LINKS = RandomText.samples(60);

    @TempDir
    Path folder;

    private final RandomText generator = new RandomText();

    private record Meant(String command, List<String> values, String link) {}

    static Stream<String[]> markupsAndTargets() {
        return Stream.of("md", "adoc", "rst", "html")
                .flatMap(markup -> Stream.of("html", "js", "vscode", "didact", "eclipse-help", "eclipse-intro", "orion")
                        .map(target -> new String[] {markup, target}));
    }

    @ParameterizedTest(name = "{0} to {1}")
    @MethodSource("markupsAndTargets")
    void theHostReadsBackWhatWasMeant(String markup, String target) throws IOException {
        List<Meant> calls = Stream.generate(() -> call(markup)).limit(LINKS).toList();
        Sandbox sandbox = new Sandbox(folder)
                .write("cmdlink.yaml", CATALOG)
                .write(
                        "a." + markup,
                        calls.stream().map(call -> "See " + call.link + ".\n\n").collect(Collectors.joining()));

        Result result = sandbox.cmdlink(
                        sandbox.settings().target(target).outputDirectory("out").failOn("never"))
                .rewrite();

        assertThat(result.problems()).allMatch(problem -> problem.rule() == Rule.UNSUPPORTED_BY_TARGET);
        Set<Integer> refused =
                result.problems().stream().map(problem -> problem.line() / 2).collect(Collectors.toSet());
        List<Meant> carried = IntStream.range(0, LINKS)
                .filter(i -> !refused.contains(i))
                .mapToObj(calls::get)
                .toList();
        assertThat(carried).hasSizeGreaterThan(target.equals("orion") ? LINKS / 8 : LINKS / 2);
        List<String> hrefs = Html5.hrefs(render(markup, sandbox.read("out/a." + markup))).stream()
                .filter(href -> href.matches("(?s)(#cmd:|javascript:|command:|didact:|http://org.eclipse|p.html#).*"))
                .toList();
        assertThat(readBack(target, hrefs))
                .containsExactlyElementsOf(carried.stream()
                        .map(call -> call.command + Json.array(call.values))
                        .toList());
    }

    private Meant call(String markup) {
        String a = generator.join(4, "", () -> generator.any(PIECES));
        String b = generator.join(4, "", () -> generator.any(PIECES));
        List<String> words = generator.any(
                List.of(List.of("run", a), List.of("run", a, "-7"), List.of("run", a, "7", b), List.of("two", a, b)));
        String command = words.get(0);
        List<String> texts = words.subList(1, words.size());
        List<String> values = IntStream.range(0, texts.size())
                .mapToObj(i -> command.equals("run") && i == 1 ? texts.get(i) : Json.quote(texts.get(i)))
                .toList();
        String link = markup.equals("html")
                ? texts.stream()
                        .map(PercentEncoding::encode)
                        .collect(Collectors.joining("&amp;", "<a href='cmd:" + command + "?", "'>x</a>"))
                : texts.stream()
                        .map(text -> text.replace("\\", "\\\\").replace("\"", "\\\""))
                        .collect(Collectors.joining("\" \"", "[=" + command + " \"", "\"]_"));
        // Where it stands in the text, a double semicolon would make a list of the line.
        return link.contains(";; ") ? call(markup) : new Meant(command, values, link);
    }

    private String render(String markup, String source) throws IOException {
        return switch (markup) {
            case "md" -> Renderers.markdown(source);
            case "adoc" -> Renderers.asciidoc(source, folder);
            case "rst" -> Renderers.rst(List.of(source)).get(0).html();
            default -> source;
        };
    }

    private List<String> readBack(String target, List<String> hrefs) {
        if (target.equals("js")) {
            return hrefs.stream()
                    .map(href -> PercentEncoding.decode(href).orElseThrow())
                    .map(script -> JsonReader.parse(
                                    "[" + script.substring(script.indexOf('(') + 1, script.length() - 1) + "]")
                            .orElseThrow()
                            .items())
                    .map(call -> call.get(0).string().orElseThrow()
                            + Json.array(call.get(1).members().values().stream()
                                    .map(Json::compact)
                                    .toList()))
                    .toList();
        }
        String page = hrefs.stream()
                .map(href ->
                        "<a href=\"" + HtmlText.escapeAttribute(href.replaceFirst("^#cmd:", "cmd:")) + "\">x</a>\n")
                .collect(Collectors.joining());
        Result result = new Sandbox(folder.resolve("host"))
                .write("cmdlink.yaml", CATALOG)
                .write("page.html", page)
                .verify();
        assertThat(result.problems()).isEmpty();
        return result.links().stream()
                .map(link -> link.command()
                        + Json.array(link.arguments().stream()
                                .map(Link.Argument::json)
                                .toList()))
                .toList();
    }
}
