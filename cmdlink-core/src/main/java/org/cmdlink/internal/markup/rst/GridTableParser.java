package org.cmdlink.internal.markup.rst;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Splits a grid table (one drawn with {@code +---+} borders) into cells. It traces each cell's border, because a cell
 * may span rows and columns. Mirrors {@code tableparser.GridTableParser} in docutils 0.19.
 */
final class GridTableParser {
    private final List<RstLine> rows;
    private final List<int[]> indexes;
    private final int width;

    private record Corner(int row, int column) {}

    private GridTableParser(List<RstLine> rows) {
        this.rows = rows;
        indexes = rows.stream()
                .map(row -> DisplayColumns.indexesByColumn(row, row.indent()))
                .toList();
        width = indexes.get(0).length - 1;
    }

    /**
     * Consumes a table, and returns the lines of each cell. Returns no cells if the lines differ in width, because
     * docutils shows a malformed table as code.
     */
    static List<List<RstLine>> parseCells(LineCursor cursor) {
        GridTableParser table = new GridTableParser(cursor.takeWhile(
                line -> cursor.isAtMargin(line) && "+|".indexOf(line.text().charAt(0)) >= 0));
        return table.indexes.stream().allMatch(row -> row.length == table.width + 1) ? table.traceCells() : List.of();
    }

    private List<List<RstLine>> traceCells() {
        List<List<RstLine>> cells = new ArrayList<>();
        TreeSet<Corner> corners =
                new TreeSet<>(Comparator.comparingInt(Corner::row).thenComparingInt(Corner::column));
        corners.add(new Corner(0, 0));
        // For each column, this holds the row down to which cells have been found.
        int[] done = new int[width];
        for (Corner from; (from = corners.pollFirst()) != null; ) {
            Corner to = from.row < done[from.column] ? null : findOppositeCorner(from);
            if (to != null) {
                Arrays.fill(done, from.column, to.column, to.row);
                cells.add(cellLines(from, to));
                corners.add(new Corner(from.row, to.column));
                corners.add(new Corner(to.row, from.column));
            }
        }
        return cells;
    }

    /** Returns the bottom right corner of the cell with this top left corner, or null if no cell starts there. */
    private @Nullable Corner findOppositeCorner(Corner from) {
        for (int right = from.column + 1; right < width && isHorizontalBorder(from.row, right); right++) {
            for (int bottom = from.row + 1;
                    charAt(from.row, right) == '+' && bottom < rows.size() && isVerticalBorder(bottom, right);
                    bottom++) {
                if (charAt(bottom, right) == '+' && hasBottomAndLeftBorders(from, new Corner(bottom, right))) {
                    return new Corner(bottom, right);
                }
            }
        }
        return null;
    }

    /** Returns whether the bottom and left borders of the cell between two corners are unbroken. */
    private boolean hasBottomAndLeftBorders(Corner from, Corner to) {
        return charAt(to.row, from.column) == '+'
                && IntStream.range(from.column, to.column).allMatch(column -> isHorizontalBorder(to.row, column))
                && IntStream.range(from.row, to.row).allMatch(row -> isVerticalBorder(row, from.column));
    }

    private List<RstLine> cellLines(Corner from, Corner to) {
        return IntStream.range(from.row + 1, to.row)
                .mapToObj(row -> DisplayColumns.slice(
                        rows.get(row), indexes.get(row), rows.get(row).indent(), from.column + 1, to.column))
                .toList();
    }

    private boolean isHorizontalBorder(int row, int column) {
        return "+-=".indexOf(charAt(row, column)) >= 0;
    }

    private boolean isVerticalBorder(int row, int column) {
        return "+|".indexOf(charAt(row, column)) >= 0;
    }

    private char charAt(int row, int column) {
        return rows.get(row).text().charAt(indexes.get(row)[column]);
    }
}
