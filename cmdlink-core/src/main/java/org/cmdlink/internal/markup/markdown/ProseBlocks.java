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

/**
 * Collects a Markdown document's text blocks, HTML blocks and link reference definitions, and then finds the links in
 * them. Each dialect's block reader fills it.
 */
public final class ProseBlocks {
    private final List<Block> blocks = new ArrayList<>();
    private final Map<String, Definition> definitions = new LinkedHashMap<>();

    enum Kind {
        TEXT,
        HEADING,
        HTML
    }

    /**
     * A block. Its text has no markers of enclosing blocks, such as {@code >}, and no whitespace at the start of a
     * line.
     */
    record Block(MappedText text, Kind kind) {}

    /**
     * A link reference definition, such as {@code [label]: url}.
     *
     * @param whole the span from the opening bracket to the end of the destination
     * @param destination the destination as it is in the source, with any escapes and angle brackets
     */
    record Definition(SourceSpan whole, MappedText destination) {}

    /** Adds a paragraph. If it ends in a table, each cell becomes a separate block. */
    public void addParagraph(MappedText text) {
        TableCellSplitter.split(text).forEach(this::addText);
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

    /** Adds a link reference definition, whose text starts at its {@code [}, unless its label is already defined. */
    public void define(MappedText definition) {
        parseDefinition(definition, definitions::putIfAbsent);
    }

    /**
     * Adds a link reference definition and replaces any earlier one with its label, for dialects in which the last
     * wins.
     */
    public void redefine(MappedText definition) {
        parseDefinition(definition, definitions::put);
    }

    private static void parseDefinition(MappedText definition, BiConsumer<String, Definition> consumer) {
        String text = definition.text();
        int labelEnd = LinkGrammar.labelEnd(text, 0);
        int start = LinkGrammar.skipWhitespace(text, labelEnd + 1);
        int end = Math.max(start, LinkGrammar.destinationEnd(text, start));
        String key = labelEnd < 0 ? null : LinkGrammar.normalizeLabel(text, 0, labelEnd);
        if (key != null && end > start) {
            consumer.accept(key, new Definition(definition.span(0, end), definition.slice(start, end)));
        }
    }

    /** Adds the links, comments and element ids of all blocks to the scan result. */
    public void addTo(ScanResult scanResult, LinkFilter linkFilter, MarkdownDialect dialect) {
        addLinksTo(scanResult, linkFilter, new MarkdownLinkWriter(dialect, false));
        scanResult.addElementIds(this::elementIds);
    }

    void addLinksTo(ScanResult scanResult, LinkFilter linkFilter, MarkdownLinkWriter writer) {
        CommandLinkDefinitions commandDefinitions = new CommandLinkDefinitions(definitions, linkFilter, writer);
        InlineLinkFinder finder = null;
        for (Block block : blocks) {
            if (block.kind == Kind.HTML) {
                HtmlLinks.read(block.text, linkFilter, scanResult);
                MalformedLinkFinder.findInHtmlBlock(block.text, linkFilter).forEach(scanResult::add);
            } else {
                if (finder == null) {
                    finder = new InlineLinkFinder(
                            block.text, definitions.keySet(), commandDefinitions, linkFilter, writer, scanResult);
                }
                finder.find(block.text);
            }
        }
        commandDefinitions.addUsedTo(scanResult);
    }

    void define(String key, Definition definition) {
        definitions.putIfAbsent(key, definition);
    }

    /** Returns whether any link reference definition contains a command link. */
    boolean definesCommandLink(LinkFilter linkFilter) {
        return definitions.values().stream()
                .anyMatch(definition -> linkFilter.recognizes(LinkGrammar.href(definition.destination.text())));
    }

    Set<String> elementIds() {
        return MarkdownElementIds.collect(blocks);
    }
}
