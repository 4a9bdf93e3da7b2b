package org.cmdlink.internal.markup.html;

import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.ReadContext;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.Source;

/** Reads HTML pages, including the ones that Sphinx or docutils generated. */
public final class HtmlMarkup implements Markup {
    @Override
    public boolean matchesFileName(String fileName) {
        return fileName.endsWith(".html") || fileName.endsWith(".htm") || fileName.endsWith(".xhtml");
    }

    @Override
    public ScanResult read(Source source, ReadContext context) {
        ScanResult scanResult = new ScanResult();
        HtmlLinks.read(MappedText.of(source), context.linkFilter(), scanResult);
        UnrewrittenLinkFinder.read(source, context.linkFilter(), scanResult);
        scanResult.addElementIds(() -> HtmlLinks.elementIds(source.text()));
        return scanResult;
    }
}
