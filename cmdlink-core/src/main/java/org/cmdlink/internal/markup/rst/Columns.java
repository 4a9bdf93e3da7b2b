package org.cmdlink.internal.markup.rst;

import java.util.Arrays;
import org.cmdlink.internal.text.DisplayWidth;

/** Measures text as docutils does where it lines things up: tabs stop at every eighth column, and CJK is wide. */
final class Columns {
    private static final int TAB = 8;

    private Columns() {}

    /** The column that follows the text between two indexes, if it starts at {@code column}. */
    static int after(int column, String text, int from, int to) {
        int reached = column;
        for (int i = from; i < to; i++) {
            reached = text.charAt(i) == '\t' ? (reached / TAB + 1) * TAB : reached + DisplayWidth.at(text, i);
        }
        return reached;
    }

    /** For each column of a line from {@code margin} on, the index of its character; then the text's length. */
    static int[] indexes(RstLine line, int margin) {
        String text = line.text();
        int[] indexes = new int[Math.max(0, line.indent() + line.width() - margin) + 1];
        int column = line.indent();
        for (int i = 0; i < text.length(); i++) {
            int next = after(column, text, i, i + 1);
            Arrays.fill(indexes, Math.max(0, column - margin), Math.max(0, next - margin), i);
            column = next;
        }
        indexes[indexes.length - 1] = text.length();
        return indexes;
    }

    /** The part of a line between two columns, which count from the margin that its {@link #indexes} do. */
    static RstLine cut(RstLine line, int[] indexes, int margin, int from, int to) {
        int start = indexes[Math.min(from, indexes.length - 1)];
        int end = indexes[Math.min(to, indexes.length - 1)];
        return new RstLine(
                        line.start() + start, line.text().substring(start, end), Math.max(line.indent(), margin + from))
                .from(0);
    }
}
