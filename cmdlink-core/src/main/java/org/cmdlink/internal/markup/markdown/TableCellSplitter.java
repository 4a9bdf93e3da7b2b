package org.cmdlink.internal.markup.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.internal.text.ForwardSearch;
import org.cmdlink.internal.text.MappedText;

/**
 * Splits a paragraph that ends in a table into its cells, whose inline text is parsed separately. flexmark's table
 * extension can't be used for this, because it lets a code span or a link hide a {@code |}, whereas GFM splits the row
 * first.
 *
 * <p>Mirrors the section "Tables (extension)" of the GitHub Flavored Markdown (GFM) specification 0.29.
 */
final class TableCellSplitter {
    /** Matches a cell of the row under the header, such as {@code :---:}. */
    private static final Pattern DELIMITER_CELL = Pattern.compile("\\s*+:?-++:?\\s*+");

    private record IndexRange(int start, int end) {}

    private TableCellSplitter() {}

    /** Returns the text before the table and then each cell, or only the paragraph itself if it has no table. */
    static List<MappedText> split(MappedText paragraph) {
        String text = paragraph.text();
        List<IndexRange> lines = text.indexOf('|') < 0 ? List.of() : lines(text);
        for (int i = 1; i < lines.size(); i++) {
            int columns = delimiterColumns(text, lines.get(i));
            if (columns > 0 && cells(text, lines.get(i - 1)).size() == columns) {
                List<MappedText> parts = new ArrayList<>(List.of(paragraph.slice(0, lines.get(i - 1).start)));
                for (IndexRange row : lines.subList(i - 1, lines.size())) {
                    // GFM drops the cells beyond the number that the header has.
                    cells(text, row).stream().limit(columns).forEach(cell -> parts.add(unescapePipes(paragraph, cell)));
                }
                return parts;
            }
        }
        return List.of(paragraph);
    }

    private static List<IndexRange> lines(String text) {
        List<IndexRange> lines = new ArrayList<>();
        ForwardSearch lineEnds = ForwardSearch.until(text, c -> c == '\n' || c == '\r');
        for (int start = 0; start < text.length(); start = LinkGrammar.skipWhitespace(text, lineEnds.next(start))) {
            lines.add(new IndexRange(start, lineEnds.next(start)));
        }
        return lines;
    }

    /**
     * Returns the number of columns in a delimiter row such as {@code |---|:-:|}, or 0 if the line is not a delimiter
     * row.
     */
    private static int delimiterColumns(String text, IndexRange line) {
        if ("|:-".indexOf(text.charAt(line.start)) < 0) {
            return 0;
        }
        List<IndexRange> cells = cells(text, line);
        Matcher cell = DELIMITER_CELL.matcher(text);
        return cells.stream().allMatch(c -> cell.region(c.start, c.end).matches()) ? cells.size() : 0;
    }

    private static List<IndexRange> cells(String text, IndexRange line) {
        List<IndexRange> cells = new ArrayList<>();
        int start = text.charAt(line.start) == '|' ? line.start + 1 : line.start;
        for (int at = start; at < line.end; at++) {
            if (text.charAt(at) == '|' && text.charAt(at - 1) != '\\') {
                cells.add(new IndexRange(start, at));
                start = at + 1;
            }
        }
        if (LinkGrammar.skipSpacesAndTabs(text, start) < line.end) {
            cells.add(new IndexRange(start, line.end));
        }
        return cells;
    }

    /** Returns a cell's text with each {@code \|} replaced by {@code |}. */
    private static MappedText unescapePipes(MappedText paragraph, IndexRange cell) {
        MappedText.Builder builder = MappedText.builder(paragraph.source());
        int copied = cell.start;
        for (int at = cell.start; at < cell.end; at++) {
            if (paragraph.text().startsWith("\\|", at)) {
                builder.append(paragraph, copied, at)
                        .appendReplacement("|", paragraph.sourceStart(at), paragraph.sourceEnd(at + 2));
                copied = at + 2;
            }
        }
        return builder.append(paragraph, copied, cell.end).build();
    }
}
