package org.cmdlink.internal.markup.rst;

import java.util.List;
import org.cmdlink.internal.text.Source;

/**
 * A line of reStructuredText, or the part of a line that belongs to a list item or a table cell.
 *
 * @param start the source offset of the text
 * @param text the content, without leading or trailing whitespace
 * @param indent the column, from 0, at which the text starts
 */
record RstLine(int start, String text, int indent) {
    static RstLine of(Source source, int number) {
        int start = source.lineStart(number);
        return new RstLine(start, source.text().substring(start, source.lineEnd(number)), 0).sliceFrom(0);
    }

    int end() {
        return start + text.length();
    }

    boolean isBlank() {
        return text.isEmpty();
    }

    RstLine sliceFrom(int index) {
        return slice(index, text.length());
    }

    /** Returns the part between two indexes of the text, without whitespace at either end. */
    RstLine slice(int from, int to) {
        int first = from;
        while (first < to && Character.isWhitespace(text.charAt(first))) {
            first++;
        }
        return new RstLine(
                start + first,
                text.substring(first, to).stripTrailing(),
                DisplayColumns.columnAfter(indent, text, 0, first));
    }

    RstLine withIndent(int column) {
        return new RstLine(start, text, column);
    }

    int width() {
        return DisplayColumns.columnAfter(indent, text, 0, text.length()) - indent;
    }

    /** Returns the smallest indentation of the non-blank lines, or {@link Integer#MAX_VALUE} if there are none. */
    static int margin(List<RstLine> lines) {
        int margin = Integer.MAX_VALUE;
        for (RstLine line : lines) {
            margin = line.isBlank() ? margin : Math.min(margin, line.indent);
        }
        return margin;
    }
}
