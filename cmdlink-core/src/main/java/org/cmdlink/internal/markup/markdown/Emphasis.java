package org.cmdlink.internal.markup.markdown;

import java.util.ArrayDeque;
import java.util.Deque;

/** Knows enough of CommonMark's emphasis to tell whether a link's brackets are all that keep it in the label. */
final class Emphasis {
    private static final String MARKS = "*_~";

    private Emphasis() {}

    /** Whether a mark between two brackets of a block's text could pair with one outside them. */
    static boolean mayCross(String text, int open, int close, SpanGrammar spans) {
        Deque<String> unclosed = new ArrayDeque<>();
        for (int at = open + 1, end; at < close; at = end) {
            char c = text.charAt(at);
            end = switch (c) {
                case '\\' -> at + 2;
                case '`' -> Math.max(spans.code(at), spans.backquotes(at));
                case '<' -> Math.max(at + 1, spans.html(at));
                default -> at + 1;
            };
            if (MARKS.indexOf(c) >= 0) {
                while (text.charAt(end) == c) {
                    end++;
                }
                if (!pairsInside(text, at, end, unclosed)) {
                    return true;
                }
            }
        }
        return !unclosed.isEmpty();
    }

    private static boolean pairsInside(String text, int start, int end, Deque<String> unclosed) {
        String run = text.substring(start, end);
        char before = text.charAt(start - 1);
        char after = text.charAt(end);
        if (run.startsWith("_") && Character.isLetterOrDigit(before) && Character.isLetterOrDigit(after)) {
            return true;
        } else if (flanks(before, after)) {
            return run.equals(unclosed.poll());
        } else if (flanks(after, before)) {
            unclosed.push(run);
        }
        return true;
    }

    /** Whether a run clings to the character on its inner side. */
    private static boolean flanks(char inner, char outer) {
        return !Character.isWhitespace(inner)
                && (Character.isLetterOrDigit(inner) || !Character.isLetterOrDigit(outer));
    }
}
