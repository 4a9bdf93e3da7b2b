package org.cmdlink.internal.markup.asciidoc;

import java.util.ArrayList;
import java.util.List;
import org.cmdlink.internal.text.ForwardSearch;

/**
 * A pair of marks that encloses AsciiDoc inline text, such as the asterisks in {@code *bold*}.
 *
 * <p>Mirrors one pattern of {@code Asciidoctor::QUOTE_SUBS} or {@code InlinePassRx} in Asciidoctor 2.0.26.
 *
 * @param constrained whether the marks must be at word boundaries
 * @param notAfter the characters, besides word characters, that must not precede a constrained pair
 * @param notBefore the characters, besides word characters, that must not follow a constrained pair
 */
record DelimiterPair(String open, String close, boolean constrained, String notAfter, String notBefore) {
    /**
     * The range of one pair, including its marks. An escaped pair is plain text, and so are the same marks inside it.
     */
    record Match(int start, int end, boolean escaped) {}

    static DelimiterPair constrained(String mark, String notAfter) {
        return new DelimiterPair(mark, mark, true, notAfter, "");
    }

    static DelimiterPair unconstrained(String mark) {
        return new DelimiterPair(mark, mark, false, "", "");
    }

    static boolean isWordChar(char c) {
        return Character.isLetterOrDigit(c) || c == '_' || Character.getType(c) == Character.NON_SPACING_MARK;
    }

    List<Match> findIn(String text) {
        List<Match> found = new ArrayList<>();
        ForwardSearch closers = ForwardSearch.of(text, close, at -> canClose(text, at));
        ForwardSearch spaces = ForwardSearch.until(text, c -> c <= ' ');
        boolean oneWord = open.equals("^") || open.equals("~");
        int previousEnd = -1;
        for (int at = text.indexOf(open); at >= 0; at = text.indexOf(open, Math.max(at + 1, previousEnd))) {
            int closer = canOpen(text, at, previousEnd) ? closers.next(at + open.length() + 1) : -1;
            if (closer >= 0 && !(oneWord && spaces.next(at) < closer)) {
                previousEnd = closer + close.length();
                found.add(new Match(at, previousEnd, at > 0 && text.charAt(at - 1) == '\\'));
            }
        }
        return found;
    }

    private boolean canOpen(String text, int at, int previousEnd) {
        int content = at + open.length();
        if (!constrained) {
            return true;
        }
        // Asciidoctor's pattern consumes the character before the mark, so a pair can't directly follow the previous
        // one.
        char before = at == 0 ? ' ' : text.charAt(at - 1);
        return at != previousEnd
                && !isWordChar(before)
                && notAfter.indexOf(before) < 0
                && content < text.length()
                && text.charAt(content) > ' ';
    }

    private boolean canClose(String text, int at) {
        char after = at + close.length() < text.length() ? text.charAt(at + close.length()) : ' ';
        return !constrained || (text.charAt(at - 1) > ' ' && !isWordChar(after) && notBefore.indexOf(after) < 0);
    }
}
