package org.cmdlink.internal.markup.rst;

import java.util.List;
import org.cmdlink.internal.text.Source;

/**
 * A line, or the part of one that belongs to a list item or a cell.
 *
 * @param start the offset of the text
 * @param text without white space at either end
 * @param indent the column, from 0, at which the text starts
 */
record RstLine(int start, String text, int indent) {
    static RstLine of(Source source, int number) {
        int start = source.lineStart(number);
        return new RstLine(start, source.text().substring(start, source.lineEnd(number)), 0).from(0);
    }

    int end() {
        return start + text.length();
    }

    boolean isBlank() {
        return text.isEmpty();
    }

    RstLine from(int index) {
        return part(index, text.length());
    }

    RstLine part(int from, int to) {
        int first = from;
        while (first < to && Character.isWhitespace(text.charAt(first))) {
            first++;
        }
        return new RstLine(
                start + first, text.substring(first, to).stripTrailing(), Columns.after(indent, text, 0, first));
    }

    RstLine indentedBy(int column) {
        return new RstLine(start, text, column);
    }

    int width() {
        return Columns.after(indent, text, 0, text.length()) - indent;
    }

    /** The least indentation among lines that are not blank. */
    static int margin(List<RstLine> lines) {
        int margin = Integer.MAX_VALUE;
        for (RstLine line : lines) {
            margin = line.isBlank() ? margin : Math.min(margin, line.indent);
        }
        return margin;
    }
}
