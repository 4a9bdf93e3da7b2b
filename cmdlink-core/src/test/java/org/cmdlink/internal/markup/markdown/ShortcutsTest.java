package org.cmdlink.internal.markup.markdown;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.cmdlink.internal.markup.Scan;
import org.cmdlink.internal.text.Excerpt;
import org.cmdlink.internal.text.Source;
import org.cmdlink.testing.Generator;
import org.cmdlink.testing.Reading;
import org.junit.jupiter.api.Test;

/** What the reader skips for speed changes no result. It is held to a parse of the whole, on lines thrown together. */
class ShortcutsTest {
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

    private final Generator generator = new Generator();

    @Test
    void theSectionsThatAreLeftOutBearOnNoLink() {
        int shortened = 0;
        for (int i = 0; i < Generator.samples(5000); i++) {
            String text = document();
            Reading reading = Reading.of(MarkdownMarkup.FOR_FILES, "a.md", text);
            assertThat(found(reading.scan())).as(text).isEqualTo(found(whole(reading.source())));
            Excerpt parts = Relevant.parts(Excerpt.of(reading.source()), Triggers.in(text, Reading.INTEREST));
            shortened += !parts.text().isEmpty() && parts.text().length() < text.length() ? 1 : 0;
        }
        assertThat(shortened).isGreaterThan(500);
    }

    @Test
    void aFileThatIsNotDecodedHoldsNoLink() {
        int skipped = 0;
        for (int i = 0; i < Generator.samples(5000); i++) {
            String text = document();
            if (!MarkdownMarkup.FOR_FILES.mayHoldLinks(text.getBytes(UTF_8), Reading.INTEREST)) {
                assertThat(found(Reading.of(MarkdownMarkup.FOR_FILES, "a.md", text)
                                .scan()))
                        .as(text)
                        .isEmpty();
                skipped++;
            }
        }
        assertThat(skipped).isGreaterThan(500);
    }

    private String document() {
        String lineEnd = generator.any(List.of("\n", "\n", "\n", "\r\n", "\r"));
        return ("Start.\n\n" + generator.join(24, "\n", this::line)).replace("\n", lineEnd);
    }

    private String line() {
        String line = generator.fill(generator.any(generator.upTo(7) == 1 ? LINK_LINES : BLOCK_LINES), () -> "");
        return line.isEmpty() ? line : generator.any(STARTS) + line;
    }

    private static Scan whole(Source source) {
        Prose prose = new Prose();
        Blocks.COMMON_MARK.read(Excerpt.of(source), prose, fence -> {});
        Scan scan = new Scan();
        prose.addTo(scan, Reading.INTEREST, Dialect.COMMON_MARK);
        return scan;
    }

    private static List<String> found(Scan scan) {
        return Stream.concat(
                        scan.occurrences().stream()
                                .map(link -> link.span().start() + " "
                                        + link.written().subject() + " " + link.isNearMiss()),
                        scan.comments().stream().map(comment -> comment.span().start() + " " + comment.text()))
                .toList();
    }
}
