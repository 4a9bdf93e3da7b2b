package org.cmdlink.internal.markup.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.internal.text.ForwardSearch;
import org.cmdlink.internal.text.MappedText;

/**
 * Splits a paragraph that ends in a GFM table into the texts that are parsed apart. flexmark's table extension can't do
 * this: it lets a code span or a link hide a {@code |}, where GFM splits first.
 */
final class TableCells {
    private static final Pattern DELIMITER_CELL = Pattern.compile("\\s*+:?-++:?\\s*+");

    private record Range(int start, int end) {}

    private TableCells() {}

    static List<MappedText> split(MappedText paragraph) {
        String text = paragraph.text();
        List<Range> lines = text.indexOf('|') < 0 ? List.of() : lines(text);
        for (int i = 1; i < lines.size(); i++) {
            int columns = delimiterColumns(text, lines.get(i));
            if (columns > 0 && cells(text, lines.get(i - 1)).size() == columns) {
                List<MappedText> parts = new ArrayList<>(List.of(paragraph.slice(0, lines.get(i - 1).start)));
                for (Range row : lines.subList(i - 1, lines.size())) {
                    // Cells beyond the header's are dropped.
                    cells(text, row).stream().limit(columns).forEach(cell -> parts.add(unescaped(paragraph, cell)));
                }
                return parts;
            }
        }
        return List.of(paragraph);
    }

    private static List<Range> lines(String text) {
        List<Range> lines = new ArrayList<>();
        ForwardSearch lineEnds = ForwardSearch.until(text, c -> c == '\n' || c == '\r');
        for (int start = 0; start < text.length(); start = LinkGrammar.skipSpace(text, lineEnds.next(start))) {
            lines.add(new Range(start, lineEnds.next(start)));
        }
        return lines;
    }

    private static int delimiterColumns(String text, Range line) {
        if ("|:-".indexOf(text.charAt(line.start)) < 0) {
            return 0;
        }
        List<Range> cells = cells(text, line);
        Matcher cell = DELIMITER_CELL.matcher(text);
        return cells.stream().allMatch(c -> cell.region(c.start, c.end).matches()) ? cells.size() : 0;
    }

    private static List<Range> cells(String text, Range line) {
        List<Range> cells = new ArrayList<>();
        int start = text.charAt(line.start) == '|' ? line.start + 1 : line.start;
        for (int at = start; at < line.end; at++) {
            if (text.charAt(at) == '|' && text.charAt(at - 1) != '\\') {
                cells.add(new Range(start, at));
                start = at + 1;
            }
        }
        if (LinkGrammar.skipBlanks(text, start) < line.end) {
            cells.add(new Range(start, line.end));
        }
        return cells;
    }

    private static MappedText unescaped(MappedText paragraph, Range cell) {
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
