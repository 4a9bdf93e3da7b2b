package org.cmdlink.internal.markup.asciidoc;

import org.cmdlink.internal.link.LinkFilter;
import org.cmdlink.internal.markup.BracketLexer;
import org.cmdlink.internal.markup.html.HtmlLinks;
import org.cmdlink.internal.text.ForwardSearch;

/** Decides without a parse whether AsciiDoc text may hold a command link. It never wrongly says no. */
final class AsciiDocPrefilter {
    private AsciiDocPrefilter() {}

    static boolean in(String text, LinkFilter linkFilter) {
        return (linkFilter.brackets() && text.contains(BracketLexer.OPENER))
                || hasAddress(text, linkFilter)
                || hasComposedAddress(text)
                || HtmlLinks.mayBeIn(text, linkFilter);
    }

    /** Whether text has no bracket, attribute reference, tag or address at all. Most has none, and one pass shows it. */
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

    /** Asks about each word that holds a colon, from where an address can start in it. */
    private static boolean hasAddress(String text, LinkFilter linkFilter) {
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
            if (budget < 0 || text.startsWith("cmd:", colon - 3) || linkFilter.claims(text.substring(start, end))) {
                return true;
            }
            boolean macro = text.startsWith("link:", colon - 4) || text.startsWith("xref:", colon - 4);
            if (macro && isDisguised(text.substring(colon + 1, end), linkFilter)) {
                return true;
            }
        }
        return false;
    }

    /** A destination that only the real reader can make out. */
    private static boolean isDisguised(String destination, LinkFilter linkFilter) {
        return "+${".indexOf(destination.charAt(0)) >= 0
                || destination.startsWith("pass:")
                || destination.indexOf(';') >= 0
                || linkFilter.claims(destination);
    }

    /** An attribute reference in a word that goes on like a macro or an address with a fragment. */
    private static boolean hasComposedAddress(String text) {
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
