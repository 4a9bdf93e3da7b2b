package org.cmdlink.internal.text;

/** Builds the small phrases that messages share: counts, quotations and articles. */
public final class Phrases {
    private static final int MAX_QUOTE_LENGTH = 200;

    private Phrases() {}

    /** Returns a number with its noun, such as {@code 1 link} or {@code 2 links}. */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /**
     * Puts a user's text in quotes, and truncates it if it is long. A truncated text keeps its first {@linkplain
     * Placeholders placeholder}, because messages that contain one are dropped later.
     */
    public static String quote(String text) {
        int cut = MAX_QUOTE_LENGTH < text.length() && Character.isLowSurrogate(text.charAt(MAX_QUOTE_LENGTH))
                ? MAX_QUOTE_LENGTH - 1
                : MAX_QUOTE_LENGTH;
        return "'" + (text.length() <= cut ? text : text.substring(0, cut) + "..." + Placeholders.firstIn(text)) + "'";
    }

    public static String withArticle(String noun) {
        return ("aeiou".indexOf(noun.charAt(0)) >= 0 ? "an " : "a ") + noun;
    }
}
