package org.cmdlink.internal.text;

import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/**
 * Answers "where is the next one?" for positions that mostly move forward, and remembers the answer. A text with
 * many openers and few closers would otherwise take quadratic time.
 */
public final class ForwardSearch {
    private final IntUnaryOperator search;
    private int searchedFrom = Integer.MAX_VALUE;
    private int found = -1;

    /** Wraps a search that gives the first hit at or after an index, or -1. */
    public ForwardSearch(IntUnaryOperator search) {
        this.search = search;
    }

    public static ForwardSearch of(String text, String wanted) {
        return of(text, wanted, at -> true);
    }

    /** Searches for the occurrences of {@code wanted} whose index passes a test. */
    public static ForwardSearch of(String text, String wanted, IntPredicate test) {
        return new ForwardSearch(from -> {
            int at = indexOf(text, wanted, from);
            while (at >= 0 && !test.test(at)) {
                at = indexOf(text, wanted, at + 1);
            }
            return at;
        });
    }

    /** Visits the index of each occurrence. */
    public static void each(String text, String wanted, IntConsumer visitor) {
        for (int at = indexOf(text, wanted, 0); at >= 0; at = indexOf(text, wanted, at + 1)) {
            visitor.accept(at);
        }
    }

    /** Before the optimizing compiler has run, Java finds one character several times faster than a string. */
    private static int indexOf(String text, String wanted, int from) {
        int at = text.indexOf(wanted.charAt(0), from);
        while (at >= 0 && !text.startsWith(wanted, at)) {
            at = text.indexOf(wanted.charAt(0), at + 1);
        }
        return at;
    }

    /** Searches for a character that passes a test. It gives the text's length where there is none. */
    public static ForwardSearch until(String text, IntPredicate stop) {
        return new ForwardSearch(from -> {
            int at = from;
            while (at < text.length() && !stop.test(text.charAt(at))) {
                at++;
            }
            return at;
        });
    }

    public int next(int from) {
        if (from < searchedFrom || (found >= 0 && from > found)) {
            found = search.applyAsInt(from);
            searchedFrom = from;
        }
        return found;
    }
}
