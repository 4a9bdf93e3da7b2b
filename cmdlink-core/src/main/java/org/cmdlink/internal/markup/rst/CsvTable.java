package org.cmdlink.internal.markup.rst;

import java.util.ArrayList;
import java.util.List;
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.internal.markup.CsvQuoting;
import org.cmdlink.internal.text.Edit;

/** Finds the cells of a {@code csv-table}. A cell in quotes may run over several lines. */
final class CsvTable {
    private CsvTable() {}

    /** Reads a file of cells. Its links are written in their cells, since the file has no place for definitions. */
    static void readFile(Document file, List<RstLine> lines, char delimiter) {
        for (List<RstLine> cell : cells(lines, delimiter)) {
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

    static List<List<RstLine>> cells(List<RstLine> lines, char delimiter) {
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
                int close = quoted ? CsvQuoting.closingQuote(text, at) : at;
                int next = close < 0 ? -1 : text.indexOf(delimiter, close);
                int end = next < 0 ? text.length() : next;
                RstLine part = new RstLine(line.start() + at, text.substring(at, quoted && close >= 0 ? close : end), 0)
                        .from(0);
                cells.get(cells.size() - 1).add(part.indentedBy(continued ? line.indent() : margin));
                quoted = close < 0;
                at = end + 1;
            }
        }
        return cells;
    }
}
