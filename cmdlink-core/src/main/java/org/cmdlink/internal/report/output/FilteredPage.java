package org.cmdlink.internal.report.output;

import java.io.IOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.stream.Stream;
import org.cmdlink.internal.text.HtmlText;
import org.cmdlink.internal.text.Resources;

/** Writes a self-contained HTML page with a search box that filters the elements of the CSS class {@code item}. */
public final class FilteredPage {
    private FilteredPage() {}

    /** Writes the page. The title and the summary are plain text, and the items are HTML. */
    public static void write(String title, String summary, Stream<String> items, Writer out) throws IOException {
        out.write(HtmlText.pageStart(
                title, "<style>\n" + Resources.readText(FilteredPage.class, "filtered.css") + "</style>\n"));
        out.write(
                "<header><h1>" + HtmlText.escapeText(title) + "</h1>\n<p>" + HtmlText.escapeText(summary)
                        + " <span id=\"shown\" role=\"status\"></span></p>\n"
                        + "<input id=\"filter\" type=\"search\" placeholder=\"Filter\" aria-label=\"Filter\"></header>\n<main>\n");
        for (Iterator<String> iterator = items.iterator(); iterator.hasNext(); ) {
            out.write(iterator.next());
        }
        out.write("</main>\n<script>\n" + Resources.readText(FilteredPage.class, "filter.js") + "</script>\n"
                + HtmlText.PAGE_END);
    }
}
