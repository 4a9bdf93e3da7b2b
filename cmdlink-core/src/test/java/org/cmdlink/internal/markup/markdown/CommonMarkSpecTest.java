package org.cmdlink.internal.markup.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.cmdlink.internal.link.LinkOccurrence;
import org.cmdlink.internal.link.OutputLink;
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.testing.Html5;
import org.cmdlink.testing.MarkupRun;
import org.cmdlink.testing.OutsideTool;
import org.cmdlink.testing.Renderers;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Makes a command link of each link in the examples of CommonMark's specification. Rewriting may change no more. */
class CommonMarkSpecTest {
    private static final Pattern EXAMPLE = Pattern.compile("(?ms)^`{32} example\\n(.*?)^\\.$");

    private List<String> examples;

    @BeforeEach
    void readTheSpecification() throws IOException {
        Path spec = Path.of("../node_modules/commonmark-spec/spec.txt");
        OutsideTool.require(Files.exists(spec), "commonmark-spec");
        examples = EXAMPLE.matcher(Files.readString(spec))
                .results()
                .map(example ->
                        example.group(1).replace('→', '\t').replaceAll("(?<=[(<\\s])/?(ur[il]\\d?|baz\\*)", "cmd:$1"))
                .filter(example -> example.contains("cmd:"))
                .toList();
        assertThat(examples).hasSizeGreaterThan(120);
    }

    @Test
    void aRewrittenFileRendersAsBeforeExceptForItsUrls() throws UnwritableException {
        for (String example : examples) {
            String rewritten =
                    MarkupRun.of(MarkdownMarkup.FOR_FILES, "a.md", example).rewritten(occurrence -> anchor());

            assertThat(shape(Renderers.markdown(rewritten))).as(example).isEqualTo(shape(Renderers.markdown(example)));
            assertThat(Html5.hrefs(Renderers.markdown(rewritten)))
                    .as(example)
                    .noneMatch(href -> href.startsWith("cmd:"));
        }
    }

    @Test
    void aPageRendersAsBeforeExceptForItsUrls() throws UnwritableException {
        // Without the edits, flexmark does not match this letter with SS.
        for (String example :
                examples.stream().filter(text -> !text.contains("ẞ")).toList()) {
            MarkupRun reading = MarkupRun.of(MarkdownMarkup.FOR_HTML, "a.md", example);
            List<Edit> edits = new ArrayList<>();
            for (LinkOccurrence occurrence : reading.scan().occurrences()) {
                edits.addAll(occurrence.replacer().replace(anchor()));
            }

            assertThat(shape(MarkdownPage.render(reading.source(), edits, "", List.of())))
                    .as(example)
                    .isEqualTo(shape(MarkdownPage.render(reading.source(), List.of(), "", List.of())));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"*a* [**b** c_d_e `*` 2 * 3](cmd:x) *e*", "[a [b] c](cmd:x)", "[*a*](cmd:x)"})
    void aLinkKeepsItsClassWhereTagsDoNoHarm(String text) throws UnwritableException {
        assertThat(MarkupRun.of(MarkdownMarkup.FOR_FILES, "a.md", text).rewritten(occurrence -> anchor()))
                .contains("class=\"cmdlink\"");
    }

    private static OutputLink anchor() {
        return new OutputLink("#new", "", "cmdlink", Map.of(), Map.of());
    }

    private static String shape(String html) {
        Document page = Jsoup.parse(html);
        page.select("a").forEach(Element::clearAttributes);
        return page.body().html().replace("<!---->", "");
    }
}
