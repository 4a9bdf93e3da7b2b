package org.cmdlink.internal.markup.rst;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the cells of a grid table by tracing their borders, since any of them may span rows and columns. */
final class GridTable {
    private final List<RstLine> rows;
    private final List<int[]> indexes;
    private final int width;

    private record Corner(int row, int column) {}

    private GridTable(List<RstLine> rows) {
        this.rows = rows;
        indexes = rows.stream().map(row -> Columns.indexes(row, row.indent())).toList();
        width = indexes.get(0).length - 1;
    }

    /** Takes a table, and gives the lines of each cell. A broken table has none, as docutils shows it as code. */
    static List<List<RstLine>> take(Cursor cursor) {
        GridTable table = new GridTable(cursor.takeWhile(
                line -> cursor.isFlush(line) && "+|".indexOf(line.text().charAt(0)) >= 0));
        return table.indexes.stream().allMatch(row -> row.length == table.width + 1) ? table.cells() : List.of();
    }

    private List<List<RstLine>> cells() {
        List<List<RstLine>> cells = new ArrayList<>();
        TreeSet<Corner> corners =
                new TreeSet<>(Comparator.comparingInt(Corner::row).thenComparingInt(Corner::column));
        corners.add(new Corner(0, 0));
        // For each column, the row down to which it has been given to cells.
        int[] done = new int[width];
        for (Corner from; (from = corners.pollFirst()) != null; ) {
            Corner to = from.row < done[from.column] ? null : opposite(from);
            if (to != null) {
                Arrays.fill(done, from.column, to.column, to.row);
                cells.add(content(from, to));
                corners.add(new Corner(from.row, to.column));
                corners.add(new Corner(to.row, from.column));
            }
        }
        return cells;
    }

    private @Nullable Corner opposite(Corner from) {
        for (int right = from.column + 1; right < width && isAcross(from.row, right); right++) {
            for (int bottom = from.row + 1;
                    at(from.row, right) == '+' && bottom < rows.size() && isDown(bottom, right);
                    bottom++) {
                if (at(bottom, right) == '+' && closes(from, new Corner(bottom, right))) {
                    return new Corner(bottom, right);
                }
            }
        }
        return null;
    }

    private boolean closes(Corner from, Corner to) {
        return at(to.row, from.column) == '+'
                && IntStream.range(from.column, to.column).allMatch(column -> isAcross(to.row, column))
                && IntStream.range(from.row, to.row).allMatch(row -> isDown(row, from.column));
    }

    private List<RstLine> content(Corner from, Corner to) {
        return IntStream.range(from.row + 1, to.row)
                .mapToObj(row -> Columns.cut(
                        rows.get(row), indexes.get(row), rows.get(row).indent(), from.column + 1, to.column))
                .toList();
    }

    private boolean isAcross(int row, int column) {
        return "+-=".indexOf(at(row, column)) >= 0;
    }

    private boolean isDown(int row, int column) {
        return "+|".indexOf(at(row, column)) >= 0;
    }

    private char at(int row, int column) {
        return rows.get(row).text().charAt(indexes.get(row)[column]);
    }
}
