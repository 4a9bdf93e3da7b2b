package org.cmdlink.internal.markup.asciidoc;

import org.cmdlink.internal.link.LinkFilter;
import org.cmdlink.internal.markup.BracketLexer;
import org.cmdlink.internal.markup.html.HtmlLinks;
import org.cmdlink.internal.text.ForwardSearch;

/** Decides without parsing whether AsciiDoc text may hold a command link. It has no false negatives. */
final class AsciiDocPrefilter {
    private AsciiDocPrefilter() {}

    static boolean mayHoldLinks(String text, LinkFilter linkFilter) {
        return (linkFilter.allowsBracketLinks() && text.contains(BracketLexer.OPENER))
                || hasCommandUrl(text, linkFilter)
                || hasUrlBuiltFromAttribute(text)
                || HtmlLinks.mayContainLinks(text, linkFilter);
    }

    /**
     * Returns whether the text has nothing that could start a link: no bracket, attribute reference, tag or URL. Most
     * text is plain, and one pass is enough to tell.
     */
    static boolean isPlain(String text) {
        char before = ' ';
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '[' || c == '{' || c == '<' || (before == ':' && c > ' ')) {
                return false;
            }
            before = c;
        }
        return true;
    }

    /**
     * Tests each word that contains a colon, starting where its URL scheme would begin. Returns true without further
     * tests once the words add up to four times the text's length, which keeps the time linear.
     */
    private static boolean hasCommandUrl(String text, LinkFilter linkFilter) {
        ForwardSearch ends = ForwardSearch.until(text, c -> c <= ' ' || c == '[');
        long budget = 4L * text.length();
        for (int colon = text.indexOf(':'); colon >= 0; colon = text.indexOf(':', colon + 1)) {
            int end = ends.next(colon);
            if (end == colon + 1) {
                continue;
            }
            int start = colon;
            while (start > 0 && isSchemePart(text.charAt(start - 1))) {
                start--;
            }
            budget -= end - start;
            if (budget < 0 || text.startsWith("cmd:", colon - 3) || linkFilter.recognizes(text.substring(start, end))) {
                return true;
            }
            boolean macro = text.startsWith("link:", colon - 4) || text.startsWith("xref:", colon - 4);
            if (macro && mayBeCommandUrl(text.substring(colon + 1, end), linkFilter)) {
                return true;
            }
        }
        return false;
    }

    /**
     * Returns whether a destination is a command's URL, or could be hiding one behind a passthrough, an attribute
     * reference or an entity. Only the full reader can resolve those.
     */
    private static boolean mayBeCommandUrl(String destination, LinkFilter linkFilter) {
        return "+${".indexOf(destination.charAt(0)) >= 0
                || destination.startsWith("pass:")
                || destination.indexOf(';') >= 0
                || linkFilter.recognizes(destination);
    }

    /**
     * Returns whether an attribute reference may be part of a link, as in <code>{base}/a[label]</code>,
     * <code>{base}#fragment</code> or <code>link={url}</code>.
     */
    private static boolean hasUrlBuiltFromAttribute(String text) {
        ForwardSearch ends = ForwardSearch.until(text, c -> c <= ' ' || c == '[' || c == '#');
        for (int brace = text.indexOf('}'); brace >= 0; brace = text.indexOf('}', brace + 1)) {
            int end = ends.next(brace);
            if (end < text.length() && text.charAt(end) > ' ') {
                return true;
            }
        }
        return text.contains("link={") || text.contains("=\"{") || text.contains("='{");
    }

    private static boolean isSchemePart(char c) {
        return Character.isLetterOrDigit(c) || c == '.' || c == '-';
    }
}
