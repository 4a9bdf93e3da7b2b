package org.cmdlink.internal.markup.html;

import java.util.function.Predicate;
import org.cmdlink.internal.text.HtmlText;

/** Looks for an attribute without parsing the page. It may find one that is none, but misses none. */
public final class AttributeSearch {
    private AttributeSearch() {}

    /** Whether any attribute of this name, in any letter case, may have a wanted address as its value. */
    public static boolean finds(String text, String name, Predicate<String> wanted) {
        int budget = text.length() * 4;
        for (int equals = text.indexOf('='); equals >= 0; equals = text.indexOf('=', equals + 1)) {
            if (isNamed(text, equals, name)) {
                String value = valueAt(text, equals + 1);
                // Values that overlap again and again would take longer to search than to parse.
                budget -= value.length();
                if (budget < 0 || wanted.test(HtmlLinks.address(HtmlText.unescapeAttribute(value)))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether a name, in any letter case, stands before an equals sign. */
    static boolean isNamed(String text, int equals, String name) {
        int end = equals;
        while (end > 0 && text.charAt(end - 1) <= ' ') {
            end--;
        }
        return end > 0
                && (text.charAt(end - 1) | 0x20) == name.charAt(name.length() - 1)
                && text.regionMatches(true, end - name.length(), name, 0, name.length());
    }

    private static String valueAt(String text, int from) {
        int start = from;
        // A '>' here is the mark of a Markdown quote, on a line that continues the tag.
        while (start < text.length() && (text.charAt(start) <= ' ' || text.charAt(start) == '>')) {
            start++;
        }
        if (text.startsWith("\"", start) || text.startsWith("'", start)) {
            int close = text.indexOf(text.charAt(start), start + 1);
            return text.substring(start + 1, close < 0 ? text.length() : close);
        }
        int end = start;
        while (end < text.length() && text.charAt(end) > ' ' && text.charAt(end) != '>') {
            end++;
        }
        return text.substring(start, end);
    }
}
