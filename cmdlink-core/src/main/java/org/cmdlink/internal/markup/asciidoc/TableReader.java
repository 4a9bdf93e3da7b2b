package org.cmdlink.internal.markup.asciidoc;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the cells of an AsciiDoc table, each according to its own style or that of its column.
 *
 * <p>Mirrors {@code Asciidoctor::Parser.parse_table} and {@code Asciidoctor::Table::Cell} in Asciidoctor 2.0.26.
 */
final class TableReader {
    /**
     * Matches one item of {@code cols}, such as {@code 2*^25%a}. Group 1 is the repeat count, and group 2 the style.
     */
    private static final Pattern COLUMN_SPEC = Pattern.compile("(?:(\\d{1,4})\\*)?[<^>.]*+(?:\\d++%?|~)?([a-z])?");

    private final DocumentContext document;
    private final BlockMetadata metadata;
    private final char kind;
    private final int depth;

    /** Creates a reader for one table. {@code kind} is the first character of the table's delimiter. */
    TableReader(DocumentContext document, BlockMetadata metadata, char kind, int depth) {
        this.document = document;
        this.metadata = metadata;
        this.kind = kind;
        this.depth = depth;
    }

    void read(List<AsciiDocLine> lines) {
        CellSplitter splitter = CellSplitter.of(metadata, kind, document.escapes());
        List<CellSplitter.TableCell> cells = splitter.split(lines);
        List<Character> columns = columnStyles();
        int width = columns.isEmpty() ? firstLineWidth(cells) : columns.size();
        boolean header = hasHeader(lines, splitter);
        // Maps a row to the number of its columns that are occupied by cells spanning down from earlier rows.
        Map<Integer, Integer> spanned = new HashMap<>();
        int row = 0;
        int column = 0;
        int filled = 0;
        for (CellSplitter.TableCell cell : cells) {
            CellSplitter.CellSpec spec = cell.spec();
            char inherited = column < columns.size() ? columns.get(column) : 'd';
            if (header && row == 0) {
                readCell(cell, 'd');
            } else {
                readCell(cell, spec.style() == 0 ? inherited : spec.style());
            }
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

    /**
     * Reads a cell in a style: {@code a} is a nested document, {@code l} is literal, {@code m} is monospaced, and
     * {@code d} is the default.
     */
    private void readCell(CellSplitter.TableCell cell, char style) {
        List<AsciiDocLine> lines = new ArrayList<>(cell.lines());
        boolean startsBesideSeparator = !lines.isEmpty() && !lines.get(0).isBlank();
        if (startsBesideSeparator) {
            lines.set(0, lines.get(0).stripped());
        }
        DocumentContext cellContext = document.inCell(cell.escapes());
        if (style == 'a') {
            DocumentContext nested = cellContext.nested();
            if (startsBesideSeparator && lines.get(0).text().contains("::")) {
                // Asciidoctor preprocesses the first line of a nested document a second time.
                LineReader first =
                        new PreprocessingLineReader(List.of(OpenFile.of(List.of(lines.remove(0)), false)), nested);
                lines.addAll(0, first.takeWhile(line -> true));
            }
            new AsciiDocBlockReader(nested, depth + 1).readDocument(LineReader.of(lines));
        } else if (style != 'l') {
            cellContext.readText(lines, Substitution.NORMAL, style != 'm');
        }
    }

    private List<Character> columnStyles() {
        String specs = requireNonNullElse(metadata.named("cols"), "").replace(" ", "");
        if (specs.matches("\\d{1,4}")) {
            return Collections.nCopies(Integer.parseInt(specs), 'd');
        }
        List<Character> styles = new ArrayList<>();
        for (String spec : specs.isEmpty() ? new String[0] : specs.split("[,;]", -1)) {
            Matcher column = COLUMN_SPEC.matcher(spec);
            if (column.matches()) {
                int count = column.group(1) == null ? 1 : Integer.parseInt(column.group(1));
                styles.addAll(Collections.nCopies(
                        count, column.group(2) == null ? 'd' : column.group(2).charAt(0)));
            }
        }
        return styles;
    }

    private static int firstLineWidth(List<CellSplitter.TableCell> cells) {
        return cells.stream()
                .takeWhile(cell -> cell.line() == cells.get(0).line())
                .mapToInt(cell -> cell.spec().columns() * cell.spec().repeat())
                .sum();
    }

    /**
     * Returns whether the table has a header row. Unless an option decides, the first line is a header if a blank line
     * follows it and its last cell does not continue after that.
     */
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
