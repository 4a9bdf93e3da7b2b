package org.cmdlink.internal.text;

/** The small grammar of messages. */
public final class Phrases {
    private static final int LONGEST_QUOTE = 200;

    private Phrases() {}

    /** Such as {@code 1 link} and {@code 2 links}. */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** Users' text in quotes, cut short if it is long. A blank is never cut away, as it marks a message to be dropped. */
    public static String quote(String text) {
        int cut = LONGEST_QUOTE < text.length() && Character.isLowSurrogate(text.charAt(LONGEST_QUOTE))
                ? LONGEST_QUOTE - 1
                : LONGEST_QUOTE;
        return "'" + (text.length() <= cut ? text : text.substring(0, cut) + "..." + Placeholders.firstIn(text)) + "'";
    }

    public static String withArticle(String noun) {
        return ("aeiou".indexOf(noun.charAt(0)) >= 0 ? "an " : "a ") + noun;
    }
}
