package org.cmdlink.internal.markup.html;

import java.util.function.Predicate;
import org.cmdlink.internal.text.HtmlText;

/**
 * A fast search for HTML or XML attributes that does not parse the text. It may match text that is not an attribute,
 * but it never misses one.
 */
public final class AttributeSearch {
    private AttributeSearch() {}

    /** Returns whether an attribute with this name, ignoring case, may have a URL that {@code wanted} accepts. */
    public static boolean mayContain(String text, String name, Predicate<String> wanted) {
        int budget = text.length() * 4;
        for (int equals = text.indexOf('='); equals >= 0; equals = text.indexOf('=', equals + 1)) {
            if (hasNameBefore(text, equals, name)) {
                String value = valueAt(text, equals + 1);
                // Searching many overlapping values would take longer than parsing, so give up and report a match.
                budget -= value.length();
                if (budget < 0 || wanted.test(HtmlLinks.normalizeUrl(HtmlText.unescapeAttribute(value)))) {
                    return true;
                }
            }
        }
        return false;
    }

    /**
     * Returns whether {@code name} precedes the equals sign at an index, ignoring case and any whitespace between them.
     */
    private static boolean hasNameBefore(String text, int equals, String name) {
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
        // A '>' here is a Markdown block quote marker, on a line that continues the tag.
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
