package org.cmdlink.internal.markup.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.Source;
import org.cmdlink.testing.MarkupRun;
import org.cmdlink.testing.RandomText;
import org.junit.jupiter.api.Test;

/** Compares the reader, which skips text for speed, with a parse of the whole document, on randomly combined lines. */
class MarkdownPrefilterTest {
    private static final List<String> STARTS =
            List.of("", "", "", "", "", " ", "  ", "   ", "    ", "\t", "- ", "> ", "1. ");
    private static final List<String> BLOCK_LINES = List.of(
            "",
            "",
            "",
            "",
            "",
            "",
            "",
            "text",
            "text",
            "# é",
            "===",
            "-",
            "```",
            "```",
            "```",
            "````",
            "``` a",
            "``` `",
            "~~~",
            "~~~ ~",
            "<div>",
            "<div>\n```",
            "```\n\n[a](cmd:c§)\n```",
            "<b>",
            "<!--",
            "-->",
            "<!-- a -->",
            "<pre>",
            "</pre>",
            "<?",
            "?>",
            "[r]: x",
            "[Straße]: x",
            "[two",
            "words]: x",
            "[^n]:");
    private static final List<String> LINK_LINES = List.of(
            "[a](cmd:c§)",
            "[a](cmd:c§)",
            "[=app.open §]_",
            "[[r]](cmd:c§)",
            "[[STRASSE]](cmd:c§)",
            "[[two words]](cmd:c§)",
            "[r]: cmd:c§",
            "[r]",
            "a `[r]::c§`",
            "<cmd:c§>",
            "<a HREF = 'cmd:c§'>",
            "<a\nhref\n=cmd:c§>",
            "[a] (cmd:c§)",
            "[a](cmd\u00A0:c§)",
            "[a](cmd :c§)",
            "[a](c&#109;d:c§)",
            "<!-- cmdlink-ignore -->",
            "{/* cmdlink-ignore */}");

    private final RandomText generator = new RandomText();

    @Test
    void skippingSectionsChangesNoResult() {
        int shortened = 0;
        for (int i = 0; i < RandomText.samples(5000); i++) {
            String text = document();
            MarkupRun reading = MarkupRun.of(MarkdownMarkup.FOR_FILES, "a.md", text);
            assertThat(found(reading.scan())).as(text).isEqualTo(found(whole(reading.source())));
            MappedText parts = SectionFilter.keepRelevantSections(
                    MappedText.of(reading.source()), MarkdownPrefilter.search(text, MarkupRun.LINK_FILTER));
            shortened += !parts.text().isEmpty() && parts.text().length() < text.length() ? 1 : 0;
        }
        assertThat(shortened).isGreaterThan(RandomText.leastYield(500));
    }

    private String document() {
        String lineEnd = generator.any(List.of("\n", "\n", "\n", "\r\n", "\r"));
        return ("Start.\n\n" + generator.join(24, "\n", this::line)).replace("\n", lineEnd);
    }

    private String line() {
        String line = generator.fill(generator.any(generator.upTo(7) == 1 ? LINK_LINES : BLOCK_LINES), () -> "");
        return line.isEmpty() ? line : generator.any(STARTS) + line;
    }

    private static ScanResult whole(Source source) {
        ProseBlocks prose = new ProseBlocks();
        MarkdownBlockReader.COMMON_MARK.read(MappedText.of(source), prose, fence -> {});
        ScanResult scan = new ScanResult();
        prose.addTo(scan, MarkupRun.LINK_FILTER, MarkdownDialect.COMMON_MARK);
        return scan;
    }

    private static List<String> found(ScanResult scan) {
        return Stream.concat(
                        scan.occurrences().stream()
                                .map(link -> link.span().start() + " "
                                        + link.rawLink().subject() + " " + link.isNearMiss()),
                        scan.comments().stream().map(comment -> comment.span().start() + " " + comment.text()))
                .toList();
    }
}
