package org.cmdlink.internal.run.editor;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Guesses the text that would close a half-typed link, from the brackets and quotes that are still open in its line.
 * For example, one guess for {@code [Open](cmd:app} is {@code )}.
 */
final class ClosingTextGuesser {
    /** Matches an opening or closing delimiter, plain or escaped, such as {@code [=}, {@code )} or {@code %22}. */
    private static final Pattern DELIMITER =
            Pattern.compile("(?i)\\[=|`#|#`|\\\\\"|&quot;|%(?:2[289]|[57][BD])|[()\\[\\]{}<>\"'`]");

    private static final Map<String, String> CLOSER_BY_OPENER = Map.ofEntries(
            Map.entry("[=", "]_"),
            Map.entry("[", "]"),
            Map.entry("(", ")"),
            Map.entry("{", "}"),
            Map.entry("<", ">"),
            Map.entry("`#", "#`"),
            Map.entry("`", "`__"),
            Map.entry("\"", "\""),
            Map.entry("'", "'"),
            Map.entry("\\\"", "\\\""),
            Map.entry("&QUOT;", "&quot;"),
            Map.entry("%22", "%22"),
            Map.entry("%28", "%29"),
            Map.entry("%5B", "%5D"),
            Map.entry("%7B", "%7D"));
    private static final int MAX_DEPTH = 7;

    private ClosingTextGuesser() {}

    /**
     * Returns the closing texts to try: the empty text, then texts that close more and more delimiters, and finally
     * {@code []}.
     *
     * @param line the line up to the word at the cursor
     */
    static List<String> guess(String line) {
        Deque<String> pendingClosers = new ArrayDeque<>();
        DELIMITER
                .matcher(line)
                .results()
                .map(delimiter -> delimiter.group().toUpperCase(Locale.ROOT))
                .forEach(delimiter -> {
                    if (!pendingClosers.isEmpty()
                            && pendingClosers
                                    .getFirst()
                                    .toUpperCase(Locale.ROOT)
                                    .startsWith(delimiter)) {
                        pendingClosers.pop();
                    } else if (CLOSER_BY_OPENER.containsKey(delimiter)) {
                        pendingClosers.push(CLOSER_BY_OPENER.get(delimiter));
                    }
                });
        List<String> guesses = new ArrayList<>(List.of(""));
        StringBuilder closed = new StringBuilder();
        pendingClosers.stream().limit(MAX_DEPTH).forEach(closer -> {
            guesses.add(closed + closer);
            if (closer.equals(">")) {
                guesses.add(closed + "/>");
            }
            closed.append(closer);
        });
        // An AsciiDoc macro ends in a pair of brackets, which the user has not opened yet.
        guesses.add("[]");
        return guesses;
    }
}
