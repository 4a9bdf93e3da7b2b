package org.cmdlink.internal.markup.rst;

/** Where inline markup may start and end: docutils' recognition rules. */
final class Boundaries {
    /** Stands for the backslash of an escape, as it does in docutils. */
    static final char ESCAPE = 0;

    private static final String OPENERS = "\"'(<[{«‘“‚„‹（「『【";
    private static final String CLOSERS = "\"')>]}»’”‘“›）」』】";

    private Boundaries() {}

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

    /** A mark between matching quotes or brackets, as in {@code "*"}, is only mentioned. */
    static boolean enclose(char before, char after) {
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
