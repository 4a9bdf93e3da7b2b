package org.cmdlink.internal.markup.rst;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cmdlink.internal.link.LinkOccurrence;
import org.cmdlink.internal.link.OutputLink;
import org.cmdlink.internal.text.DisplayWidth;
import org.cmdlink.testing.Html5;
import org.cmdlink.testing.MarkupRun;
import org.cmdlink.testing.RandomText;
import org.cmdlink.testing.Renderers;
import org.junit.jupiter.api.Test;

/** Holds the reader and the writer to docutils, on generated documents. */
class RstDifferentialTest {
    private static final List<String> INLINE = List.of(
            "word",
            "`a <cmd:c§>`__",
            "`n§ <cmd:c§?x=1&y>`_",
            "`a <:c§:x>`__",
            "`<cmd:c§>`__",
            "`a <cmd:c§?a b\\ c>`__",
            "`a <cmd:c§>`",
            "`a<cmd:c§>`_",
            "x`a <cmd:c§>`__",
            "(`a <cmd:c§>`__)",
            "`a <cmd:c§>`__x",
            "\\`a <cmd:c§>`__",
            "x\\ `a <cmd:c§>`__\\ s",
            "`a \\<b\\> <cmd:c§\\_>`__",
            "``¶``",
            "*¶*",
            "**¶**",
            ":code:`a <cmd:c§>`",
            "`a <cmd:c§>`:emphasis:",
            "\"*\"",
            "2 * 3",
            "a*b",
            "«`a <cmd:c§>`__»",
            "é日本",
            "a: b");
    private static final List<String> BLOCKS = List.of(
            "¶",
            "¶\n¶",
            "w `a\nb <cmd:c§?\nx>`__",
            "w::\n\n   ¶",
            "::\n\n> ¶\n> ¶",
            "term ¶\n   ¶",
            "w::\n   ¶",
            ">>> ¶\n¶",
            "| ¶\n| ¶\n  ¶",
            ".. ¶\n   ¶",
            "..\n\n   ¶",
            ".. code:: text\n\n   ¶",
            ".. math::\n\n   ¶",
            ".. note:: ¶",
            ".. parsed-literal::\n\n   ¶\n   ¶",
            ".. admonition:: ¶\n   :class: x\n\n   ¶",
            ".. rubric:: ¶",
            "w t§_\n\n.. _t§: cmd:c§?\n   x",
            "w `a: b§`_\n\n.. _`a: b§`: :c§:x",
            "w |s§|\n\n.. |s§| replace:: w `a <cmd:c§>`__",
            "w [#]_\n\n.. [#] ¶",
            ".. [C§] ¶",
            ".. image:: i.png\n   :target: cmd:c§",
            ".. list-table::\n\n   * - ¶\n     - ¶",
            "-x FILE  ¶",
            "A. ¶\n¶",
            ".. csv-table::\n   :header: h, `a <cmd:h§>`__\n\n   \"w, `a \"\"b\"\" <cmd:c§>`__\", `a <cmd:d§>`__",
            "w https://host.example/c§ (https://host.example/d§#a,b=c). xhttps://host.example/e§",
            "GRID",
            "SIMPLE");
    private static final List<List<String>> CONTAINERS = List.of(
            List.of("- ", "  "),
            List.of("#. ", "   "),
            List.of(":field: w\n\n   ", "   "),
            List.of("w\n\n    ", "    "),
            List.of(".. warning::\n\n\t", "\t"),
            List.of(".. container:: c\n\n  ", "  "));

    private final RandomText generator = new RandomText();

