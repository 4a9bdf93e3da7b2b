package org.cmdlink.internal.markup.rst;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Splits a simple table (one with {@code ===  ===} borders) into cells. The top border defines the columns, and an
 * underline below a row can join them. Mirrors {@code tableparser.SimpleTableParser} in docutils 0.19.
 */
final class SimpleTableParser {
    private static final Pattern RULE = Pattern.compile("-[- ]*+|=[= ]*+");
    private static final Pattern COLUMN = Pattern.compile("[-=]++");

    private final int margin;
    private final List<List<RstLine>> cells = new ArrayList<>();

    private SimpleTableParser(int margin) {
        this.margin = margin;
    }

    /** Consumes a table, and returns the lines of each cell. Returns no cells if the bottom border is missing. */
    static List<List<RstLine>> parseCells(LineCursor cursor) {
        RstLine top = cursor.take(1).get(0);
        SimpleTableParser table = new SimpleTableParser(top.indent());
        List<MatchResult> columns = columns(top);
        List<RstLine> row = new ArrayList<>();
        int borders = 0;
        while (!cursor.remaining().isEmpty()) {
            RstLine line = cursor.take(1).get(0);
            boolean rule = cursor.isAtMargin(line) && RULE.matcher(line.text()).matches();
            if (rule
                    || (!line.isBlank()
                            && line.indent() - top.indent() < columns.get(0).end())) {
                table.addRow(row, rule ? columns(line) : columns);
                row = new ArrayList<>(rule ? List.of() : List.of(line));
            } else if (!row.isEmpty()) {
                row.add(line);
            }
            if (rule
                    && line.text().startsWith("=")
                    && (++borders == 2 || cursor.peek(0).isBlank())) {
                return table.cells;
            }
        }
        return List.of();
    }

    private static List<MatchResult> columns(RstLine rule) {
        return COLUMN.matcher(rule.text()).results().toList();
    }

    private void addRow(List<RstLine> row, List<MatchResult> columns) {
        List<List<RstLine>> found = new ArrayList<>();
        for (RstLine line : row) {
            int[] indexes = DisplayColumns.indexesByColumn(line, margin);
            for (int i = 0;
                    i < columns.size() && (i < found.size() || columns.get(i).start() < indexes.length);
                    i++) {
                if (i == found.size()) {
                    found.add(new ArrayList<>());
                }
                // The last column has no right edge.
                int end = i + 1 == columns.size()
                        ? indexes.length
                        : columns.get(i + 1).start();
                found.get(i)
                        .add(DisplayColumns.slice(
                                line, indexes, margin, columns.get(i).start(), end));
            }
        }
        cells.addAll(found);
    }
}
