package org.cmdlink.internal.markup.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.cmdlink.internal.link.OutputLink;
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.testing.Html5;
import org.cmdlink.testing.MarkupRun;
import org.cmdlink.testing.RandomText;
import org.cmdlink.testing.Renderers;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.junit.jupiter.api.Test;

/** Holds the reader to commonmark-java, on generated documents. */
class MarkdownDifferentialTest {
    private static final List<String> INLINE = List.of(
            "word",
            "two words",
            "[a](cmd:c§)",
            "[a](<cmd:c§?x y>)",
            "[a](cmd:c§?x y)",
            "[a](cmd:c§ \"t\")",
            "[a](cmd:c§\n't')",
            "[a](\ncmd:c§)",
            "[a](cmd:c§?f(x(y)))",
            "[a](cmd:c§?f\\(x)",
            "[a](cmd:c§?(x)",
            "[a](c&#109;d&colon;c§)",
            "[a](cmd\\:c§)",
            "[a] (cmd:c§)",
            "[¶](cmd:c§)",
            "![¶](i.png)",
            "![a](cmd:c§)",
            "[¶](https://e.org)",
            "<cmd:c§>",
            "<cmd:c§ x>",
            "<a href=\"cmd:c§\">",
            "<a\nhref='cmd:c§'>",
            "<b title=\"[a](cmd:c§)\">",
            "`¶`",
            "`` ¶ ``",
            "`",
            "``",
            "*¶*",
            "**¶**",
            "\\[a](cmd:c§)",
            "\\\\[a](cmd:c§)",
            "<!-- ¶ -->",
            "<!-- -- [a](cmd:c§) -->",
            "<!-->",
            "<?p ¶ ?>",
            "[",
            "]",
            "(",
            ")",
            "[x]",
            "[r]",
            "[r][]",
            "[t][R]",
            "[t][none]",
            "[s]",
            "[¶][s]",
            "\\|",
            "|",
            "&amp;",
            "\n",
            "  \n",
            "é😀");
    private static final List<String> BLOCKS = List.of(
            "¶",
            "¶",
            "¶",
            "# ¶",
            "¶\n===",
            "¶\n---",
            "    ¶",
            "\t¶",
            "```\n¶\n```",
            "~~~ x\n¶\n\n¶\n~~~",
            "````\n```\n¶\n````",
            "<div>\n¶\n</div>",
            "<!--\n\n¶\n\n-->",
            "<pre>\n\n¶\n</pre>",
            "<textarea>\n\n[a](cmd:c§)\n</textarea>",
            "<span>\n¶",
            "***",
            "[r]: cmd:c§",
            "[r]: <cmd:c§> 'title'\n[s]:\n  cmd:d§",
            "[s]: cmd:c§ junk",
            "[r]: cmd:c§\n¶\n===",
            "[s]: cmd:c§\n't'\n---\n¶",
            "[s]: https://e.org\n¶",
            "| a | b |\n|---|:-:|\n| [a](cmd:c§) | `x|[a](cmd:d§)` |",
            "a | b\n-|-\n[a](cmd:c§?a\\|b) | x | [a](cmd:d§)",
            "text\n| [a](cmd:c§) | ` |\n| - | - |\n| ` | [a](cmd:d§) |");
    /** commonmark-java counts their indent from the line's start, unlike GitHub, so they only serve at the top. */
    private static final List<String> FOOTNOTES =
            List.of("[^n§]: ¶", "[^n§]: cmd:c§", "[^n§]:\n    ¶\n\n    ¶\n\n        ¶");

    /** The last, with its tab, only lines up at the start of a line. */
    private static final List<List<String>> CONTAINERS = List.of(
            List.of("> ", "> "),
            List.of(">", "> "),
            List.of("- ", "  "),
            List.of("1. ", "   "),
            List.of("*   ", "    "),
            List.of("-\t", "    "));

    private final RandomText generator = new RandomText();

    @Test
    void findsTheLinksThatCommonMarkRenders() {
        int links = 0;
        for (int i = 0; i < RandomText.samples(3000); i++) {
            String document = "Start.\n\n" + blocks(2) + "\n";
            Set<String> expected = rendered(document);
            assertThat(found(document)).as(document).isEqualTo(expected);
            assertThat(found(document.replace("\n", "\r\n")))
                    .as("with CRLF: " + document)
                    .isEqualTo(expected);
            links += expected.size();
        }
        assertThat(links).isGreaterThan(RandomText.leastYield(1000));
    }

    @Test
    void rewrittenLinksRenderWithTheirNewUrls() throws UnwritableException {
        for (int i = 0; i < RandomText.samples(1000); i++) {
            String document = "Start.\n\n" + blocks(2) + "\n";
            MarkupRun reading = MarkupRun.of(MarkdownMarkup.FOR_FILES, "a.md", document);
            String rewritten = reading.rewritten(occurrence ->
                    new OutputLink("cmd:new(" + occurrence.span().start() + ")&a;", "L", null, Map.of(), Map.of()));
            assertThat(rendered(rewritten))
                    .as(rewritten)
                    .containsExactlyInAnyOrderElementsOf(reading.validLinks()
                            .map(occurrence -> "cmd:new(" + occurrence.span().start() + ")&a;")
                            .toList());
        }
    }

    private String blocks(int depth) {
        return generator.join(3, "\n\n", () -> {
            if (depth > 0 && generator.upTo(4) == 1) {
                List<String> container = generator.any(depth == 2 ? CONTAINERS : CONTAINERS.subList(0, 5));
                return RandomText.indent(blocks(depth - 1), container.get(0), container.get(1));
            }
            return generator.fill(
                    generator.any(depth == 2 && generator.upTo(10) == 1 ? FOOTNOTES : BLOCKS), () -> "w " + inline(2));
        });
    }

    private String inline(int depth) {
        return generator
                .join(
                        4,
                        generator.any(List.of(" ", " ", "")),
                        () -> generator.fill(generator.any(INLINE), () -> depth == 0 ? "x" : inline(depth - 1)))
                .replaceAll("\n\\s*(?=[\n<|`]|$)", "\nw ");
    }

    private static Set<String> found(String document) {
        return MarkupRun.of(MarkdownMarkup.FOR_FILES, "a.md", document).hrefs();
    }

    private static Set<String> rendered(String document) {
        Set<String> hrefs = new TreeSet<>();
        Renderers.COMMONMARK.parse(document).accept(new AbstractVisitor() {
            @Override
            public void visit(Link link) {
                hrefs.add(link.getDestination());
                visitChildren(link);
            }

            @Override
            public void visit(Image image) {}

            @Override
            public void visit(HtmlInline html) {
                hrefs.addAll(Html5.hrefs(html.getLiteral()));
            }

            @Override
            public void visit(HtmlBlock html) {
                hrefs.addAll(Html5.hrefs(html.getLiteral()));
            }
        });
        hrefs.removeIf(href -> !MarkupRun.LINK_FILTER.recognizes(href));
        return hrefs;
    }
}
