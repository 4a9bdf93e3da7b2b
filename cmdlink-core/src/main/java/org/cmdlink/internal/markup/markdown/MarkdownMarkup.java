package org.cmdlink.internal.markup.markdown;

import org.cmdlink.internal.link.LinkFilter;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.ReadContext;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.Source;

/** Reads Markdown. flexmark parses the blocks, and the inline text of only those that may hold a link. */
public final class MarkdownMarkup implements Markup {
    /** For files, whose rewritten links are Markdown wherever that can say all. */
    public static final MarkdownMarkup FOR_FILES =
            new MarkdownMarkup(new MarkdownLinkWriter(MarkdownDialect.COMMON_MARK, false));

    /** For text on its way into a page, whose rewritten links are all HTML tags around their labels. */
    public static final MarkdownMarkup FOR_HTML =
            new MarkdownMarkup(new MarkdownLinkWriter(MarkdownDialect.COMMON_MARK, true));

    private final MarkdownLinkWriter slots;

    private MarkdownMarkup(MarkdownLinkWriter slots) {
        this.slots = slots;
    }

    @Override
    public boolean matchesFileName(String fileName) {
        return fileName.endsWith(".md") || fileName.endsWith(".markdown");
    }

    @Override
    public boolean mayHoldLinks(byte[] bytes, LinkFilter linkFilter) {
        return MarkdownPrefilter.mayBeIn(bytes, linkFilter);
    }

    @Override
    public ScanResult read(Source source, ReadContext context) {
        ScanResult scan = new ScanResult();
        read(FrontMatter.body(source), context.linkFilter(), scan);
        return scan;
    }

    /** Adds the links of Markdown text, which may be a string in another kind of file, to a scan. */
    public void read(MappedText markdown, LinkFilter linkFilter, ScanResult scan) {
        MarkdownPrefilter inWhole = MarkdownPrefilter.in(markdown.text(), linkFilter);
        if (inWhole.isEmpty()) {
            return;
        }
        MappedText parsed = inWhole.hasDefinition() ? markdown : SectionFilter.keepRelevantSections(markdown, inWhole);
        MarkdownPrefilter triggers =
                inWhole.hasDefinition() ? inWhole : MarkdownPrefilter.in(parsed.text(), linkFilter);
        ProseBlocks prose = new ProseBlocks();
        // The uses of a definition can be anywhere.
        MarkdownBlockReader.COMMON_MARK.read(
                parsed,
                prose,
                () -> prose.definesCommandLink(linkFilter) ? (start, end) -> true : triggers::between,
                null);
        prose.addLinksTo(scan, linkFilter, slots);
        scan.addElementIds(() -> {
            ProseBlocks whole = new ProseBlocks();
            MarkdownBlockReader.COMMON_MARK.read(markdown, whole, fence -> {});
            return whole.elementIds();
        });
    }

    /** Whether text in any dialect may hold a link or a comment of ours. It never wrongly says no. */
    public static boolean mayHoldLinks(String text, LinkFilter linkFilter) {
        return text.contains(ScanResult.COMMENT_PREFIX)
                || !MarkdownPrefilter.in(text, linkFilter).isEmpty();
    }
}
