package org.cmdlink.internal.markup.markdown;

import org.cmdlink.internal.markup.Interest;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.ReadContext;
import org.cmdlink.internal.markup.Scan;
import org.cmdlink.internal.markup.html.HtmlLinks;
import org.cmdlink.internal.text.Excerpt;
import org.cmdlink.internal.text.Source;

/** Reads Markdown. flexmark parses the blocks, and the inline text of only those that may hold a link. */
public final class MarkdownMarkup implements Markup {
    /** For files, whose rewritten links are Markdown wherever that can say all. */
    public static final MarkdownMarkup FOR_FILES = new MarkdownMarkup(new MarkdownSlots(false));

    /** For text on its way into a page, whose rewritten links are all HTML tags around their labels. */
    public static final MarkdownMarkup FOR_HTML = new MarkdownMarkup(new MarkdownSlots(true));

    private final MarkdownSlots slots;

    private MarkdownMarkup(MarkdownSlots slots) {
        this.slots = slots;
    }

    @Override
    public boolean reads(String fileName) {
        return fileName.endsWith(".md") || fileName.endsWith(".markdown") || fileName.endsWith(".mdx");
    }

    @Override
    public Scan read(Source source, ReadContext context) {
        Scan scan = new Scan();
        Excerpt body = Excerpt.of(
                source.span(FrontMatter.end(source.text()), source.text().length()));
        read(body, context.interest(), scan);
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
        Blocks blocks = Blocks.parse(parsed);
        Definitions definitions = new Definitions(parsed, blocks.definitions(), interest, slots);
        LinkFinder finder = new LinkFinder(blocks, definitions, interest, slots, scan);
        for (Blocks.Leaf leaf : blocks.leaves()) {
            if (definitions.anyClaimed() || triggers.between(leaf.start(), leaf.end())) {
                if (leaf.html()) {
                    HtmlLinks.read(blocks.text(leaf), interest, scan);
                } else {
                    TableCells.split(blocks.text(leaf)).forEach(finder::find);
                }
            }
        }
        definitions.addUsedTo(scan);
        scan.addAnchors(() -> MarkdownAnchors.of(Blocks.parse(markdown)));
    }
}