    @Test
    void findsTheLinksThatDocutilsRendersAndRewritesThemWithoutANewWarning() throws Exception {
        List<MarkupRun> readings = Stream.generate(this::document)
                .limit(RandomText.samples(250))
                .map(text -> MarkupRun.of(new RstMarkup(), "a.rst", text))
                .toList();
        List<String> rewritten = new ArrayList<>();
        for (MarkupRun reading : readings) {
            rewritten.add(reading.rewritten(
                    occurrence -> new OutputLink(newHref(occurrence), "<L> `x` *\\", "cmdlink", Map.of(), Map.of())));
        }
        List<Renderers.Page> before = Renderers.rst(
                readings.stream().map(reading -> reading.source().text()).toList());
        List<Renderers.Page> after = Renderers.rst(rewritten);
        for (int i = 0; i < readings.size(); i++) {
            MarkupRun reading = readings.get(i);
            String text = reading.source().text();
            assertThat(reading.hrefs()).as(text).isEqualTo(claimed(before.get(i)));
            assertThat(MarkupRun.of(new RstMarkup(), "a.rst", text.replace("\n", "\r\n"))
                            .hrefs())
                    .isEqualTo(reading.hrefs());
            assertThat(claimed(after.get(i)))
                    .as(rewritten.get(i))
                    .containsExactlyInAnyOrderElementsOf(reading.validLinks()
                            .map(RstDifferentialTest::newHref)
                            .toList());
            assertThat(warnings(after.get(i)))
                    .as(rewritten.get(i) + after.get(i).warnings())
                    .isLessThanOrEqualTo(warnings(before.get(i)));
        }
        assertThat(readings.stream().flatMap(MarkupRun::validLinks)).hasSizeGreaterThan(RandomText.leastYield(500));
    }

    private static String newHref(LinkOccurrence occurrence) {
        return "cmd:a-much-longer-address-than-before?*" + occurrence.span().start() + ",'x'_";
    }

    private static long warnings(Renderers.Page page) {
        return page.warnings()
                .lines()
                .filter(line -> line.startsWith("<string>"))
                .count();
    }

    private static Set<String> claimed(Renderers.Page page) {
        return Html5.hrefs(page.html()).stream()
                .filter(MarkupRun.LINK_FILTER::recognizes)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private String document() {
        String title = "Title " + inline(0);
        return title + "\n" + "=".repeat(DisplayWidth.of(title)) + "\n\n" + blocks(2) + "\n";
    }

    private String blocks(int depth) {
        return generator.join(3, "\n\nw\n\n", () -> {
            if (depth > 0 && generator.upTo(4) == 1) {
                List<String> container = generator.any(CONTAINERS);
                return RandomText.indent("w\n\n" + blocks(depth - 1), container.get(0), container.get(1));
            }
            String template = generator.any(BLOCKS);
            return switch (template) {
                case "GRID" -> table("+-", "-+-", "-+", "| ", " | ", " |");
                case "SIMPLE" -> table("=", "= =", "=", "", "   ", "").replace('-', '=');
                default -> generator.fill(template, () -> "w " + inline(1));
            };
        });
    }

    private String table(String left, String cross, String right, String rowStart, String between, String rowEnd) {
        List<String> first = List.of("w " + inline(0), rowStart.isEmpty() ? "" : "w " + inline(0));
        List<String> second = List.of(generator.fill("w `a <cmd:c§?", null), "x>`__ " + inline(0));
        int firstWidth = first.stream().mapToInt(DisplayWidth::of).max().orElseThrow();
        int secondWidth = second.stream().mapToInt(DisplayWidth::of).max().orElseThrow();
        String border = left + "-".repeat(firstWidth) + cross + "-".repeat(secondWidth) + right;
        String indent = rowStart.isEmpty() ? " " : "";
        return IntStream.range(0, 2)
                .mapToObj(row -> (rowStart
                                + pad(first.get(row), firstWidth)
                                + indent
                                + between
                                + pad(second.get(row), secondWidth)
                                + rowEnd)
                        .stripTrailing())
                .collect(Collectors.joining("\n", border + "\n", "\n" + border));
    }

    private static String pad(String text, int width) {
        return text + " ".repeat(width - DisplayWidth.of(text));
    }

    private String inline(int depth) {
        return generator.join(
                3, " ", () -> generator.fill(generator.any(INLINE), () -> depth == 0 ? "x" : inline(depth - 1)));
    }
}
