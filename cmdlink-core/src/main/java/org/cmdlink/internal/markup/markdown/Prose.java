package org.cmdlink.internal.markup.markdown;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.cmdlink.internal.link.Interest;
import org.cmdlink.internal.markup.Scan;
import org.cmdlink.internal.markup.html.HtmlLinks;
import org.cmdlink.internal.text.Excerpt;
import org.cmdlink.internal.text.Span;

/** The blocks of a document that hold text or HTML, as the block reader of some dialect finds them. */
public final class Prose {
    private final List<Block> blocks = new ArrayList<>();
    private final Map<String, Definition> definitions = new LinkedHashMap<>();

    enum Kind {
        TEXT,
        HEADING,
        HTML
    }

    /** Its text has neither the marks of the blocks around it, nor blanks at the starts of its lines. */
    record Block(Excerpt text, Kind kind) {}

    /** A reference definition up to the end of its destination, and that as it is written. */
    record Definition(Span whole, Excerpt destination) {}

    /** A paragraph, which may end in a table. */
    public void addParagraph(Excerpt text) {
        TableCells.split(text).forEach(this::addText);
    }

    public void addText(Excerpt text) {
        blocks.add(new Block(text, Kind.TEXT));
    }

    public void addHeading(Excerpt text) {
        blocks.add(new Block(text, Kind.HEADING));
    }

    public void addHtml(Excerpt html) {
        blocks.add(new Block(html, Kind.HTML));
    }

    /** Takes a reference definition from its opening bracket on. The first of a label counts. */
    public void define(Excerpt definition) {
        take(definition, definitions::putIfAbsent);
    }

    /** The same where the last counts. */
    public void redefine(Excerpt definition) {
        take(definition, definitions::put);
    }

    private static void take(Excerpt definition, BiConsumer<String, Definition> taker) {
        String text = definition.text();
        int label = LinkGrammar.label(text, 0);
        int start = LinkGrammar.skipSpace(text, label + 1);
        int end = Math.max(start, LinkGrammar.destination(text, start));
        String key = label < 0 ? null : LinkGrammar.key(text, 0, label);
        if (key != null && end > start) {
            taker.accept(key, new Definition(definition.span(0, end), definition.part(start, end)));
        }
    }

    /** Adds its links, comments and element ids to a scan. */
    public void addTo(Scan scan, Interest interest, Dialect dialect) {
        addLinksTo(scan, interest, new MarkdownSlots(dialect, false));
        scan.addAnchors(this::ids);
    }

    void addLinksTo(Scan scan, Interest interest, MarkdownSlots slots) {
        Definitions claimed = new Definitions(definitions, interest, slots);
        LinkFinder finder = null;
        for (Block block : blocks) {
            if (block.kind == Kind.HTML) {
                HtmlLinks.read(block.text, interest, scan);
                NearMiss.inHtml(block.text, interest).forEach(scan::add);
            } else {
                finder = finder == null
                        ? new LinkFinder(block.text, definitions.keySet(), claimed, interest, slots, scan)
                        : finder;
                finder.find(block.text);
            }
        }
        claimed.addUsedTo(scan);
    }

    void define(String key, Definition definition) {
        definitions.putIfAbsent(key, definition);
    }

    boolean definesAny(Interest interest) {
        return definitions.values().stream()
                .anyMatch(definition -> interest.claims(LinkGrammar.href(definition.destination.text())));
    }

    Set<String> ids() {
        return MarkdownAnchors.of(blocks);
    }
}
