package org.cmdlink.internal.markup.mdx;

import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.ReadContext;
import org.cmdlink.internal.markup.ScanResult;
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
    public ScanResult read(Source source, ReadContext context) {
        ScanResult scan = new ScanResult();
        String text = source.text();
        if (text.contains("<Link")
                || text.contains("href")
                || MarkdownMarkup.mayHoldLinks(text, context.linkFilter())) {
            Jsx jsx = new Jsx();
            new MdxBlocks(FrontMatter.body(source), jsx, context.linkFilter(), scan, 0)
                    .read()
                    .addTo(scan, context.linkFilter(), jsx);
        }
        return scan;
    }
}
