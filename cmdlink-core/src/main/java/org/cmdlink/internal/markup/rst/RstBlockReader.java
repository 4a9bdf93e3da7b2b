package org.cmdlink.internal.markup.rst;

import java.util.List;
import org.cmdlink.internal.text.Limits;
import org.cmdlink.internal.text.UnreadableException;

/**
 * Splits reStructuredText lines into blocks, and passes their text on for inline parsing. Mirrors the states
 * {@code Body}, {@code Text} and {@code Line} in {@code parsers/rst/states.py} of docutils 0.19, and tries the kinds of
 * block in the same order.
 */
final class RstBlockReader {
    /** An underline of this length always makes a title. A shorter one must be at least as wide as the title. */
    private static final int MIN_UNDERLINE_LENGTH = 4;

    private final RstDocument document;
    private final WidthConstraint constraint;
    private final int depth;

    RstBlockReader(RstDocument document, WidthConstraint constraint, int depth) {
        if (depth > Limits.NESTING) {
            throw UnreadableException.nestedTooDeep("its blocks");
        }
        this.document = document;
        this.constraint = constraint;
        this.depth = depth;
    }

    void read(List<RstLine> lines, int margin) {
        LineCursor cursor = new LineCursor(lines, margin);
        while (cursor.skipBlankLines()) {
            RstLine line = cursor.peek(0);
            if (cursor.isIndented(line)) {
                readNested(cursor.takeIndented(), constraint);
            } else if (!readListItem(line, cursor) && !readMarkedBlock(line, cursor) && !readTitle(line, cursor)) {
                readParagraph(cursor);
            }
        }
    }

    /** Reads the blocks nested in another block. Inside a table cell, the cell's constraint overrides {@code inner}. */
    void readNested(List<RstLine> lines, WidthConstraint inner) {
        new RstBlockReader(document, constraint.isCell() ? constraint : inner, depth + 1)
                .read(lines, RstLine.margin(lines));
    }

    /** Reads an item of a bullet, enumerated, field or option list. Returns false if none starts at this line. */
    private boolean readListItem(RstLine line, LineCursor cursor) {
        int markerEnd = RstBlockSyntax.bulletEnd(line);
        if (markerEnd < 0
                && (!cursor.isAtMargin(cursor.peek(1)) || RstBlockSyntax.enumeratorEnd(cursor.peek(1)) >= 0)) {
            markerEnd = RstBlockSyntax.enumeratorEnd(line);
        }
        int field = RstBlockSyntax.fieldMarkerEnd(line);
        int options = RstBlockSyntax.optionsEnd(line);
        if (markerEnd >= 0) {
            readNested(cursor.takeListItem(markerEnd), constraint);
        } else if (field >= 0) {
            document.readInline(
                    List.of(line.slice(1, field - 1)), constraint.isCell() ? constraint : WidthConstraint.TITLE, true);
            readNested(cursor.takeHangingBlock(field, false), constraint);
        } else if (options >= 0 && (options < line.text().length() || isDescribedBelow(cursor))) {
            readNested(cursor.takeHangingBlock(options, false), constraint);
        } else {
            return false;
        }
        return true;
    }

    /** Returns whether the next non-blank line after the current one is indented, as an option's description is. */
    private static boolean isDescribedBelow(LineCursor cursor) {
        return cursor.remaining().stream()
                .skip(1)
                .filter(line -> !line.isBlank())
                .limit(1)
                .anyMatch(cursor::isIndented);
    }

    /** Reads a doctest block, a line of a line block, a table or explicit markup. Returns false if none starts here. */
    private boolean readMarkedBlock(RstLine line, LineCursor cursor) {
        if (RstBlockSyntax.startsWithMarker(line, ">>>")) {
            cursor.takeWhile(next -> !next.isBlank());
        } else if (RstBlockSyntax.startsWithMarker(line, "|")) {
            document.readInline(cursor.takeHangingBlock(1, true), constraint, true);
        } else if (RstBlockSyntax.isGridBorder(line)) {
            GridTableParser.parseCells(cursor).forEach(cell -> readNested(cell, WidthConstraint.CELL));
        } else if (RstBlockSyntax.isSimpleBorder(line)) {
            SimpleTableParser.parseCells(cursor).forEach(cell -> readNested(cell, WidthConstraint.CELL));
        } else if (RstBlockSyntax.startsWithMarker(line, "..") || RstBlockSyntax.startsWithMarker(line, "__")) {
            new ExplicitMarkupReader(document, this, constraint).read(cursor);
        } else {
            return false;
        }
        return true;
    }

    /** Reads a section title with its underline and any overline. Returns false if none starts at this line. */
    private boolean readTitle(RstLine line, LineCursor cursor) {
        RstLine second = cursor.peek(1);
        if (RstBlockSyntax.isRule(line)
                && !second.isBlank()
                && line.text().equals(cursor.peek(2).text())
                && isLongEnough(line, second)) {
            addTitle(cursor.take(3).get(1));
        } else if (cursor.isAtMargin(second) && RstBlockSyntax.isRule(second) && isLongEnough(second, line)) {
            addTitle(cursor.take(2).get(0));
        } else {
            return false;
        }
        return true;
    }

    private static boolean isLongEnough(RstLine underline, RstLine title) {
        return underline.text().length() >= Math.min(MIN_UNDERLINE_LENGTH, title.width());
    }

    private void addTitle(RstLine title) {
        document.elementIds().add(title.text());
        document.readInline(List.of(title), constraint.isCell() ? constraint : WidthConstraint.TITLE, true);
    }

    /**
     * Reads a paragraph, and skips the literal block that a final {@code ::} introduces. A single line that is directly
     * followed by indented lines is the term of a definition list, and introduces no literal block.
     */
    private void readParagraph(LineCursor cursor) {
        List<RstLine> paragraph = cursor.takeWhile(cursor::isAtMargin);
        document.readInline(paragraph, constraint, true);
        boolean term = paragraph.size() == 1 && cursor.isIndented(cursor.peek(0));
        if (term
                || !RstBlockSyntax.introducesLiteralBlock(paragraph.get(paragraph.size() - 1))
                || !cursor.skipBlankLines()) {
            return;
        }
        RstLine first = cursor.peek(0);
        if (cursor.isIndented(first)) {
            cursor.takeIndented();
        } else if (RstBlockSyntax.startsWithPunctuation(first)) {
            cursor.takeWhile(line -> cursor.isAtMargin(line)
                    && line.text().charAt(0) == first.text().charAt(0));
        }
    }
}
