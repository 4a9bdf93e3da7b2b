package org.cmdlink.internal.markup.markdown;

import org.cmdlink.internal.link.LinkFilter;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.ReadContext;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.text.ForwardSearch;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.Source;

/**
 * Finds the command links in Markdown, as CommonMark 0.31.2 with GitHub's tables and footnotes renders it. For speed,
 * flexmark parses only the sections and blocks in which {@link MarkdownPrefilter} finds a candidate for a link.
 */
public final class MarkdownMarkup implements Markup {
    /** Reads files that stay Markdown. A rewritten link is a Markdown link wherever that can express it. */
    public static final MarkdownMarkup FOR_FILES =
            new MarkdownMarkup(new MarkdownLinkWriter(MarkdownDialect.COMMON_MARK, false));

    /** Reads text that is about to be rendered. A rewritten link is always an HTML tag around its label. */
    public static final MarkdownMarkup FOR_HTML =
            new MarkdownMarkup(new MarkdownLinkWriter(MarkdownDialect.COMMON_MARK, true));

    private final MarkdownLinkWriter writer;

    private MarkdownMarkup(MarkdownLinkWriter writer) {
        this.writer = writer;
    }

    @Override
    public boolean matchesFileName(String fileName) {
        return fileName.endsWith(".md") || fileName.endsWith(".markdown");
    }

    @Override
    public ScanResult read(Source source, ReadContext context) {
        ScanResult scan = new ScanResult();
        read(FrontMatter.body(source), context.linkFilter(), scan);
        return scan;
    }

    /** Adds the links in Markdown text to a scan result. The text may be a string in another kind of file. */
    public void read(MappedText markdown, LinkFilter linkFilter, ScanResult scan) {
        MarkdownPrefilter inWholeText = MarkdownPrefilter.search(markdown.text(), linkFilter);
        if (inWholeText.isEmpty()) {
            return;
        }
        // The uses of a link reference definition can be anywhere, so no section may be skipped if there is one.
        boolean parseAll = inWholeText.hasDefinition();
        MappedText parsed = parseAll ? markdown : SectionFilter.keepRelevantSections(markdown, inWholeText);
        MarkdownPrefilter candidates = parseAll ? inWholeText : MarkdownPrefilter.search(parsed.text(), linkFilter);
        ProseBlocks prose = new ProseBlocks();
        MarkdownBlockReader.COMMON_MARK.read(
                parsed,
                prose,
                () -> prose.definesCommandLink(linkFilter) ? (start, end) -> true : candidates::existBetween,
                null);
        prose.addLinksTo(scan, linkFilter, writer);
        scan.addElementIds(() -> {
            ProseBlocks whole = new ProseBlocks();
            MarkdownBlockReader.COMMON_MARK.read(markdown, whole, fence -> {});
            return whole.elementIds();
        });
    }

    /** Returns whether text in any Markdown dialect may contain a command link or a suppression comment. It misses none. */
    public static boolean mayHoldLinks(String text, LinkFilter linkFilter) {
        return ForwardSearch.contains(text, ScanResult.COMMENT_PREFIX)
                || !MarkdownPrefilter.search(text, linkFilter).isEmpty();
    }
}
