package org.cmdlink.internal.markup.html;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.cmdlink.internal.link.LinkFilter;
import org.cmdlink.internal.link.LinkOccurrence;
import org.cmdlink.internal.link.LinkReplacer;
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.markup.ScanResult;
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

/** Finds the links, comments and ids in a page or a piece of HTML, as a browser reads it. */
public final class HtmlLinks {
    private static final Pattern DROPPED = Pattern.compile("[\\t\\n\\r]");

    private HtmlLinks() {}

    /** Whether the text, which may be mostly another markup, has an attribute or a comment that is worth a parse. */
    public static boolean mayBeIn(String text, LinkFilter linkFilter) {
        return text.contains(ScanResult.DIRECTIVE)
                || AttributeSearch.finds(text, "href", linkFilter::claims)
                || linkFilter.attributes().stream().anyMatch(text::contains);
    }

    /** Whether an equals sign follows the name of an attribute that may hold a link. */
    public static boolean mayBeAt(String text, int equals, LinkFilter linkFilter) {
        for (String name : linkFilter.attributes()) {
            if (AttributeSearch.isNamed(text, equals, name)) {
                return true;
            }
        }
        return AttributeSearch.isNamed(text, equals, "href");
    }

    /** Adds the links and comments of some HTML, which may be a single tag, to a scan. */
    public static void read(MappedText html, LinkFilter linkFilter, ScanResult scan) {
        if (!mayBeIn(html.text(), linkFilter)) {
            return;
        }
        // A browser repeats an unclosed <a> in the blocks that follow, but it was written once.
        Set<Integer> seen = new HashSet<>();
        List<String> ofHosts = linkFilter.attributes();
        Document page = Parser.htmlParser().setTrackPosition(true).parseInput(html.text(), "");
        page.forEachNode(node -> {
            if (node instanceof Comment comment) {
                scan.addComment(span(html, node), comment.getData());
            } else if (node instanceof Element element) {
                Optional<String> own = ofHosts.stream().filter(element::hasAttr).findFirst();
                Attribute href = element.attribute(element.hasAttr("href") ? "href" : own.orElse("xlink:href"));
                if (href != null
                        && href.sourceRange().nameRange().isTracked()
                        && linkFilter.claims(address(href.getValue()))
                        && seen.add(href.sourceRange().nameRange().startPos())) {
                    LinkOccurrence link = occurrence(html, element, href);
                    scan.add(href.getKey().endsWith("href") ? link : link.withReplacer(LinkReplacer.KEEP));
                }
            }
        });
    }

    /** The element ids, and the names of anchors. */
    public static Set<String> ids(String html) {
        Document page = Parser.htmlParser().parseInput(html, "");
        Set<String> ids = new HashSet<>(page.select("[id]").eachAttr("id"));
        ids.addAll(page.select("a[name]").eachAttr("name"));
        return ids;
    }

    /** What a browser makes of an attribute's value before it takes it as a URL. */
    static String address(String value) {
        return value.trim().replace("\t", "").replace("\n", "").replace("\r", "");
    }

    private static LinkOccurrence occurrence(MappedText html, Element element, Attribute href) {
        SourceSpan value = valueOf(html, href);
        Attribute classes = element.attribute("class");
        AttributeReplacer replacer =
                new AttributeReplacer(value, classes == null ? null : valueOf(html, classes), element.className());
        Range range = href.sourceRange().valueRange();
        MappedText address = HtmlText.unescapeAttribute(html.slice(range.startPos(), range.endPos()))
                .strip()
                .replace(DROPPED, unused -> "")
                .decodedAs(address(href.getValue()));
        return LinkOccurrence.of(span(html, element), new RawLink.Destination(address), replacer);
    }

    private static SourceSpan valueOf(MappedText html, Attribute attribute) {
        Range range = attribute.sourceRange().valueRange();
        return html.span(range.startPos(), range.endPos());
    }

    private static SourceSpan span(MappedText html, Node node) {
        return html.span(node.sourceRange().startPos(), node.sourceRange().endPos());
    }
}
