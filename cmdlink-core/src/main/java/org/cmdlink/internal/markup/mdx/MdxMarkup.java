package org.cmdlink.internal.markup.mdx;

import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.ReadContext;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.markup.markdown.FrontMatter;
import org.cmdlink.internal.markup.markdown.MarkdownMarkup;
import org.cmdlink.internal.text.Source;

/**
 * Finds command links in MDX 3 files: in Markdown links, in the {@code href} of any tag, and in
 * {@code <Link to="...">}.
 */
public final class MdxMarkup implements Markup {
    @Override
    public boolean matchesFileName(String fileName) {
        return fileName.endsWith(".mdx");
    }

    @Override
    public ScanResult read(Source source, ReadContext context) {
        ScanResult scanResult = new ScanResult();
        String text = source.text();
        if (text.contains("<Link")
                || text.contains("href")
                || MarkdownMarkup.mayHoldLinks(text, context.linkFilter())) {
            MdxDialect dialect = new MdxDialect();
            new MdxBlockReader(FrontMatter.body(source), dialect, context.linkFilter(), scanResult, 0)
                    .read()
                    .addTo(scanResult, context.linkFilter(), dialect);
        }
        return scanResult;
    }
}
