package org.cmdlink.internal.markup.asciidoc;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * Records which characters of AsciiDoc inline text are formatting marks that Asciidoctor turns into tags, such as the
 * underscores in {@code a__b__c}.
 *
 * <p>Mirrors {@code Asciidoctor::Substitutors#sub_quotes} in Asciidoctor 2.0.26.
 */
final class FormattingMarks {
    /**
     * The last characters of an entity, a macro name and an attribute reference. No constrained pair opens after them.
     */
    private static final String REFERENCE_ENDS = ";:}";

    private static final int MAX_ROLES_LENGTH = 1000;

    /** The pairs of marks, in the order in which Asciidoctor applies them. */
    private static final List<DelimiterPair> PAIRS = List.of(
            DelimiterPair.unconstrained("**"),
            DelimiterPair.constrained("*", REFERENCE_ENDS),
            new DelimiterPair("\"`", "`\"", true, REFERENCE_ENDS, ""),
            new DelimiterPair("'`", "`'", true, REFERENCE_ENDS + "`", ""),
            DelimiterPair.unconstrained("``"),
            new DelimiterPair("`", "`", true, REFERENCE_ENDS + "\"'`", "\"'`"),
            DelimiterPair.unconstrained("__"),
            DelimiterPair.constrained("_", REFERENCE_ENDS),
            DelimiterPair.unconstrained("##"),
            DelimiterPair.constrained("#", REFERENCE_ENDS),
            DelimiterPair.unconstrained("^"),
            DelimiterPair.unconstrained("~"));

    private static final List<DelimiterPair> COMPAT_PAIRS = Stream.concat(
                    PAIRS.stream().filter(pair -> !pair.open().contains("`")),
                    Stream.of(
                            DelimiterPair.constrained("'", REFERENCE_ENDS),
                            DelimiterPair.unconstrained("++"),
                            DelimiterPair.constrained("+", REFERENCE_ENDS)))
            .toList();

    private final BitSet marks = new BitSet();
    private final BitSet code = new BitSet();

    private FormattingMarks() {}

    /** Finds the marks in {@code masked}, which is the content of {@code text} with its passthroughs masked. */
    static FormattingMarks find(String masked, InlineText text) {
        FormattingMarks formatting = new FormattingMarks();
        if (!text.has(Substitution.QUOTES)) {
            return formatting;
        }
        // At this stage &, < and > have become entities, and a constrained pair can't open after an entity's semicolon.
        String current = text.has(Substitution.SPECIAL_CHARACTERS)
                ? masked.replace('&', ';').replace('<', ';').replace('>', ';')
                : masked;
        for (DelimiterPair pair : text.isCompatMode() ? COMPAT_PAIRS : PAIRS) {
            if (current.contains(pair.open())) {
                current = formatting.apply(pair, current);
            }
        }
        return formatting;
    }

    boolean isMark(int index) {
        return index >= 0 && marks.get(index);
    }

    /** Returns whether an index is inside monospaced text. */
    boolean isCode(int index) {
        return code.get(index);
    }

    /**
     * Records the marks of one kind of pair. Returns the text with each replaced by {@code >}, which stands for a tag.
     */
    private String apply(DelimiterPair pair, String text) {
        char[] tagged = text.toCharArray();
        int previousEnd = 0;
        for (DelimiterPair.Match found : pair.findIn(text)) {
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

    /**
     * Returns the start of the {@code [roles]} before an opening mark, or {@code opener} if there are none. Asciidoctor
     * takes such brackets for roles even when they are the label of a link.
     */
    private static int rolesStart(String text, int opener, int previousEnd, DelimiterPair pair) {
        int start = opener;
        if (text.startsWith("]", opener - 1)) {
            for (int at = opener - 3;
                    at >= Math.max(previousEnd, opener - MAX_ROLES_LENGTH) && text.charAt(at + 1) != ']';
                    at--) {
                char before = at == 0 ? ' ' : text.charAt(at - 1);
                if (text.charAt(at) == '['
                        && !(pair.constrained()
                                && (DelimiterPair.isWordChar(before)
                                        || pair.notAfter().indexOf(before) >= 0))) {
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
