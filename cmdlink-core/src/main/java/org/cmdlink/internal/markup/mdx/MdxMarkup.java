package org.cmdlink.internal.markup.mdx;

import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.ReadContext;
import org.cmdlink.internal.markup.Scan;
import org.cmdlink.internal.markup.markdown.FrontMatter;
import org.cmdlink.internal.markup.markdown.MarkdownMarkup;
import org.cmdlink.internal.text.Source;

/** Reads MDX 3. A link is one of Markdown's, or a tag with an {@code href}, or a {@code <Link to>}. */
public final class MdxMarkup implements Markup {
    @Override
    public boolean reads(String fileName) {
        return fileName.endsWith(".mdx");
    }

    @Override
    public Scan read(Source source, ReadContext context) {
        Scan scan = new Scan();
        String text = source.text();
        if (text.contains("<Link") || text.contains("href") || MarkdownMarkup.mayHoldLinks(text, context.interest())) {
            Jsx jsx = new Jsx();
            new MdxBlocks(FrontMatter.body(source), jsx, context.interest(), scan, 0)
                    .read()
                    .addTo(scan, context.interest(), jsx);
        }
        return scan;
    }
}
