package org.cmdlink;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The links between the pages of the manual lead to files and headings that exist. */
class ManualLinksTest {
    static List<Path> pages() throws IOException {
        try (Stream<Path> manual = Files.list(Path.of("../docs"))) {
            return Stream.concat(Stream.of(Path.of("../README.md"), Path.of("../CONTRIBUTING.md")), manual)
                    .filter(page -> page.toString().endsWith(".md"))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyRelativeLinkLeadsSomewhere(Path page) throws IOException {
        for (String url : render(page).select("a[href]").eachAttr("href")) {
            if (!url.startsWith("https:")) {
                String[] parts = url.split("#", 2);
                Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
                assertThat(target).exists();
                if (parts.length == 2) {
                    assertThat(headingIdsOf(target)).as(url).contains(parts[1]);
                }
            }
        }
    }

    @Test
    void theIndexListsEveryPage() throws IOException {
        assertThat(render(Path.of("../docs/README.md")).select("a").eachAttr("href"))
                .containsAll(pages().stream()
                        .filter(page -> page.startsWith("../docs") && !page.endsWith("README.md"))
                        .map(page -> page.getFileName().toString())
                        .toList());
    }

    /** Returns the ids that GitHub gives to the headings. */
    private static List<String> headingIdsOf(Path page) throws IOException {
        return render(page).select("h1, h2, h3").eachText().stream()
                .map(text ->
                        text.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-'))
                .toList();
    }

    private static Document render(Path page) throws IOException {
        return Jsoup.parse(
                HtmlRenderer.builder().build().render(Parser.builder().build().parse(Files.readString(page))));
    }
}
