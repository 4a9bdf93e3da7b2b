package org.cmdlink.internal.markup.rst;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** A position in lines that share a margin. */
final class Cursor {
    private static final Line END = new Line(0, "", 0);

    private final List<Line> lines;
    private final int margin;
    private int index;

    Cursor(List<Line> lines, int margin) {
        this.lines = lines;
        this.margin = margin;
    }

    /** Moves to the next line that is not blank, and says whether there is one. */
    boolean skipBlanks() {
        takeWhile(Line::isBlank);
        return index < lines.size();
    }

    /** The line at a distance from here; a blank one past the end. */
    Line peek(int distance) {
        return index + distance < lines.size() ? lines.get(index + distance) : END;
    }

    boolean isIndented(Line line) {
        return !line.isBlank() && line.indent() > margin;
    }

    boolean isFlush(Line line) {
        return !line.isBlank() && line.indent() <= margin;
    }

    List<Line> rest() {
        return lines.subList(index, lines.size());
    }

    List<Line> take(int count) {
        int start = index;
        index = Math.min(lines.size(), index + count);
        return lines.subList(start, index);
    }

    List<Line> takeWhile(Predicate<Line> test) {
        int count = 0;
        while (index + count < lines.size() && test.test(lines.get(index + count))) {
            count++;
        }
        return take(count);
    }

    List<Line> takeIndented() {
        return takeWhile(line -> !isFlush(line));
    }

    /** Takes a list item: its text after the mark, and the lines that are indented as far as that text. */
    List<Line> takeItem(int markEnd) {
        Line first = take(1).get(0).from(markEnd);
        return join(
                first,
                first.isBlank()
                        ? takeIndented()
                        : takeWhile(line -> line.isBlank() || line.indent() >= first.indent()));
    }

    /** Takes the text after a mark and the lines under it, whose own indentation sets the margin. */
    List<Line> takeHanging(int markEnd, boolean untilBlank) {
        Line first = take(1).get(0).from(markEnd);
        List<Line> rest = untilBlank ? takeWhile(this::isIndented) : takeIndented();
        return join(
                first.indentedBy(Line.margin(rest) == Integer.MAX_VALUE ? first.indent() : Line.margin(rest)), rest);
    }

    private static List<Line> join(Line first, List<Line> rest) {
        List<Line> block = new ArrayList<>(rest.size() + 1);
        block.add(first);
        block.addAll(rest);
        return block;
    }
}
