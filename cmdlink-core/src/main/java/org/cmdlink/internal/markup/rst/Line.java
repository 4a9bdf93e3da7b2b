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
record Line(int start, String text, int indent) {
    static Line of(Source source, int number) {
        int start = source.lineStart(number);
        return new Line(start, source.text().substring(start, source.lineEnd(number)), 0).from(0);
    }

    int end() {
        return start + text.length();
    }

    boolean isBlank() {
        return text.isEmpty();
    }

    Line from(int index) {
        return part(index, text.length());
    }

    Line part(int from, int to) {
        int first = from;
        while (first < to && Character.isWhitespace(text.charAt(first))) {
            first++;
        }
        return new Line(
                start + first, text.substring(first, to).stripTrailing(), Columns.after(indent, text, 0, first));
    }

    Line indentedBy(int column) {
        return new Line(start, text, column);
    }

    int width() {
        return Columns.after(indent, text, 0, text.length()) - indent;
    }

    /** The least indentation among lines that are not blank. */
    static int margin(List<Line> lines) {
        int margin = Integer.MAX_VALUE;
        for (Line line : lines) {
            margin = line.isBlank() ? margin : Math.min(margin, line.indent);
        }
        return margin;
    }
}
