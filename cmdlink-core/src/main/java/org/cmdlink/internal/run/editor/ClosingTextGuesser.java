package org.cmdlink.internal.run.editor;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Guesses what would complete a link that is only half typed, from the brackets and quotes that are open in its line. */
final class ClosingTextGuesser {
    private static final Pattern SIGN =
            Pattern.compile("(?i)\\[=|`#|#`|\\\\\"|&quot;|%(?:2[289]|[57][BD])|[()\\[\\]{}<>\"'`]");
    private static final Map<String, String> PAIRS = Map.ofEntries(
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
    private static final int DEEPEST = 7;

    private ClosingTextGuesser() {}

    /** The shortest first. Takes the line up to the cursor. */
    static List<String> after(String line) {
        Deque<String> open = new ArrayDeque<>();
        SIGN.matcher(line)
                .results()
                .map(sign -> sign.group().toUpperCase(Locale.ROOT))
                .forEach(sign -> {
                    if (!open.isEmpty()
                            && open.getFirst().toUpperCase(Locale.ROOT).startsWith(sign)) {
                        open.pop();
                    } else if (PAIRS.containsKey(sign)) {
                        open.push(PAIRS.get(sign));
                    }
                });
        List<String> closers = new ArrayList<>(List.of(""));
        StringBuilder closed = new StringBuilder();
        open.stream().limit(DEEPEST).forEach(closer -> {
            closers.add(closed + closer);
            if (closer.equals(">")) {
                closers.add(closed + "/>");
            }
            closed.append(closer);
        });
        // AsciiDoc's macro ends in brackets that nothing has opened yet.
        closers.add("[]");
        return closers;
    }
}
