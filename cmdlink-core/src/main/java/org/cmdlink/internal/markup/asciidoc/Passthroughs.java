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

/**
 * The passthroughs in AsciiDoc inline text, such as {@code ++text++} or {@code pass:[text]}. Asciidoctor extracts them
 * before it runs any other substitution.
 *
 * <p>Mirrors {@code Asciidoctor::Substitutors#extract_passthroughs} in Asciidoctor 2.0.26.
 */
final class Passthroughs {
    /**
     * Replaces each character of a passthrough. Like Asciidoctor's placeholder, it is not a word character or a space.
     */
    static final char MASK = '\u0096';

    /**
     * Matches the start of an unconstrained passthrough, such as {@code ++}, {@code $$}, {@code pass:q[} or
     * {@code stem:[}.
     */
    private static final Pattern OPENER =
            Pattern.compile("\\+\\+\\+?|\\$\\$|(pass|stem|latexmath|asciimath):([a-z,-]*+)\\[");

    /** Every match of {@link #OPENER} contains one of these strings, which are much faster to search for. */
    private static final List<String> OPENER_HINTS = List.of("++", "$$", "ss:", "em:", "math:");

    private static final DelimiterPair PLUS = DelimiterPair.constrained("+", ";:");
    private static final DelimiterPair COMPAT_BACKTICKS = new DelimiterPair("`", "`", true, "`", "`");

    private final NavigableMap<Integer, Passthrough> found = new TreeMap<>();
    private final char[] masked;
    private @Nullable Boolean strayPlus;

    /** One passthrough: its range including the marks, its opening mark, and the substitutions for its content. */
    record Passthrough(int start, int end, String mark, Set<Substitution> subs) {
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

    /** Finds the passthroughs in {@code raw}, which is the content of {@code text} or a masked copy of it. */
    static Passthroughs find(String raw, InlineText text) {
        Passthroughs passthroughs = new Passthroughs(raw);
        if (text.has(Substitution.PASSTHROUGHS)) {
            if (OPENER_HINTS.stream().anyMatch(raw::contains)) {
                passthroughs.findUnconstrained(raw, text.isCompatMode());
            }
            passthroughs.findConstrained(text.isCompatMode() ? COMPAT_BACKTICKS : PLUS);
        }
        return passthroughs;
    }

    Collection<Passthrough> all() {
        return found.values();
    }

    /** Returns the passthrough that contains an index, or null if there is none. */
    @Nullable
    Passthrough containing(int index) {
        Map.Entry<Integer, Passthrough> before = found.floorEntry(index);
        return before != null && index < before.getValue().end ? before.getValue() : null;
    }

    /** Returns whether the text has an unpaired {@code ++}, which would pair with a newly written one. */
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
                Set<Substitution> subs;
                if ("pass".equals(opener.group(1))) {
                    subs = Substitution.forPassMacro(opener.group(2));
                } else {
                    subs = mark.equals("+++") ? Substitution.NONE : Substitution.VERBATIM;
                }
                add(new Passthrough(start, from, mark, subs));
            }
        }
    }

    private void findConstrained(DelimiterPair pair) {
        for (DelimiterPair.Match match : pair.findIn(masked())) {
            if (!match.escaped()) {
                found.subMap(match.start(), match.end()).clear();
                add(new Passthrough(match.start(), match.end(), pair.open(), Substitution.VERBATIM));
            }
        }
    }

    private void add(Passthrough passthrough) {
        found.put(passthrough.start, passthrough);
        Arrays.fill(masked, passthrough.start, passthrough.end, MASK);
    }
}
