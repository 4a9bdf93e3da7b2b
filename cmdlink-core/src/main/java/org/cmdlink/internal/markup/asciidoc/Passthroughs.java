package org.cmdlink.internal.markup.asciidoc;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.internal.text.ForwardSearch;
import org.jspecify.annotations.Nullable;

/** The stretches of inline text that Asciidoctor sets aside before all other substitutions. */
final class Passthroughs {
    /** Stands in for text that is set aside. Like Asciidoctor's own placeholder, it is neither a word nor a space. */
    static final char MASK = '\u0096';

    private static final Pattern OPENER =
            Pattern.compile("\\+\\+\\+?|\\$\\$|(pass|stem|latexmath|asciimath):([a-z,-]*+)\\[");
    /** Each opener has one of these, which are much quicker to look for. */
    private static final List<String> SIGNS = List.of("++", "$$", "ss:", "em:", "math:");

    private static final Pair PLUS = Pair.constrained("+", ";:");
    private static final Pair OLD_BACKQUOTES = new Pair("`", "`", true, "`", "`");

    private final NavigableMap<Integer, Pass> found = new TreeMap<>();
    private final char[] masked;
    private @Nullable Boolean strayPlus;

    /** A passthrough: where it stands, its opening mark, and the substitutions that its content gets. */
    record Pass(int start, int end, String mark, Set<Sub> subs) {
        boolean isMacro() {
            return mark.endsWith("[");
        }

        int contentStart() {
            return start + mark.length();
        }

        int contentEnd() {
            return end - (isMacro() ? 1 : mark.length());
        }
    }

    private Passthroughs(String text) {
        masked = text.toCharArray();
    }

    /** Finds them in {@code raw}, which is the text's own or a masked form of it. */
    static Passthroughs in(String raw, Text text) {
        Passthroughs passthroughs = new Passthroughs(raw);
        if (text.has(Sub.PASSTHROUGHS)) {
            if (SIGNS.stream().anyMatch(raw::contains)) {
                passthroughs.findUnconstrained(raw, text.isCompatMode());
            }
            passthroughs.findConstrained(text.isCompatMode() ? OLD_BACKQUOTES : PLUS);
        }
        return passthroughs;
    }

    Collection<Pass> all() {
        return found.values();
    }

    @Nullable
    Pass around(int index) {
        Map.Entry<Integer, Pass> before = found.floorEntry(index);
        return before != null && index < before.getValue().end ? before.getValue() : null;
    }

    /** Whether a {@code ++} is left over that would pair with the next one to be written. */
    boolean hasStrayPlus() {
        if (strayPlus == null) {
            strayPlus = masked().contains("++");
        }
        return strayPlus;
    }

    String masked() {
        return new String(masked);
    }

    private void findUnconstrained(String text, boolean compatMode) {
        Map<String, ForwardSearch> closers = new HashMap<>();
        ForwardSearch brackets = ForwardSearch.of(text, "]", at -> text.charAt(at - 1) != '\\');
        Matcher opener = OPENER.matcher(text);
        for (int from = 0; opener.find(from); ) {
            int start = opener.start();
            String mark = opener.group();
            int close = opener.group(1) != null
                    ? brackets.next(opener.end())
                    : closers.computeIfAbsent(mark, m -> ForwardSearch.of(text, m))
                            .next(opener.end());
            if (close < 0 && mark.equals("+++")) {
                mark = "++";
                close = closers.computeIfAbsent(mark, m -> ForwardSearch.of(text, m))
                        .next(start + 2);
            }
            if (close < 0 || (compatMode && mark.equals("++"))) {
                from = start + 1;
                continue;
            }
            from = close + (opener.group(1) != null ? 1 : mark.length());
            if (start == 0 || text.charAt(start - 1) != '\\') {
                Set<Sub> subs = "pass".equals(opener.group(1))
                        ? Sub.inline(opener.group(2))
                        : mark.equals("+++") ? Sub.NONE : Sub.VERBATIM;
                add(new Pass(start, from, mark, subs));
            }
        }
    }

    private void findConstrained(Pair pair) {
        for (Pair.Found match : pair.findIn(masked())) {
            if (!match.escaped()) {
                found.subMap(match.start(), match.end()).clear();
                add(new Pass(match.start(), match.end(), pair.open(), Sub.VERBATIM));
            }
        }
    }

    private void add(Pass pass) {
        found.put(pass.start, pass);
        Arrays.fill(masked, pass.start, pass.end, MASK);
    }
}
