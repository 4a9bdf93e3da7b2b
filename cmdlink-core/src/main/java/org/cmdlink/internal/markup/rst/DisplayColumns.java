package org.cmdlink.internal.markup.rst;

import java.util.Arrays;
import org.cmdlink.internal.text.DisplayWidth;

/**
 * Converts between string indexes and display columns, which indentation, tables and title underlines depend on. As in
 * {@code string2lines} and {@code column_width} of docutils 0.19, tabs stop at every eighth column and East Asian wide
 * characters take two.
 */
final class DisplayColumns {
    private static final int TAB_WIDTH = 8;

    private DisplayColumns() {}

    /** Returns the column reached after the text between two indexes, if that text starts at {@code column}. */
    static int columnAfter(int column, String text, int from, int to) {
        int reached = column;
        for (int i = from; i < to; i++) {
            reached = text.charAt(i) == '\t'
                    ? (reached / TAB_WIDTH + 1) * TAB_WIDTH
                    : reached + DisplayWidth.ofCharAt(text, i);
        }
        return reached;
    }

    /**
     * Returns the index in the line's text for each column, counted from {@code margin}. An extra last element holds
     * the text's length.
     */
    static int[] indexesByColumn(RstLine line, int margin) {
        String text = line.text();
        int[] indexes = new int[Math.max(0, line.indent() + line.width() - margin) + 1];
        int column = line.indent();
        for (int i = 0; i < text.length(); i++) {
            int next = columnAfter(column, text, i, i + 1);
            Arrays.fill(indexes, Math.max(0, column - margin), Math.max(0, next - margin), i);
            column = next;
        }
        indexes[indexes.length - 1] = text.length();
        return indexes;
    }

    /**
     * Returns the part of a line between two columns, which are counted from {@code margin}.
     *
     * @param indexes the result of {@link #indexesByColumn} for the same line and margin
     */
    static RstLine slice(RstLine line, int[] indexes, int margin, int from, int to) {
        int start = indexes[Math.min(from, indexes.length - 1)];
        int end = indexes[Math.min(to, indexes.length - 1)];
        return new RstLine(
                        line.start() + start, line.text().substring(start, end), Math.max(line.indent(), margin + from))
                .sliceFrom(0);
    }
}
