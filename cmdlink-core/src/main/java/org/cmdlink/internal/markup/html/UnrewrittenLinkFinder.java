package org.cmdlink.internal.markup.html;

import java.util.Objects;
import java.util.stream.Stream;
import org.cmdlink.internal.link.LinkFilter;
import org.cmdlink.internal.link.LinkOccurrence;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.markup.BracketLexer;
import org.cmdlink.internal.markup.ForeignLinkFinder;
import org.cmdlink.internal.markup.LinkNotation;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.text.ForwardSearch;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.Source;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;

/**
 * Finds links that an HTML page shows as text, such as {@code [=fileref /setup.py]_} or {@code cmd:app.open[Open]}. They
 * usually mean that the page was generated from a source that had not been rewritten.
 */
final class UnrewrittenLinkFinder {
    /** Selects the elements whose text is not prose. docutils marks its literals with the class {@code literal}. */
    private static final String NON_PROSE_SELECTOR = "head, code, pre, kbd, samp, tt, var, textarea, xmp, .literal";

    private UnrewrittenLinkFinder() {}

    static void read(Source source, LinkFilter linkFilter, ScanResult scanResult) {
        boolean mayHaveBracketLinks =
                linkFilter.allowsBracketLinks() && source.text().contains(BracketLexer.OPENER);
        if (!mayHaveBracketLinks && !ForeignLinkFinder.mayBeIn(source.text(), LinkNotation.HTML, linkFilter)) {
            return;
        }
        Document page = Parser.htmlParser().setTrackPosition(true).parseInput(source.text(), "");
        page.select(NON_PROSE_SELECTOR).remove();
        page.nodeStream(TextNode.class)
                .filter(node ->
                        node.sourceRange().isTracked() && node.getWholeText().contains("["))
                .forEach(node -> {
                    MappedText text = MappedText.of(source.span(
                            node.sourceRange().startPos(), node.sourceRange().endPos()));
                    ForeignLinkFinder.find(text, LinkNotation.HTML, linkFilter, at -> true)
                            .forEach(scanResult::add);
                    BracketLexer lexer = new BracketLexer(text, linkFilter);
                    ForwardSearch.forEachIndex(text.text(), BracketLexer.OPENER, at -> {
                        BracketLexer.Match match = lexer.match(at);
                        if (match != null
                                && linkFilter.declaresCommand(match.name())
                                && (match.error() == null || closesLater(node))) {
                            Mistake mistake = Mistake.malformed(
                                    "the link to '" + match.name() + "' is only text in this page",
                                    "rewrite the page's source before it is converted; in HTML itself, write <a href=\"cmd:"
                                            + match.name() + "\">");
                            scanResult.add(LinkOccurrence.nearMiss(match.span(), match.rawLink(), mistake));
                        }
                    });
                });
    }

    /**
     * Returns whether a later sibling text node contains {@code ]_}. A link is split across nodes when the converter
     * has treated a part of it as markup, such as emphasis.
     */
    private static boolean closesLater(TextNode node) {
        return Stream.iterate(node.nextSibling(), Objects::nonNull, Node::nextSibling)
                .anyMatch(next ->
                        next instanceof TextNode text && text.getWholeText().contains("]_"));
    }
}
