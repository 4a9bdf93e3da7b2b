package org.cmdlink.internal.markup.html;

import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.ReadContext;
import org.cmdlink.internal.markup.Scan;
import org.cmdlink.internal.text.Excerpt;
import org.cmdlink.internal.text.Source;

/** Reads HTML pages, those that Sphinx or docutils derived included. */
public final class HtmlMarkup implements Markup {
    @Override
    public boolean reads(String fileName) {
        return fileName.endsWith(".html") || fileName.endsWith(".htm") || fileName.endsWith(".xhtml");
    }

    @Override
    public Scan read(Source source, ReadContext context) {
        Scan scan = new Scan();
        HtmlLinks.read(Excerpt.of(source), context.interest(), scan);
        Leftovers.read(source, context.interest(), scan);
        scan.addAnchors(() -> HtmlLinks.ids(source.text()));
        return scan;
    }
}
