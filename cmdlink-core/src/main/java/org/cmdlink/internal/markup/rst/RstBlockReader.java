package org.cmdlink.internal.markup.rst;

import java.util.List;
import org.cmdlink.internal.text.Limits;
import org.cmdlink.internal.text.UnreadableException;

/** Splits lines into blocks, in the order in which docutils tries them, and hands on their inline text. */
final class RstBlockReader {
    /** A shorter rule only underlines a title that it covers. */
    private static final int SURE_RULE = 4;

    private final Document document;
    private final WidthConstraint room;
    private final int depth;

    RstBlockReader(Document document, WidthConstraint room, int depth) {
        if (depth > Limits.NESTING) {
            throw UnreadableException.nestedTooDeep("its blocks");
        }
        this.document = document;
        this.room = room;
        this.depth = depth;
    }

    void read(List<RstLine> lines, int margin) {
        Cursor cursor = new Cursor(lines, margin);
        while (cursor.skipBlanks()) {
            RstLine line = cursor.peek(0);
            if (cursor.isIndented(line)) {
                nest(cursor.takeIndented(), room);
            } else if (!readListItem(line, cursor) && !readMarked(line, cursor) && !readTitle(line, cursor)) {
                readText(cursor);
            }
        }
    }

    /** Reads the content of a block. */
    void nest(List<RstLine> lines, WidthConstraint inner) {
        new RstBlockReader(document, room.isCell() ? room : inner, depth + 1).read(lines, RstLine.margin(lines));
    }

    private boolean readListItem(RstLine line, Cursor cursor) {
        int mark = RstBlockSyntax.bullet(line);
        if (mark < 0 && (!cursor.isFlush(cursor.peek(1)) || RstBlockSyntax.enumerator(cursor.peek(1)) >= 0)) {
            mark = RstBlockSyntax.enumerator(line);
        }
        int field = RstBlockSyntax.field(line);
        int options = RstBlockSyntax.options(line);
        if (mark >= 0) {
            nest(cursor.takeItem(mark), room);
        } else if (field >= 0) {
            document.inline(List.of(line.part(1, field - 1)), room.isCell() ? room : WidthConstraint.TITLE, true);
            nest(cursor.takeHanging(field, false), room);
        } else if (options >= 0 && (options < line.text().length() || isDescribedBelow(cursor))) {
            nest(cursor.takeHanging(options, false), room);
        } else {
            return false;
        }
        return true;
    }

    private static boolean isDescribedBelow(Cursor cursor) {
        return cursor.rest().stream()
                .skip(1)
                .filter(line -> !line.isBlank())
                .limit(1)
                .anyMatch(cursor::isIndented);
    }

    private boolean readMarked(RstLine line, Cursor cursor) {
        if (RstBlockSyntax.has(line, ">>>")) {
            cursor.takeWhile(next -> !next.isBlank());
        } else if (RstBlockSyntax.has(line, "|")) {
            document.inline(cursor.takeHanging(1, true), room, true);
        } else if (RstBlockSyntax.isGridBorder(line)) {
            GridTable.take(cursor).forEach(cell -> nest(cell, WidthConstraint.CELL));
        } else if (RstBlockSyntax.isSimpleBorder(line)) {
            SimpleTable.take(cursor).forEach(cell -> nest(cell, WidthConstraint.CELL));
        } else if (RstBlockSyntax.has(line, "..") || RstBlockSyntax.has(line, "__")) {
            new ExplicitMarkup(document, this, room).read(cursor);
        } else {
            return false;
        }
        return true;
    }

    private boolean readTitle(RstLine line, Cursor cursor) {
        RstLine second = cursor.peek(1);
        if (RstBlockSyntax.isRule(line)
                && !second.isBlank()
                && line.text().equals(cursor.peek(2).text())
                && covers(line, second)) {
            title(cursor.take(3).get(1));
        } else if (cursor.isFlush(second) && RstBlockSyntax.isRule(second) && covers(second, line)) {
            title(cursor.take(2).get(0));
        } else {
            return false;
        }
        return true;
    }

    private static boolean covers(RstLine rule, RstLine title) {
        return rule.text().length() >= Math.min(SURE_RULE, title.width());
    }

    private void title(RstLine title) {
        document.anchors().add(title.text());
        document.inline(List.of(title), room.isCell() ? room : WidthConstraint.TITLE, true);
    }

    /** A paragraph, or a term if indented lines follow its only line at once. */
    private void readText(Cursor cursor) {
        List<RstLine> paragraph = cursor.takeWhile(cursor::isFlush);
        document.inline(paragraph, room, true);
        boolean term = paragraph.size() == 1 && cursor.isIndented(cursor.peek(0));
        if (term || !RstBlockSyntax.announcesLiteral(paragraph.get(paragraph.size() - 1)) || !cursor.skipBlanks()) {
            return;
        }
        RstLine first = cursor.peek(0);
        if (cursor.isIndented(first)) {
            cursor.takeIndented();
        } else if (RstBlockSyntax.startsWithPunctuation(first)) {
            cursor.takeWhile(line -> cursor.isFlush(line)
                    && line.text().charAt(0) == first.text().charAt(0));
        }
    }
}
