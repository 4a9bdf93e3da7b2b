package org.cmdlink.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cmdlink.Cmdlink;
import org.cmdlink.Console;
import org.cmdlink.Link;
import org.cmdlink.Result;
import org.cmdlink.Settings;
import org.cmdlink.catalog.CatalogFactory;
import org.cmdlink.internal.format.JsonReader;
import org.cmdlink.internal.text.PercentEncoding;
import org.cmdlink.runtime.CommandCall;
import org.cmdlink.runtime.CommandLinkException;
import org.cmdlink.runtime.CommandLinks;
import org.cmdlink.runtime.LinkCommand;
import org.cmdlink.runtime.LinkParameter;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The checker, {@code cmdlink.js} and the Java runtime read the same command and values from random links. */
class SameCallIT {
    private static final int SAMPLES = Integer.getInteger("samples", 1500);
    private static final List<String> PIECES = List.of(
            "a",
            "Z",
            "7",
            "+",
            "%",
            "%2",
            "%20",
            "%25",
            "%26",
            "%3D",
            "%23",
            "%C3%A9",
            "%F0%9F%98%80",
            "=",
            "?",
            "#",
            ":",
            "/",
            ".",
            "_",
            "._3A",
            "$1",
            "{",
            "[",
            "|",
            "\\",
            "\u00e9",
            "'");
    private static final Map<String, List<String>> VALUES = Map.of(
            "count", List.of("0", "-3", "+4", "007", "2147483647", "-2147483648", "2147483648", "1.0", "", "%31"),
            "big", List.of("1", "9007199254740993", "-9223372036854775808", "9223372036854775808"),
            "zoom", List.of("1", ".5", "-2.", "+1e3", "1E-400", "1e308", "1e309", "NaN", "1d"),
            "on", List.of("true", "false", "true", "TRUE"),
            "view", List.of("list", "split_board", "list", "LIST"));
    private static final List<String> PARAMETERS = List.of("text", "count", "big", "zoom", "on", "view", "url");

    private final Random random = new Random(Long.getLong("seed", 20261224));
    private final CommandLinks links = CommandLinks.of(new Application());

    @TempDir
    Path folder;

    enum View {
        LIST,
        SPLIT_BOARD
    }

    static class Application {
        @LinkCommand("git:caf\u00e9.open")
        public void open(
                @LinkParameter("text") String text,
                @LinkParameter("count") Optional<Integer> count,
                @LinkParameter("big") Optional<Long> big,
                @LinkParameter("zoom") Optional<Double> zoom,
                @LinkParameter("on") Optional<Boolean> on,
                @LinkParameter("view") Optional<View> view,
                @LinkParameter("url") Optional<URI> url) {}
    }

    @Test
    void allThreeReadALinkInTheSameWay() throws IOException {
        List<String> urls = Stream.generate(this::randomUrl).limit(SAMPLES).toList();
        Files.writeString(
                folder.resolve("cmdlink.yaml"),
                CatalogFactory.of(CommandLinks.providersOf(List.of(Application.class)))
                        .toYaml());
        Files.writeString(
                folder.resolve("a.html"), urls.stream().map(SameCallIT::anchor).collect(Collectors.joining()));
        Result check = Cmdlink.of(Settings.forProject(folder).failOn("never").outputDirectory("out"), Console.SILENT)
                .rewrite();
        Set<Integer> broken =
                check.problems().stream().map(problem -> problem.line() - 1).collect(Collectors.toSet());
        assertThat(broken).hasSizeBetween(SAMPLES / 10, SAMPLES * 8 / 10);
        broken.forEach(i -> assertThatThrownBy(() -> links.parse(urls.get(i)), urls.get(i))
                .isInstanceOf(CommandLinkException.class));

        List<Link> valid = check.links().stream()
                .filter(link -> !broken.contains(link.line() - 1))
                .map(Link.class::cast)
                .toList();
        assertThat(valid).hasSize(SAMPLES - broken.size());
        List<String> rewritten =
                Jsoup.parse(folder.resolve("out/a.html")).select("a").eachAttr("href");
        List<String> hrefs = new ArrayList<>();
        for (Link link : valid) {
            hrefs.addAll(List.of("#" + urls.get(link.line() - 1), rewritten.get(link.line() - 1)));
        }
        List<Map<String, Object>> clicks = clickAll(hrefs);
        for (int i = 0; i < hrefs.size(); i++) {
            Link link = valid.get(i / 2);
            CommandCall call = links.parse(hrefs.get(i));
            assertThat(call.name())
                    .isEqualTo(link.command())
                    .isEqualTo(clicks.get(i).get("name"));
            Map<String, Object> checked = new HashMap<>();
            link.arguments()
                    .forEach(argument -> checked.put(
                            argument.name().orElseThrow(),
                            JsonReader.parse(argument.json())
                                    .orElseThrow()
                                    .string()
                                    .orElse(argument.json())));
            assertSameValues(call, checked, hrefs.get(i));
            assertSameValues(call, (Map<?, ?>) clicks.get(i).get("args"), hrefs.get(i));
            assertThat(links.parse((String) clicks.get(i).get("url")).values())
                    .as(hrefs.get(i))
                    .isEqualTo(call.values());
        }
    }

