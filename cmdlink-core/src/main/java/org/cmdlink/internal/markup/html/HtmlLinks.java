package org.cmdlink.internal.markup.html;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.cmdlink.internal.link.Interest;
import org.cmdlink.internal.link.Occurrence;
import org.cmdlink.internal.link.Slot;
import org.cmdlink.internal.link.Written;
import org.cmdlink.internal.markup.Scan;
import org.cmdlink.internal.text.Excerpt;
import org.cmdlink.internal.text.Html;
import org.cmdlink.internal.text.Span;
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
    public static boolean mayBeIn(String text, Interest interest) {
        return text.contains(Scan.DIRECTIVE)
                || AttributeSearch.finds(text, "href", interest::claims)
                || interest.attributes().stream().anyMatch(text::contains);
    }

    /** Whether an equals sign follows the name of an attribute that may hold a link. */
    public static boolean mayBeAt(String text, int equals, Interest interest) {
        for (String name : interest.attributes()) {
            if (AttributeSearch.isNamed(text, equals, name)) {
                return true;
            }
        }
        return AttributeSearch.isNamed(text, equals, "href");
    }

    /** Adds the links and comments of some HTML, which may be a single tag, to a scan. */
    public static void read(Excerpt html, Interest interest, Scan scan) {
        if (!mayBeIn(html.text(), interest)) {
            return;
        }
        // A browser repeats an unclosed <a> in the blocks that follow, but it was written once.
        Set<Integer> seen = new HashSet<>();
        List<String> ofHosts = interest.attributes();
        Document page = Parser.htmlParser().setTrackPosition(true).parseInput(html.text(), "");
        page.forEachNode(node -> {
            if (node instanceof Comment comment) {
                scan.addComment(span(html, node), comment.getData());
            } else if (node instanceof Element element) {
                Optional<String> own = ofHosts.stream().filter(element::hasAttr).findFirst();
                Attribute href = element.attribute(element.hasAttr("href") ? "href" : own.orElse("xlink:href"));
                if (href != null
                        && href.sourceRange().nameRange().isTracked()
                        && interest.claims(address(href.getValue()))
                        && seen.add(href.sourceRange().nameRange().startPos())) {
                    Occurrence link = occurrence(html, element, href);
                    scan.add(href.getKey().endsWith("href") ? link : link.withSlot(Slot.KEEP));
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

    private static Occurrence occurrence(Excerpt html, Element element, Attribute href) {
        Span value = valueOf(html, href);
        Attribute classes = element.attribute("class");
        AttributeSlot slot =
                new AttributeSlot(value, classes == null ? null : valueOf(html, classes), element.className());
        Range range = href.sourceRange().valueRange();
        Excerpt address = Html.unescapeAttribute(html.part(range.startPos(), range.endPos()))
                .strip()
                .replace(DROPPED, unused -> "")
                .readAs(address(href.getValue()));
        return Occurrence.of(span(html, element), new Written.Destination(address), slot);
    }

    private static Span valueOf(Excerpt html, Attribute attribute) {
        Range range = attribute.sourceRange().valueRange();
        return html.span(range.startPos(), range.endPos());
    }

    private static Span span(Excerpt html, Node node) {
        return html.span(node.sourceRange().startPos(), node.sourceRange().endPos());
    }
}
