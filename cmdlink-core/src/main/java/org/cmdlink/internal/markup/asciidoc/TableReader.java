package org.cmdlink.internal.markup.asciidoc;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a table's cells, each by the style that it or its column has. */
final class TableReader {
    private static final Pattern COLUMN = Pattern.compile("(?:(\\d{1,4})\\*)?[<^>.]*+(?:\\d++%?|~)?([a-z])?");

    private final Document document;
    private final Metadata metadata;
    private final char kind;
    private final int depth;

    /** The kind is the first character of the table's delimiter. */
    TableReader(Document document, Metadata metadata, char kind, int depth) {
        this.document = document;
        this.metadata = metadata;
        this.kind = kind;
        this.depth = depth;
    }

    void read(List<AsciiDocLine> lines) {
        CellSplitter splitter = CellSplitter.of(metadata, kind, document.cell());
        List<CellSplitter.Content> cells = splitter.split(lines);
        List<Character> columns = columnStyles();
        int width = columns.isEmpty() ? firstLineWidth(cells) : columns.size();
        boolean header = hasHeader(lines, splitter);
        // How many columns of this row and of each below it are taken by cells from above.
        Map<Integer, Integer> spanned = new HashMap<>();
        int row = 0;
        int column = 0;
        int filled = 0;
        for (CellSplitter.Content cell : cells) {
            CellSplitter.Spec spec = cell.spec();
            char inherited = column < columns.size() ? columns.get(column) : 'd';
            read(cell, header && row == 0 ? 'd' : spec.style() == 0 ? inherited : spec.style());
            for (int copy = 0; copy < spec.repeat(); copy++) {
                for (int below = 1; below < spec.rows(); below++) {
                    spanned.merge(row + below, spec.columns(), Integer::sum);
                }
                column++;
                filled += spec.columns();
                if (filled >= width) {
                    row++;
                    column = 0;
                    filled = spanned.getOrDefault(row, 0);
                }
            }
        }
    }

    private void read(CellSplitter.Content cell, char style) {
        List<AsciiDocLine> lines = new ArrayList<>(cell.lines());
        boolean startsBesideSeparator = !lines.isEmpty() && !lines.get(0).isBlank();
        if (startsBesideSeparator) {
            lines.set(0, lines.get(0).stripped());
        }
        Document inside = document.inCell(cell.cell());
        if (style == 'a') {
            Document nested = inside.nested();
            if (startsBesideSeparator && lines.get(0).text().contains("::")) {
                // Asciidoctor preprocesses the first line of a cell's document once more.
                Lines first = new Preprocessor(List.of(OpenFile.of(List.of(lines.remove(0)), false)), nested);
                lines.addAll(0, first.takeWhile(line -> true));
            }
            new AsciiDocBlockReader(nested, depth + 1).readDocument(Lines.of(lines));
        } else if (style != 'l') {
            inside.text(lines, Sub.NORMAL, style != 'm');
        }
    }

    private List<Character> columnStyles() {
        String specs = requireNonNullElse(metadata.named("cols"), "").replace(" ", "");
        if (specs.matches("\\d{1,4}")) {
            return Collections.nCopies(Integer.parseInt(specs), 'd');
        }
        List<Character> styles = new ArrayList<>();
        for (String spec : specs.isEmpty() ? new String[0] : specs.split("[,;]", -1)) {
            Matcher column = COLUMN.matcher(spec);
            if (column.matches()) {
                int count = column.group(1) == null ? 1 : Integer.parseInt(column.group(1));
                styles.addAll(Collections.nCopies(
                        count, column.group(2) == null ? 'd' : column.group(2).charAt(0)));
            }
        }
        return styles;
    }

    private static int firstLineWidth(List<CellSplitter.Content> cells) {
        return cells.stream()
                .takeWhile(cell -> cell.line() == cells.get(0).line())
                .mapToInt(cell -> cell.spec().columns() * cell.spec().repeat())
                .sum();
    }

    /** A first line with a blank one under it is a header, unless its last cell goes on after that. */
    private boolean hasHeader(List<AsciiDocLine> lines, CellSplitter splitter) {
        if (metadata.hasOption("header") || metadata.hasOption("noheader")) {
            return metadata.hasOption("header");
        }
        return lines.size() > 1
                && !lines.get(0).isBlank()
                && lines.get(1).isBlank()
                && lines.stream()
                        .skip(2)
                        .filter(line -> !line.isBlank())
                        .limit(1)
                        .allMatch(splitter::startsCell);
    }
}