    /** JavaScript has only one type of number, and a URI has more characters encoded than its text. */
    private static void assertSameValues(CommandCall call, Map<?, ?> others, String href) {
        assertThat(call.values().keySet()).as(href).isEqualTo(others.keySet());
        call.values().forEach((name, value) -> {
            String other = others.get(name).toString();
            if (value instanceof Number number) {
                assertThat(number.doubleValue()).as(href).isEqualTo(Double.parseDouble(other));
            } else if (value instanceof URI) {
                assertThat(PercentEncoding.decode(value.toString())).as(href).isEqualTo(PercentEncoding.decode(other));
            } else {
                assertThat(value instanceof View ? value.toString().toLowerCase(Locale.ROOT) : value.toString())
                        .as(href)
                        .isEqualTo(other);
            }
        });
    }

    @SuppressWarnings("unchecked")
    private List<Map<String, Object>> clickAll(List<String> hrefs) throws IOException {
        Files.writeString(
                folder.resolve("out/clicks.html"),
                hrefs.stream()
                        .map(SameCallIT::anchor)
                        .collect(Collectors.joining("", "<script src='cmdlink.js'></script>", "")));
        try (Browser browser = new Browser()) {
            browser.open(folder.resolve("out"), "script-src 'self'", "clicks.html");
            return (List<Map<String, Object>>) browser.driver.executeScript("""
                    const calls = [];
                    cmdlink.register("*", (args, { name, url }) => calls.push({ name, url, args }));
                    document.querySelectorAll("a").forEach((link) => link.click());
                    return calls;""");
        }
    }

    private static String anchor(String href) {
        return "<a href=\"" + href.replace("&", "&amp;") + "\">x</a>\n";
    }

    private String randomUrl() {
        List<String> arguments = new ArrayList<>();
        int positional = random.nextInt(3);
        for (int i = 0; i < PARAMETERS.size(); i++) {
            String name = PARAMETERS.get(i);
            if (i < positional) {
                arguments.add(randomValue(name));
            } else if (random.nextInt(i == 0 ? 20 : 3) >= (i == 0 ? 1 : 2)) {
                arguments.add(name + "=" + randomValue(name));
            }
        }
        if (random.nextInt(10) == 0) {
            arguments.add(any(List.of("", "text=again", "other=1", "%74ext=%FF")));
        }
        Collections.shuffle(arguments.subList(Math.min(positional, arguments.size()), arguments.size()), random);
        return "cmd:" + any(List.of("git:caf\u00e9.open", "git%3Acaf%c3%a9%2Eopen")) + "?"
                + String.join("&", arguments);
    }

    private String randomValue(String parameter) {
        String text =
                Stream.generate(() -> any(PIECES)).limit(random.nextInt(5)).collect(Collectors.joining());
        if (parameter.equals("url")) {
            return any(List.of("https://example.org/", "http://", "ab:", "")) + text;
        }
        return parameter.equals("text") ? text : any(VALUES.get(parameter));
    }

    private String any(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
