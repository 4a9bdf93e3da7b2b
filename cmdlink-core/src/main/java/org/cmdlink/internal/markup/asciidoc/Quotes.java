package org.cmdlink.internal.markup.asciidoc;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/** Which characters of inline text Asciidoctor takes for the marks of bold, italic and the like, and turns into tags. */
final class Quotes {
    private static final String AFTER_REFERENCE = ";:}";
    private static final int LONGEST_ROLES = 1000;

    /** In the order in which Asciidoctor applies them. */
    private static final List<Pair> PAIRS = List.of(
            Pair.unconstrained("**"),
            Pair.constrained("*", AFTER_REFERENCE),
            new Pair("\"`", "`\"", true, AFTER_REFERENCE, ""),
            new Pair("'`", "`'", true, AFTER_REFERENCE + "`", ""),
            Pair.unconstrained("``"),
            new Pair("`", "`", true, AFTER_REFERENCE + "\"'`", "\"'`"),
            Pair.unconstrained("__"),
            Pair.constrained("_", AFTER_REFERENCE),
            Pair.unconstrained("##"),
            Pair.constrained("#", AFTER_REFERENCE),
            Pair.unconstrained("^"),
            Pair.unconstrained("~"));

    private static final List<Pair> OLD_PAIRS = Stream.concat(
                    PAIRS.stream().filter(pair -> !pair.open().contains("`")),
                    Stream.of(
                            Pair.constrained("'", AFTER_REFERENCE),
                            Pair.unconstrained("++"),
                            Pair.constrained("+", AFTER_REFERENCE)))
            .toList();

    private final BitSet marks = new BitSet();
    private final BitSet code = new BitSet();

    private Quotes() {}

    static Quotes in(String masked, Text text) {
        Quotes quotes = new Quotes();
        if (!text.has(Sub.QUOTES)) {
            return quotes;
        }
        // By now these are entities, whose last character keeps a constrained pair from opening.
        String current = text.has(Sub.SPECIAL_CHARACTERS)
                ? masked.replace('&', ';').replace('<', ';').replace('>', ';')
                : masked;
        for (Pair pair : text.isCompatMode() ? OLD_PAIRS : PAIRS) {
            if (current.contains(pair.open())) {
                current = quotes.apply(pair, current);
            }
        }
        return quotes;
    }

    boolean isMark(int index) {
        return index >= 0 && marks.get(index);
    }

    boolean isCode(int index) {
        return code.get(index);
    }

    private String apply(Pair pair, String text) {
        char[] tagged = text.toCharArray();
        int previousEnd = 0;
        for (Pair.Found found : pair.findIn(text)) {
            if (!found.escaped()) {
                mark(
                        tagged,
                        rolesStart(text, found.start(), previousEnd, pair),
                        found.start() + pair.open().length());
                mark(tagged, found.end() - pair.close().length(), found.end());
                if (pair.open().startsWith("`") || pair.open().startsWith("+")) {
                    code.set(found.start(), found.end());
                }
            }
            previousEnd = found.end();
        }
        return new String(tagged);
    }

    /** A pair takes the {@code [roles]} before it, even where these are the label of a link. */
    private static int rolesStart(String text, int opener, int previousEnd, Pair pair) {
        int start = opener;
        if (text.startsWith("]", opener - 1)) {
            for (int at = opener - 3;
                    at >= Math.max(previousEnd, opener - LONGEST_ROLES) && text.charAt(at + 1) != ']';
                    at--) {
                char before = at == 0 ? ' ' : text.charAt(at - 1);
                if (text.charAt(at) == '['
                        && !(pair.constrained()
                                && (Pair.isWord(before) || pair.notAfter().indexOf(before) >= 0))) {
                    start = at;
                }
            }
        }
        return start;
    }

    private void mark(char[] tagged, int from, int to) {
        marks.set(from, to);
        Arrays.fill(tagged, from, to, '>');
    }
}
