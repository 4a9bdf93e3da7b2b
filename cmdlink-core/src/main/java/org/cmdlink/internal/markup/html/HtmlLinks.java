package org.cmdlink.internal.markup.html;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.cmdlink.internal.link.LinkFilter;
import org.cmdlink.internal.link.LinkOccurrence;
import org.cmdlink.internal.link.LinkReplacer;
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.text.ForwardSearch;
import org.cmdlink.internal.text.HtmlText;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.SourceSpan;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.Range;
import org.jsoup.parser.Parser;

/** Finds the links, comments and element ids in an HTML page or fragment. It uses jsoup to parse as a browser does. */
public final class HtmlLinks {
    private static final Pattern TAB_OR_LINE_BREAK = Pattern.compile("[\\t\\n\\r]");

    private HtmlLinks() {}

    /**
     * Returns whether the text may contain a link attribute or a comment for cmdlink, and so is worth parsing as HTML.
     * The text may be mostly in another markup.
     */
    public static boolean mayContainLinks(String text, LinkFilter linkFilter) {
        return ForwardSearch.contains(text, ScanResult.COMMENT_PREFIX)
                || AttributeSearch.mayContain(text, "href", linkFilter::recognizes)
                || linkFilter.linkAttributes().stream().anyMatch(text::contains);
    }

    /** Adds the links and comments in some HTML, which may be a single tag, to the scan result. */
    public static void read(MappedText html, LinkFilter linkFilter, ScanResult scanResult) {
        read(html, linkFilter, href -> false, scanResult);
    }

    /** Also adds the links whose URL {@code isRewritten} accepts, as {@linkplain RawLink.Rewritten rewritten} ones. */
    static void read(MappedText html, LinkFilter linkFilter, Predicate<String> isRewritten, ScanResult scanResult) {
        if (!mayContainLinks(html.text(), linkFilter)
                && !(html.text().contains("#cmd") && AttributeSearch.mayContain(html.text(), "href", isRewritten))) {
            return;
        }
        // The parser repeats an unclosed <a> in the blocks that follow it, but the link must be reported only once.
        Set<Integer> seenOffsets = new HashSet<>();
        List<String> hostAttributes = linkFilter.linkAttributes();
        Document page = Parser.htmlParser().setTrackPosition(true).parseInput(html.text(), "");
        page.forEachNode(node -> {
            if (node instanceof Comment comment) {
                scanResult.addComment(span(html, node), comment.getData());
            } else if (node instanceof Element element) {
                Optional<String> hostAttribute =
                        hostAttributes.stream().filter(element::hasAttr).findFirst();
                Attribute href =
                        element.attribute(element.hasAttr("href") ? "href" : hostAttribute.orElse("xlink:href"));
                String url = href == null ? "" : normalizeUrl(href.getValue());
                if (href != null
                        && href.sourceRange().nameRange().isTracked()
                        && (isRewritten.test(url) || linkFilter.recognizes(url))
                        && seenOffsets.add(href.sourceRange().nameRange().startPos())) {
                    LinkOccurrence link = occurrence(
                            html,
                            element,
                            href,
                            isRewritten.test(url)
                                    ? new RawLink.Rewritten(element.attr("data-cmdlink"))
                                    : RawLink.Medium.PAGE);
                    scanResult.add(href.getKey().endsWith("href") ? link : link.withReplacer(LinkReplacer.KEEP));
                }
            }
        });
    }

    /** Returns the values of all {@code id} attributes, and of the {@code name} attributes of {@code <a>} elements. */
    public static Set<String> elementIds(String html) {
        Document page = Parser.htmlParser().parseInput(html, "");
        Set<String> ids = new HashSet<>(page.select("[id]").eachAttr("id"));
        ids.addAll(page.select("a[name]").eachAttr("name"));
        return ids;
    }

    /** Trims an attribute's value and removes its tabs and line breaks, as a browser does before it parses a URL. */
    static String normalizeUrl(String value) {
        return value.trim().replace("\t", "").replace("\n", "").replace("\r", "");
    }

    private static LinkOccurrence occurrence(
            MappedText html, Element element, Attribute href, RawLink.Context context) {
        SourceSpan value = valueSpan(html, href);
        Attribute classes = element.attribute("class");
        AttributeReplacer replacer =
                new AttributeReplacer(value, classes == null ? null : valueSpan(html, classes), element.className());
        Range range = href.sourceRange().valueRange();
        MappedText url = HtmlText.unescapeAttribute(html.slice(range.startPos(), range.endPos()))
                .strip()
                .replace(TAB_OR_LINE_BREAK, unused -> "")
                .decodedAs(normalizeUrl(href.getValue()));
        return LinkOccurrence.of(span(html, element), new RawLink.Destination(url, context), replacer);
    }

    private static SourceSpan valueSpan(MappedText html, Attribute attribute) {
        Range range = attribute.sourceRange().valueRange();
        return html.span(range.startPos(), range.endPos());
    }

    private static SourceSpan span(MappedText html, Node node) {
        return html.span(node.sourceRange().startPos(), node.sourceRange().endPos());
    }
}
