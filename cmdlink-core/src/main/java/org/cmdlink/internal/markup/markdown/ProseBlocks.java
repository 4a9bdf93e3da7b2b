package org.cmdlink.internal.markup.markdown;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.cmdlink.internal.link.LinkFilter;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.markup.html.HtmlLinks;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.SourceSpan;

/** The blocks of a document that hold text or HTML, as the block reader of some dialect finds them. */
public final class ProseBlocks {
    private final List<Block> blocks = new ArrayList<>();
    private final Map<String, Definition> definitions = new LinkedHashMap<>();

    enum Kind {
        TEXT,
        HEADING,
        HTML
    }

    /** Its text has neither the marks of the blocks around it, nor blanks at the starts of its lines. */
    record Block(MappedText text, Kind kind) {}

    /** A reference definition up to the end of its destination, and that as it is written. */
    record Definition(SourceSpan whole, MappedText destination) {}

    /** A paragraph, which may end in a table. */
    public void addParagraph(MappedText text) {
        TableCells.split(text).forEach(this::addText);
    }

    public void addText(MappedText text) {
        blocks.add(new Block(text, Kind.TEXT));
    }

    public void addHeading(MappedText text) {
        blocks.add(new Block(text, Kind.HEADING));
    }

    public void addHtml(MappedText html) {
        blocks.add(new Block(html, Kind.HTML));
    }

    /** Takes a reference definition from its opening bracket on. The first of a label counts. */
    public void define(MappedText definition) {
        take(definition, definitions::putIfAbsent);
    }

    /** The same where the last counts. */
    public void redefine(MappedText definition) {
        take(definition, definitions::put);
    }

    private static void take(MappedText definition, BiConsumer<String, Definition> taker) {
        String text = definition.text();
        int label = LinkGrammar.label(text, 0);
        int start = LinkGrammar.skipSpace(text, label + 1);
        int end = Math.max(start, LinkGrammar.destination(text, start));
        String key = label < 0 ? null : LinkGrammar.key(text, 0, label);
        if (key != null && end > start) {
            taker.accept(key, new Definition(definition.span(0, end), definition.slice(start, end)));
        }
    }

    /** Adds its links, comments and element ids to a scan. */
    public void addTo(ScanResult scan, LinkFilter linkFilter, MarkdownDialect dialect) {
        addLinksTo(scan, linkFilter, new MarkdownLinkWriter(dialect, false));
        scan.addElementIds(this::ids);
    }

    void addLinksTo(ScanResult scan, LinkFilter linkFilter, MarkdownLinkWriter slots) {
        Definitions claimed = new Definitions(definitions, linkFilter, slots);
        LinkFinder finder = null;
        for (Block block : blocks) {
            if (block.kind == Kind.HTML) {
                HtmlLinks.read(block.text, linkFilter, scan);
                MalformedLinkFinder.inHtml(block.text, linkFilter).forEach(scan::add);
            } else {
                finder = finder == null
                        ? new LinkFinder(block.text, definitions.keySet(), claimed, linkFilter, slots, scan)
                        : finder;
                finder.find(block.text);
            }
        }
        claimed.addUsedTo(scan);
    }

    void define(String key, Definition definition) {
        definitions.putIfAbsent(key, definition);
    }

    boolean definesAny(LinkFilter linkFilter) {
        return definitions.values().stream()
                .anyMatch(definition -> linkFilter.claims(LinkGrammar.href(definition.destination.text())));
    }

    Set<String> ids() {
        return MarkdownElementIds.of(blocks);
    }
}
