package org.cmdlink.internal.markup.rst;

import java.util.List;
import java.util.function.IntPredicate;
import org.cmdlink.internal.link.LinkFilter;
import org.cmdlink.internal.markup.BracketLexer;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.markup.html.HtmlLinks;
import org.cmdlink.internal.text.ForwardSearch;

/** Decides without a parse whether reStructuredText may hold a command link. It never wrongly says no. */
final class RstPrefilter {
    private static final List<String> TARGET_MARKS = List.of(".. ", "__ ", "__\t", "..\t", ":target:");
    private static final List<String> STANDALONE = List.of("http", "javascript:");
    private static final int ENOUGH = 2000;

    private RstPrefilter() {}

    static boolean in(String text, LinkFilter linkFilter) {
        ForwardSearch wordEnds = ForwardSearch.until(text, c -> c <= ' ');
        return (linkFilter.brackets() && text.contains(BracketLexer.OPENER))
                || text.contains(ScanResult.DIRECTIVE)
                || any(text, ">`", at -> isEmbedded(text, at, linkFilter))
                || TARGET_MARKS.stream().anyMatch(mark -> any(text, mark, at -> isTarget(text, at + 2, linkFilter)))
                || STANDALONE.stream()
                        .anyMatch(scheme -> any(
                                text,
                                scheme,
                                at -> linkFilter.claims(text.substring(at, Math.min(at + ENOUGH, wordEnds.next(at))))))
                || HtmlLinks.mayBeIn(text, linkFilter);
    }

    private static boolean any(String text, String mark, IntPredicate test) {
        return ForwardSearch.of(text, mark, test).next(0) >= 0;
    }

    private static boolean isEmbedded(String text, int close, LinkFilter linkFilter) {
        for (int at = close - 1; at >= 0 && !text.startsWith(">`", at); at--) {
            char c = text.charAt(at);
            // In a table, the lines of a wrapped address have other cells between them.
            if (c == '\n' || c == '\r' || c == '\\') {
                return true;
            } else if (c == '<') {
                return linkFilter.claims(Addresses.joined(text.substring(at + 1, close)));
            }
        }
        return false;
    }

    /** Tries the rest of the line as an address, and what follows each colon that may end a name. */
    private static boolean isTarget(String text, int from, LinkFilter linkFilter) {
        int end = from;
        while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            if (++end - from > ENOUGH) {
                return true;
            }
        }
        String line = text.substring(from, end);
        if (line.isBlank()
                || (line.stripTrailing().endsWith(":") && !line.stripTrailing().endsWith("::"))
                || linkFilter.claims(Addresses.joined(line))) {
            return true;
        }
        return any(
                line,
                ":",
                at -> line.charAt(Math.min(at + 1, line.length() - 1)) <= ' '
                        && linkFilter.claims(Addresses.joined(line.substring(at + 1))));
    }
}
