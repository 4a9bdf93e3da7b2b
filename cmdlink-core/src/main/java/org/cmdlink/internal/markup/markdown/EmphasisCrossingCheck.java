package org.cmdlink.internal.markup.markdown;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Checks whether emphasis could cross the boundary of a link's label if its brackets were replaced with HTML tags. In
 * {@code *a [b* c](url)}, only the brackets keep the two asterisks from pairing.
 *
 * <p>Approximates the section "Emphasis and strong emphasis" of CommonMark 0.31.2.
 */
final class EmphasisCrossingCheck {
    private static final String DELIMITERS = "*_~";

    private EmphasisCrossingCheck() {}

    /**
     * Returns whether a delimiter between the brackets at {@code open} and {@code close} could pair with one outside
     * them.
     */
    static boolean mayCross(String text, int open, int close, SpanGrammar spans) {
        Deque<String> unclosed = new ArrayDeque<>();
        for (int at = open + 1, end; at < close; at = end) {
            char c = text.charAt(at);
            end = switch (c) {
                case '\\' -> at + 2;
                case '`' -> Math.max(spans.codeSpanEnd(at), spans.backtickRunEnd(at));
                case '<' -> Math.max(at + 1, spans.htmlEnd(at));
                default -> at + 1;
            };
            if (DELIMITERS.indexOf(c) >= 0) {
                while (text.charAt(end) == c) {
                    end++;
                }
                if (!trackDelimiterRun(text, at, end, unclosed)) {
                    return true;
                }
            }
        }
        return !unclosed.isEmpty();
    }

    /**
     * Pushes an opening delimiter run onto {@code unclosed}, or pops the run that a closing one pairs with. Returns
     * false if a closing run does not equal the last unclosed run.
     */
    private static boolean trackDelimiterRun(String text, int start, int end, Deque<String> unclosed) {
        String run = text.substring(start, end);
        char before = text.charAt(start - 1);
        char after = text.charAt(end);
        if (run.startsWith("_") && Character.isLetterOrDigit(before) && Character.isLetterOrDigit(after)) {
            return true;
        } else if (isFlanking(before, after)) {
            return run.equals(unclosed.poll());
        } else if (isFlanking(after, before)) {
            unclosed.push(run);
        }
        return true;
    }

    /**
     * Returns whether a delimiter run is left- or right-flanking, where {@code inner} is its neighbour on the
     * emphasized side.
     */
    private static boolean isFlanking(char inner, char outer) {
        return !Character.isWhitespace(inner)
                && (Character.isLetterOrDigit(inner) || !Character.isLetterOrDigit(outer));
    }
}
