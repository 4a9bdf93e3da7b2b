package org.cmdlink.testing;

import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** Reads what a renderer made. */
public final class Html5 {
    private Html5() {}

    public static List<Element> links(String html) {
        return Jsoup.parse(html).select("a[href]");
    }

    public static List<String> hrefs(String html) {
        return links(html).stream().map(link -> link.attr("href")).toList();
    }
}
