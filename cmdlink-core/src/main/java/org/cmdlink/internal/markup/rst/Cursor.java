package org.cmdlink.internal.markup.rst;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** A position in lines that share a margin. */
final class Cursor {
    private static final RstLine END = new RstLine(0, "", 0);

    private final List<RstLine> lines;
    private final int margin;
    private int index;

    Cursor(List<RstLine> lines, int margin) {
        this.lines = lines;
        this.margin = margin;
    }

    /** Moves to the next line that is not blank, and says whether there is one. */
    boolean skipBlanks() {
        takeWhile(RstLine::isBlank);
        return index < lines.size();
    }

    /** The line at a distance from here; a blank one past the end. */
    RstLine peek(int distance) {
        return index + distance < lines.size() ? lines.get(index + distance) : END;
    }

    boolean isIndented(RstLine line) {
        return !line.isBlank() && line.indent() > margin;
    }

    boolean isFlush(RstLine line) {
        return !line.isBlank() && line.indent() <= margin;
    }

    List<RstLine> rest() {
        return lines.subList(index, lines.size());
    }

    List<RstLine> take(int count) {
        int start = index;
        index = Math.min(lines.size(), index + count);
        return lines.subList(start, index);
    }

    List<RstLine> takeWhile(Predicate<RstLine> test) {
        int count = 0;
        while (index + count < lines.size() && test.test(lines.get(index + count))) {
            count++;
        }
        return take(count);
    }

    List<RstLine> takeIndented() {
        return takeWhile(line -> !isFlush(line));
    }

    /** Takes a list item: its text after the mark, and the lines that are indented as far as that text. */
    List<RstLine> takeItem(int markEnd) {
        RstLine first = take(1).get(0).from(markEnd);
        return join(
                first,
                first.isBlank()
                        ? takeIndented()
                        : takeWhile(line -> line.isBlank() || line.indent() >= first.indent()));
    }

    /** Takes the text after a mark and the lines under it, whose own indentation sets the margin. */
    List<RstLine> takeHanging(int markEnd, boolean untilBlank) {
        RstLine first = take(1).get(0).from(markEnd);
        List<RstLine> rest = untilBlank ? takeWhile(this::isIndented) : takeIndented();
        return join(
                first.indentedBy(RstLine.margin(rest) == Integer.MAX_VALUE ? first.indent() : RstLine.margin(rest)),
                rest);
    }

    private static List<RstLine> join(RstLine first, List<RstLine> rest) {
        List<RstLine> block = new ArrayList<>(rest.size() + 1);
        block.add(first);
        block.addAll(rest);
        return block;
    }
}
