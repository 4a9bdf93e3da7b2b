package org.cmdlink.internal.markup.asciidoc;

import java.util.ArrayList;
import java.util.List;
import org.cmdlink.internal.text.ForwardSearch;

/**
 * Marks that enclose inline text, such as {@code *} and {@code *}.
 *
 * @param constrained whether the marks must stand at the edges of words
 * @param notAfter what, besides a word character, can't stand before a constrained pair
 * @param notBefore the same for what follows it
 */
record Pair(String open, String close, boolean constrained, String notAfter, String notBefore) {
    /** Where a pair stands, marks included. An escaped one is text, and so are any such marks inside it. */
    record Found(int start, int end, boolean escaped) {}

    static Pair constrained(String mark, String notAfter) {
        return new Pair(mark, mark, true, notAfter, "");
    }

    static Pair unconstrained(String mark) {
        return new Pair(mark, mark, false, "", "");
    }

    static boolean isWord(char c) {
        return Character.isLetterOrDigit(c) || c == '_' || Character.getType(c) == Character.NON_SPACING_MARK;
    }

    List<Found> findIn(String text) {
        List<Found> found = new ArrayList<>();
        ForwardSearch closers = ForwardSearch.of(text, close, at -> canClose(text, at));
        ForwardSearch spaces = ForwardSearch.until(text, c -> c <= ' ');
        boolean oneWord = open.equals("^") || open.equals("~");
        int previousEnd = -1;
        for (int at = text.indexOf(open); at >= 0; at = text.indexOf(open, Math.max(at + 1, previousEnd))) {
            int closer = canOpen(text, at, previousEnd) ? closers.next(at + open.length() + 1) : -1;
            if (closer >= 0 && !(oneWord && spaces.next(at) < closer)) {
                previousEnd = closer + close.length();
                found.add(new Found(at, previousEnd, at > 0 && text.charAt(at - 1) == '\\'));
            }
        }
        return found;
    }

    private boolean canOpen(String text, int at, int previousEnd) {
        int content = at + open.length();
        if (!constrained) {
            return true;
        }
        // Asciidoctor's pattern consumes the character before the mark, so the previous pair can't supply it.
        char before = at == 0 ? ' ' : text.charAt(at - 1);
        return at != previousEnd
                && !isWord(before)
                && notAfter.indexOf(before) < 0
                && content < text.length()
                && text.charAt(content) > ' ';
    }

    private boolean canClose(String text, int at) {
        char after = at + close.length() < text.length() ? text.charAt(at + close.length()) : ' ';
        return !constrained || (text.charAt(at - 1) > ' ' && !isWord(after) && notBefore.indexOf(after) < 0);
    }
}
