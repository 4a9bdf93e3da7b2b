package org.cmdlink.internal.markup.rst;

import java.util.ArrayList;
import java.util.List;
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.internal.markup.CsvQuoting;
import org.cmdlink.internal.text.Edit;

/**
 * Splits the data of a reStructuredText {@code csv-table} into cells, as {@code CSVTable.parse_csv_data_into_rows} does
 * in docutils 0.19. A quoted cell may span several lines. For a table that comes from a {@code :file:}, it also reads
 * the links in the cells, and keeps their rewritten text valid CSV.
 */
final class CsvTableParser {
    private CsvTableParser() {}

    /**
     * Reads the CSV file that a {@code :file:} option names. Its links are rewritten inside their cells, because
     * definitions can't be appended to a CSV file.
     */
    static void readFile(RstDocument file, List<RstLine> lines, char delimiter) {
        for (List<RstLine> cell : parseCells(lines, delimiter)) {
            boolean quoted = file.source().text().startsWith("\"", cell.get(0).start() - 1);
            file.readEmbedded(
                    () -> new RstBlockReader(file, WidthConstraint.CSV_FILE, 0).read(cell, RstLine.margin(cell)),
                    edit -> {
                        if (!quoted && edit.text().indexOf(delimiter) >= 0) {
                            throw new UnwritableException(
                                    "the link needs a '" + delimiter + "'; put its CSV cell in double quotes");
                        }
                        return quoted
                                ? new Edit(edit.start(), edit.end(), edit.text().replace("\"", "\"\""))
                                : edit;
                    });
        }
    }

    /** Returns the lines of each cell, without the enclosing quotes. Doubled quotes stay doubled. */
    static List<List<RstLine>> parseCells(List<RstLine> lines, char delimiter) {
        List<List<RstLine>> cells = new ArrayList<>();
        int margin = RstLine.margin(lines);
        boolean quoted = false;
        for (RstLine line : lines) {
            String text = line.text();
            for (int at = 0; at < text.length() || (quoted && at == 0); ) {
                boolean continued = quoted;
                if (!continued) {
                    while (text.startsWith(" ", at)) {
                        at++;
                    }
                    quoted = text.startsWith("\"", at);
                    at += quoted ? 1 : 0;
                    cells.add(new ArrayList<>());
                }
                int close = quoted ? CsvQuoting.findClosingQuote(text, at) : at;
                int next = close < 0 ? -1 : text.indexOf(delimiter, close);
                int end = next < 0 ? text.length() : next;
                RstLine part = new RstLine(line.start() + at, text.substring(at, quoted && close >= 0 ? close : end), 0)
                        .sliceFrom(0);
                cells.get(cells.size() - 1).add(part.withIndent(continued ? line.indent() : margin));
                quoted = close < 0;
                at = end + 1;
            }
        }
        return cells;
    }
}
