package org.cmdlink.internal.text;

import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/**
 * Finds the next match in a text and caches it, for start positions that mostly move forward. Without the cache, a text
 * with many opening delimiters and few closing ones would take quadratic time.
 */
public final class ForwardSearch {
    private final IntUnaryOperator search;
    private int searchedFrom = Integer.MAX_VALUE;
    private int found = -1;

    /** Wraps a search that returns the first match at or after an index, or -1 if there is none. */
    public ForwardSearch(IntUnaryOperator search) {
        this.search = search;
    }

    public static ForwardSearch of(String text, String wanted) {
        return of(text, wanted, at -> true);
    }

    /** Returns a search for the occurrences of {@code wanted} whose index passes a test. */
    public static ForwardSearch of(String text, String wanted, IntPredicate test) {
        return new ForwardSearch(from -> {
            int at = indexOf(text, wanted, from);
            while (at >= 0 && !test.test(at)) {
                at = indexOf(text, wanted, at + 1);
            }
            return at;
        });
    }

    /** Calls the visitor with the index of each occurrence of {@code wanted}. */
    public static void forEachIndex(String text, String wanted, IntConsumer visitor) {
        for (int at = indexOf(text, wanted, 0); at >= 0; at = indexOf(text, wanted, at + 1)) {
            visitor.accept(at);
        }
    }

    /** Returns whether a text contains a string. In a short run, this is faster than {@link String#contains}. */
    public static boolean contains(String text, String wanted) {
        return indexOf(text, wanted, 0) >= 0;
    }

    /**
     * Finds a string by one of its characters. Until the optimizing compiler has run, Java finds one character several
     * times faster than a string. It takes the first character that is not a letter, because those are rarer in prose.
     */
    private static int indexOf(String text, String wanted, int from) {
        int offset = 0;
        while (offset < wanted.length() - 1 && Character.isLetter(wanted.charAt(offset))) {
            offset++;
        }
        char key = wanted.charAt(offset);
        int at = text.indexOf(key, Math.max(from, 0) + offset);
        while (at >= 0 && !text.startsWith(wanted, at - offset)) {
            at = text.indexOf(key, at + 1);
        }
        return at < 0 ? -1 : at - offset;
    }

    /** Returns a search for a character that passes a test. If there is none, the search returns the text's length. */
    public static ForwardSearch until(String text, IntPredicate stop) {
        return new ForwardSearch(from -> {
            int at = from;
            while (at < text.length() && !stop.test(text.charAt(at))) {
                at++;
            }
            return at;
        });
    }

    /**
     * Returns the index of the first match at or after {@code from}. Without a match, returns -1, or the text's length
     * for a search from {@link #until}.
     */
    public int next(int from) {
        if (from < searchedFrom || (found >= 0 && from > found)) {
            found = search.applyAsInt(from);
            searchedFrom = from;
        }
        return found;
    }
}
