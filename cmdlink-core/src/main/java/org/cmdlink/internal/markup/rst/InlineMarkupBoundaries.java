package org.cmdlink.internal.markup.rst;

/**
 * Decides which characters may come before and after inline markup. For example, {@code (*a*)} has emphasis but
 * {@code x*a*} does not. Mirrors {@code start_string_prefix}, {@code end_string_suffix} and {@code quoted_start} of
 * {@code Inliner} in docutils 0.19.
 */
final class InlineMarkupBoundaries {
    /** Replaces the backslash of an escape sequence, as in docutils' {@code escape2null}. */
    static final char ESCAPE = 0;

    private static final String OPENERS = "\"'(<[{«‘“‚„‹（「『【";
    private static final String CLOSERS = "\"')>]}»’”‘“›）」』】";

    private InlineMarkupBoundaries() {}

    static boolean mayPrecede(char c) {
        return c < 0x80
                ? Character.isWhitespace(c) || "\"'(<[{-/:".indexOf(c) >= 0
                : isDelimiter(c) || Character.getType(c) == Character.START_PUNCTUATION;
    }

    static boolean mayFollow(char c) {
        return c < 0x80
                ? Character.isWhitespace(c) || c == ESCAPE || "\"')>]}-/:\\.,;!?".indexOf(c) >= 0
                : isDelimiter(c) || Character.getType(c) == Character.END_PUNCTUATION;
    }

    /**
     * Returns whether two characters are matching quotes or brackets. A delimiter between them, as in {@code "*"}, does
     * not start markup.
     */
    static boolean areMatchingPair(char before, char after) {
        return OPENERS.indexOf(before) >= 0 && CLOSERS.charAt(OPENERS.indexOf(before)) == after;
    }

    private static boolean isDelimiter(char c) {
        int type = Character.getType(c);
        return Character.isSpaceChar(c)
                || type == Character.DASH_PUNCTUATION
                || type == Character.OTHER_PUNCTUATION
                || type == Character.INITIAL_QUOTE_PUNCTUATION
                || type == Character.FINAL_QUOTE_PUNCTUATION;
    }
}
