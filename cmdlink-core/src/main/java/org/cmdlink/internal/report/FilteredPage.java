package org.cmdlink.internal.report;

import org.cmdlink.internal.text.Html;
import org.cmdlink.internal.text.Resources;

/** A page that needs no other file, with a box that filters its elements of the class {@code item}. */
public final class FilteredPage {
    private FilteredPage() {}

    /** The title and the summary are text, and the items HTML. */
    public static String of(String title, String summary, String items) {
        return Html.page(
                title,
                "<style>\n" + Resources.text(FilteredPage.class, "filtered.css") + "</style>\n",
                "<header><h1>" + Html.text(title) + "</h1>\n<p>" + Html.text(summary)
                        + " <span id=\"shown\" role=\"status\"></span></p>\n"
                        + "<input id=\"filter\" type=\"search\" placeholder=\"Filter\" aria-label=\"Filter\"></header>\n<main>\n"
                        + items + "</main>\n<script>\n" + Resources.text(FilteredPage.class, "filter.js")
                        + "</script>\n");
    }
}
