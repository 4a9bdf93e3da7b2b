package org.cmdlink.internal.markup.rst;

import java.util.List;
import java.util.function.IntPredicate;
import org.cmdlink.internal.link.LinkFilter;
import org.cmdlink.internal.markup.BracketLexer;
import org.cmdlink.internal.markup.ForeignLinkFinder;
import org.cmdlink.internal.markup.LinkNotation;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.markup.html.HtmlLinks;
import org.cmdlink.internal.text.ForwardSearch;

/**
 * Decides without parsing whether reStructuredText may contain a command link or a comment for cmdlink. It can return
 * false positives, but never false negatives.
 */
final class RstPrefilter {
    private static final List<String> TARGET_MARKERS = List.of(".. ", "__ ", "__\t", "..\t", ":target:");
    private static final List<String> STANDALONE_URL_PREFIXES = List.of("http", "javascript:");

    /** The most characters that are examined for one candidate URL. */
    private static final int MAX_URL_LENGTH = 2000;

    private RstPrefilter() {}

    static boolean mayHoldLinks(String text, LinkFilter linkFilter) {
        ForwardSearch wordEnds = ForwardSearch.until(text, c -> c <= ' ');
        return (linkFilter.allowsBracketLinks() && text.contains(BracketLexer.OPENER))
                || ForwardSearch.contains(text, ScanResult.COMMENT_PREFIX)
                || anyOccurrenceMatches(text, ">`", at -> mayEndEmbeddedLink(text, at, linkFilter))
                || TARGET_MARKERS.stream()
                        .anyMatch(marker ->
                                anyOccurrenceMatches(text, marker, at -> mayBeLinkTarget(text, at + 2, linkFilter)))
                || STANDALONE_URL_PREFIXES.stream()
                        .anyMatch(scheme -> anyOccurrenceMatches(
                                text,
                                scheme,
                                at -> linkFilter.recognizes(
                                        text.substring(at, Math.min(at + MAX_URL_LENGTH, wordEnds.next(at))))))
                || ForeignLinkFinder.mayBeIn(text, LinkNotation.RST, linkFilter)
                || HtmlLinks.mayContainLinks(text, linkFilter);
    }

    private static boolean anyOccurrenceMatches(String text, String marker, IntPredicate test) {
        return ForwardSearch.of(text, marker, test).next(0) >= 0;
    }

    /** Returns whether the {@code >`} at {@code close} may end the embedded URL of a command link. */
    private static boolean mayEndEmbeddedLink(String text, int close, LinkFilter linkFilter) {
        for (int at = close - 1; at >= 0 && !text.startsWith(">`", at); at--) {
            char c = text.charAt(at);
            // A wrapped or escaped URL needs parsing. In a table, other cells lie between its lines.
            if (c == '\n' || c == '\r' || c == '\\') {
                return true;
            } else if (c == '<') {
                return linkFilter.recognizes(RstUrls.unescape(text.substring(at + 1, close)));
            }
        }
        return false;
    }

    /**
     * Returns whether the rest of the line may be a target with a command link. It tries the whole text as a URL, and
     * then the text after each colon that could end a name. It also returns true if the URL may be on the next line.
     */
    private static boolean mayBeLinkTarget(String text, int from, LinkFilter linkFilter) {
        int end = from;
        while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            if (++end - from > MAX_URL_LENGTH) {
                return true;
            }
        }
        String line = text.substring(from, end);
        if (line.isBlank()
                || (line.stripTrailing().endsWith(":") && !line.stripTrailing().endsWith("::"))
                || linkFilter.recognizes(RstUrls.unescape(line))) {
            return true;
        }
        return anyOccurrenceMatches(
                line,
                ":",
                at -> line.charAt(Math.min(at + 1, line.length() - 1)) <= ' '
                        && linkFilter.recognizes(RstUrls.unescape(line.substring(at + 1))));
    }
}
