package org.cmdlink.internal.markup.rst;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Steps through the lines of a block. The block's margin is the column at which its unindented lines start. Each
 * {@code take} method consumes lines and returns them.
 */
final class LineCursor {
    private static final RstLine END = new RstLine(0, "", 0);

    private final List<RstLine> lines;
    private final int margin;
    private int index;

    LineCursor(List<RstLine> lines, int margin) {
        this.lines = lines;
        this.margin = margin;
    }

    /** Skips blank lines, and returns whether any line remains. */
    boolean skipBlankLines() {
        takeWhile(RstLine::isBlank);
        return index < lines.size();
    }

    /** Returns the line {@code distance} lines ahead without consuming it, or a blank line past the end. */
    RstLine peek(int distance) {
        return index + distance < lines.size() ? lines.get(index + distance) : END;
    }

    boolean isIndented(RstLine line) {
        return !line.isBlank() && line.indent() > margin;
    }

    /** Returns whether the line has text that starts at the margin. */
    boolean isAtMargin(RstLine line) {
        return !line.isBlank() && line.indent() <= margin;
    }

    List<RstLine> remaining() {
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

    /** Consumes indented and blank lines. */
    List<RstLine> takeIndented() {
        return takeWhile(line -> !isAtMargin(line));
    }

    /** Consumes a list item: the text after its marker, and the following lines that are indented at least as far. */
    List<RstLine> takeListItem(int markerEnd) {
        RstLine first = take(1).get(0).sliceFrom(markerEnd);
        return join(
                first,
                first.isBlank()
                        ? takeIndented()
                        : takeWhile(line -> line.isBlank() || line.indent() >= first.indent()));
    }

    /**
     * Consumes the text after a marker and the indented lines below it, as in a field or a directive. The first line is
     * treated as if it were aligned with those lines.
     *
     * @param untilBlank whether a blank line ends the block
     */
    List<RstLine> takeHangingBlock(int markerEnd, boolean untilBlank) {
        RstLine first = take(1).get(0).sliceFrom(markerEnd);
        List<RstLine> rest = untilBlank ? takeWhile(this::isIndented) : takeIndented();
        return join(
                first.withIndent(RstLine.margin(rest) == Integer.MAX_VALUE ? first.indent() : RstLine.margin(rest)),
                rest);
    }

    private static List<RstLine> join(RstLine first, List<RstLine> rest) {
        List<RstLine> block = new ArrayList<>(rest.size() + 1);
        block.add(first);
        block.addAll(rest);
        return block;
    }
}
