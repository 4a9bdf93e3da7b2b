package org.cmdlink.internal.markup.markdown;

import org.cmdlink.internal.link.Interest;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.ReadContext;
import org.cmdlink.internal.markup.Scan;
import org.cmdlink.internal.text.Excerpt;
import org.cmdlink.internal.text.Source;

/** Reads Markdown. flexmark parses the blocks, and the inline text of only those that may hold a link. */
public final class MarkdownMarkup implements Markup {
    /** For files, whose rewritten links are Markdown wherever that can say all. */
    public static final MarkdownMarkup FOR_FILES = new MarkdownMarkup(new MarkdownSlots(Dialect.COMMON_MARK, false));

    /** For text on its way into a page, whose rewritten links are all HTML tags around their labels. */
    public static final MarkdownMarkup FOR_HTML = new MarkdownMarkup(new MarkdownSlots(Dialect.COMMON_MARK, true));

    private final MarkdownSlots slots;

    private MarkdownMarkup(MarkdownSlots slots) {
        this.slots = slots;
    }

    @Override
    public boolean reads(String fileName) {
        return fileName.endsWith(".md") || fileName.endsWith(".markdown");
    }

    @Override
    public boolean mayHoldLinks(byte[] bytes, Interest interest) {
        return Triggers.mayBeIn(bytes, interest);
    }

    @Override
    public Scan read(Source source, ReadContext context) {
        Scan scan = new Scan();
        read(FrontMatter.body(source), context.interest(), scan);
        return scan;
    }

    /** Adds the links of Markdown text, which may be a string in another kind of file, to a scan. */
    public void read(Excerpt markdown, Interest interest, Scan scan) {
        Triggers inWhole = Triggers.in(markdown.text(), interest);
        if (inWhole.isEmpty()) {
            return;
        }
        Excerpt parsed = inWhole.hasDefinition() ? markdown : Relevant.parts(markdown, inWhole);
        Triggers triggers = inWhole.hasDefinition() ? inWhole : Triggers.in(parsed.text(), interest);
        Prose prose = new Prose();
        // The uses of a definition can be anywhere.
        Blocks.COMMON_MARK.read(
                parsed, prose, () -> prose.definesAny(interest) ? (start, end) -> true : triggers::between, null);
        prose.addLinksTo(scan, interest, slots);
        scan.addAnchors(() -> {
            Prose whole = new Prose();
            Blocks.COMMON_MARK.read(markdown, whole, fence -> {});
            return whole.ids();
        });
    }

    /** Whether text in any dialect may hold a link or a comment of ours. It never wrongly says no. */
    public static boolean mayHoldLinks(String text, Interest interest) {
        return text.contains(Scan.DIRECTIVE) || !Triggers.in(text, interest).isEmpty();
    }
}
