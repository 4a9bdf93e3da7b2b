package org.cmdlink.internal.markup.rst;

import java.util.List;
import org.cmdlink.internal.text.Limits;
import org.cmdlink.internal.text.UnreadableException;

/** Splits lines into blocks, in the order in which docutils tries them, and hands on their inline text. */
final class BlockReader {
    /** A shorter rule only underlines a title that it covers. */
    private static final int SURE_RULE = 4;

    private final Document document;
    private final Room room;
    private final int depth;

    BlockReader(Document document, Room room, int depth) {
        if (depth > Limits.NESTING) {
            throw UnreadableException.nestedTooDeep("its blocks");
        }
        this.document = document;
        this.room = room;
        this.depth = depth;
    }

    void read(List<Line> lines, int margin) {
        Cursor cursor = new Cursor(lines, margin);
        while (cursor.skipBlanks()) {
            Line line = cursor.peek(0);
            if (cursor.isIndented(line)) {
                nest(cursor.takeIndented(), room);
            } else if (!readListItem(line, cursor) && !readMarked(line, cursor) && !readTitle(line, cursor)) {
                readText(cursor);
            }
        }
    }

    /** Reads the content of a block. */
    void nest(List<Line> lines, Room inner) {
        new BlockReader(document, room.isCell() ? room : inner, depth + 1).read(lines, Line.margin(lines));
    }

    private boolean readListItem(Line line, Cursor cursor) {
        int mark = BlockSyntax.bullet(line);
        if (mark < 0 && (!cursor.isFlush(cursor.peek(1)) || BlockSyntax.enumerator(cursor.peek(1)) >= 0)) {
            mark = BlockSyntax.enumerator(line);
        }
        int field = BlockSyntax.field(line);
        int options = BlockSyntax.options(line);
        if (mark >= 0) {
            nest(cursor.takeItem(mark), room);
        } else if (field >= 0) {
            document.inline(List.of(line.part(1, field - 1)), room.isCell() ? room : Room.TITLE, true);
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

    private boolean readMarked(Line line, Cursor cursor) {
        if (BlockSyntax.has(line, ">>>")) {
            cursor.takeWhile(next -> !next.isBlank());
        } else if (BlockSyntax.has(line, "|")) {
            document.inline(cursor.takeHanging(1, true), room, true);
        } else if (BlockSyntax.isGridBorder(line)) {
            GridTable.take(cursor).forEach(cell -> nest(cell, Room.CELL));
        } else if (BlockSyntax.isSimpleBorder(line)) {
            SimpleTable.take(cursor).forEach(cell -> nest(cell, Room.CELL));
        } else if (BlockSyntax.has(line, "..") || BlockSyntax.has(line, "__")) {
            new ExplicitMarkup(document, this, room).read(cursor);
        } else {
            return false;
        }
        return true;
    }

    private boolean readTitle(Line line, Cursor cursor) {
        Line second = cursor.peek(1);
        if (BlockSyntax.isRule(line)
                && !second.isBlank()
                && line.text().equals(cursor.peek(2).text())
                && covers(line, second)) {
            title(cursor.take(3).get(1));
        } else if (cursor.isFlush(second) && BlockSyntax.isRule(second) && covers(second, line)) {
            title(cursor.take(2).get(0));
        } else {
            return false;
        }
        return true;
    }

    private static boolean covers(Line rule, Line title) {
        return rule.text().length() >= Math.min(SURE_RULE, title.width());
    }

    private void title(Line title) {
        document.anchors().add(title.text());
        document.inline(List.of(title), room.isCell() ? room : Room.TITLE, true);
    }

    /** A paragraph, or a term if indented lines follow its only line at once. */
    private void readText(Cursor cursor) {
        List<Line> paragraph = cursor.takeWhile(cursor::isFlush);
        document.inline(paragraph, room, true);
        boolean term = paragraph.size() == 1 && cursor.isIndented(cursor.peek(0));
        if (term || !BlockSyntax.announcesLiteral(paragraph.get(paragraph.size() - 1)) || !cursor.skipBlanks()) {
            return;
        }
        Line first = cursor.peek(0);
        if (cursor.isIndented(first)) {
            cursor.takeIndented();
        } else if (BlockSyntax.startsWithPunctuation(first)) {
            cursor.takeWhile(line -> cursor.isFlush(line)
                    && line.text().charAt(0) == first.text().charAt(0));
        }
    }
}
