package org.cmdlink.internal.markup.html;

import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.ReadContext;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.Source;

/** Reads HTML pages, those that Sphinx or docutils derived included. */
public final class HtmlMarkup implements Markup {
    @Override
    public boolean reads(String fileName) {
        return fileName.endsWith(".html") || fileName.endsWith(".htm") || fileName.endsWith(".xhtml");
    }

    @Override
    public ScanResult read(Source source, ReadContext context) {
        ScanResult scan = new ScanResult();
        HtmlLinks.read(MappedText.of(source), context.linkFilter(), scan);
        UnrewrittenLinkFinder.read(source, context.linkFilter(), scan);
        scan.addElementIds(() -> HtmlLinks.ids(source.text()));
        return scan;
    }
}
