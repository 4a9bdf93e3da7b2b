package org.cmdlink.internal.run.goal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cmdlink.internal.format.script.TokenizedScript;
import org.cmdlink.internal.text.Encoding;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Source;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** Finds the local files that a page, a style sheet or a JavaScript module refers to, such as {@code <script src="app.js">}. */
final class LocalReferenceFinder {
    private static final Set<String> SCRIPT_EXTENSIONS = Set.of("js", "mjs");
    private static final Set<String> HTML_EXTENSIONS = Set.of("html", "htm", "xhtml");
    private static final List<String> URL_ATTRIBUTES = List.of("src", "href", "poster", "data");

    /** Matches the start of a URL that names no local file: {@code https:}, {@code //host} or {@code #id}. */
    private static final Pattern NOT_LOCAL = Pattern.compile("[A-Za-z][\\w+.-]*+:|//|[#?]|$");

    /** Matches {@code url(a.woff)}, {@code url("a.woff")} or {@code @import "a.css"}, with the URL in one of the groups. */
    private static final Pattern CSS_URL = Pattern.compile(
            "(?i)(?:url\\(|@import)\\s*+(?:\"([^\"\\n]{1,2000}+)\"|'([^'\\n]{1,2000}+)')|url\\(\\s*+([^\\s\"'()]++)");

    private LocalReferenceFinder() {}

    static boolean isScriptOrStyleSheet(Path file) {
        String extension = PathText.extension(PathText.name(file));
        return extension.equals("css") || SCRIPT_EXTENSIONS.contains(extension);
    }

    /** Returns the references in a file. In a markup other than HTML, only those in raw HTML are found. */
    static List<LocalReference> in(Source file) {
        String extension = PathText.extension(file.name());
        if (extension.equals("css")) {
            return local(inCss(file.text()), true).toList();
        } else if (SCRIPT_EXTENSIONS.contains(extension)) {
            return local(inScript(file.text()), true).toList();
        }
        boolean hasHtml = HTML_EXTENSIONS.contains(extension)
                || file.text().contains("<script")
                || file.text().contains("<link");
        return hasHtml ? inHtml(file.text()) : List.of();
    }

    static List<LocalReference> inHtml(String html) {
        List<LocalReference> references = new ArrayList<>();
        for (Element element : Jsoup.parse(html).getAllElements()) {
            local(urlsOf(element), !element.nameIs("a") && !element.nameIs("area"))
                    .forEach(references::add);
        }
        return references;
    }

    private static Stream<String> urlsOf(Element element) {
        List<String> urls = new ArrayList<>();
        URL_ATTRIBUTES.stream().filter(element::hasAttr).map(element::attr).forEach(urls::add);
        if (element.hasAttr("srcset")) {
            Stream.of(element.attr("srcset").split(",", -1))
                    .map(candidate -> candidate.strip().split("\\s", 2)[0])
                    .forEach(urls::add);
        }
        if (element.nameIs("script")) {
            inScript(element.data()).forEach(urls::add);
        } else if (element.nameIs("style") || element.hasAttr("style")) {
            inCss(element.nameIs("style") ? element.data() : element.attr("style"))
                    .forEach(urls::add);
        }
        return urls.stream();
    }

    private static Stream<String> inCss(String css) {
        return CSS_URL.matcher(css)
                .results()
                .flatMap(found -> Stream.of(found.group(1), found.group(2), found.group(3))
                        .filter(Objects::nonNull));
    }

    /** Returns the relative paths in {@code import "./a.js"}, {@code from "./a.js"} and {@code import("./a.js")}. */
    private static Stream<String> inScript(String code) {
        if (!code.contains("import") && !code.contains("export")) {
            return Stream.empty();
        }
        TokenizedScript script = new TokenizedScript(
                new Source(Path.of("script.js").toAbsolutePath(), "script.js", code, Encoding.PLAIN_UTF_8));
        return IntStream.range(0, script.tokens().size())
                .filter(at -> script.isString(at)
                        && script.text(script.text(at - 1).equals("(") ? at - 2 : at - 1)
                                .matches("import|from"))
                .mapToObj(at -> script.stringParts(at).get(0).text())
                .filter(path -> path.matches("(?s)\\.{0,2}/.*"));
    }

    private static Stream<LocalReference> local(Stream<String> urls, boolean loaded) {
        return urls.map(String::strip)
                .filter(url -> !NOT_LOCAL.matcher(url).lookingAt())
                .map(url -> new LocalReference(url, loaded));
    }
}
