package org.cmdlink.internal.report.output;

import java.io.IOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.stream.Stream;
import org.cmdlink.internal.text.HtmlText;
import org.cmdlink.internal.text.Resources;

/** A page that needs no other file, with a box that filters its elements of the class {@code item}. */
public final class FilteredPage {
    private FilteredPage() {}

    /** The title and the summary are text, and the items HTML. */
    public static void write(String title, String summary, Stream<String> items, Writer out) throws IOException {
        out.write(HtmlText.pageStart(
                title, "<style>\n" + Resources.text(FilteredPage.class, "filtered.css") + "</style>\n"));
        out.write(
                "<header><h1>" + HtmlText.text(title) + "</h1>\n<p>" + HtmlText.text(summary)
                        + " <span id=\"shown\" role=\"status\"></span></p>\n"
                        + "<input id=\"filter\" type=\"search\" placeholder=\"Filter\" aria-label=\"Filter\"></header>\n<main>\n");
        for (Iterator<String> rest = items.iterator(); rest.hasNext(); ) {
            out.write(rest.next());
        }
        out.write("</main>\n<script>\n" + Resources.text(FilteredPage.class, "filter.js") + "</script>\n"
                + HtmlText.PAGE_END);
    }
}
