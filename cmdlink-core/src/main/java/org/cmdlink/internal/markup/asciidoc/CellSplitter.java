package org.cmdlink.internal.markup.asciidoc;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.internal.markup.CsvQuoting;
import org.jspecify.annotations.Nullable;

/**
 * Splits the lines of an AsciiDoc table into cells, in the formats {@code psv}, {@code dsv}, {@code csv} and
 * {@code tsv}.
 *
 * <p>Mirrors {@code parse_table} and {@code parse_cellspec} of {@code Asciidoctor::Parser} in Asciidoctor 2.0.26.
 */
final class CellSplitter {
    /**
     * Matches a cell specifier: a repeat count or a span, an alignment and a style, as in {@code 3*} or
     * {@code 2.3+^.>a}.
     */
    private static final Pattern CELL_SPEC =
            Pattern.compile("(?:(\\d{1,3})?(?:\\.(\\d{0,3}))?(?<=[\\d.])([*+]))?[<^>]?(?:\\.[<^>])?([a-z])?");

    private final String format;
    private final String separator;
    private final EscapeContext outer;
    private final List<TableCell> cells = new ArrayList<>();

    /**
     * The specifier before a cell's separator, such as the {@code 2+a} in {@code 2+a|text}.
     *
     * @param style the style's letter, or 0 if the specifier has none
     */
    record CellSpec(int repeat, int columns, int rows, char style) {
        static final CellSpec PLAIN = new CellSpec(1, 1, 1, (char) 0);
    }

    /** A cell and its content. {@code line} is the index, within the table, of the line on which the cell starts. */
    record TableCell(CellSpec spec, EscapeContext escapes, int line, List<AsciiDocLine> lines) {}

    private CellSplitter(String format, String separator, EscapeContext outer) {
        this.format = format;
        this.separator = separator;
        this.outer = outer;
    }

    /** Creates a splitter for a table. {@code kind} is the first character of the table's delimiter. */
    static CellSplitter of(BlockMetadata table, char kind, EscapeContext outer) {
        String defaultFormat = switch (kind) {
            case ',' -> "csv";
            case ':' -> "dsv";
            default -> "psv";
        };
        String format = requireNonNullElse(table.named("format"), defaultFormat);
        String defaultSeparator = switch (format) {
            case "csv" -> ",";
            case "tsv" -> "\t";
            case "dsv" -> ":";
            default -> kind == '!' ? "!" : "|";
        };
        String customSeparator =
                requireNonNullElse(table.named("separator"), "").replace("\\t", "\t");
        return new CellSplitter(
                format.equals("tsv") ? "csv" : format,
                customSeparator.isEmpty() ? defaultSeparator : customSeparator,
                outer);
    }

    List<TableCell> split(List<AsciiDocLine> lines) {
        boolean inQuotes = false;
        for (int lineIndex = 0; lineIndex < lines.size(); lineIndex++) {
            AsciiDocLine line = lines.get(lineIndex);
            if (format.equals("csv")) {
                inQuotes = splitCsv(line, lineIndex, inQuotes);
            } else {
                splitAtSeparators(line, lineIndex);
            }
        }
        return cells;
    }

    boolean startsCell(AsciiDocLine line) {
        int at = line.text().indexOf(separator);
        return format.equals("csv")
                || format.equals("dsv")
                || (at >= 0 && parseSpec(line.text().substring(0, at).stripLeading()) != null);
    }

    private void splitAtSeparators(AsciiDocLine line, int lineIndex) {
        String text = line.text();
        boolean dsv = format.equals("dsv");
        if (dsv && !line.isBlank()) {
            startCell(CellSpec.PLAIN, EscapeContext.Escaping.BACKSLASH, lineIndex);
        }
        int start = 0;
        for (int at = text.indexOf(separator); at >= 0; at = text.indexOf(separator, at + separator.length())) {
            if (at > 0 && text.charAt(at - 1) == '\\') {
                continue;
            }
            int specStart = at;
            while (specStart > start && text.charAt(specStart - 1) > ' ') {
                specStart--;
            }
            CellSpec spec = dsv || (specStart == start && start > 0) ? null : parseSpec(text.substring(specStart, at));
            AsciiDocLine before = line.slice(start, spec == null ? at : specStart);
            if (start > 0 || !before.isBlank()) {
                appendToCell(before, lineIndex);
            }
            startCell(requireNonNullElse(spec, CellSpec.PLAIN), EscapeContext.Escaping.BACKSLASH, lineIndex);
            start = at + separator.length();
        }
        if (!line.isBlank() || !cells.isEmpty()) {
            appendToCell(line.sliceFrom(start), lineIndex);
        }
    }

    /**
     * Splits one CSV line, and returns whether it ends inside a quoted cell. {@code continued} says whether it starts
     * inside one.
     */
    private boolean splitCsv(AsciiDocLine line, int lineIndex, boolean continued) {
        String text = line.text();
        for (int at = 0; continued || (!line.isBlank() && at <= text.length()); continued = false) {
            while (!continued && text.startsWith(" ", at)) {
                at++;
            }
            boolean quoted = continued || text.startsWith("\"", at);
            if (!continued) {
                startCell(
                        CellSpec.PLAIN,
                        quoted ? EscapeContext.Escaping.QUOTED_CSV : EscapeContext.Escaping.BARE_CSV,
                        lineIndex);
                at += quoted ? 1 : 0;
            }
            int close = quoted ? CsvQuoting.findClosingQuote(text, at) : at;
            if (close < 0) {
                appendToCell(line.sliceFrom(at), lineIndex);
                return true;
            }
            int end = text.indexOf(separator, close) < 0 ? text.length() : text.indexOf(separator, close);
            appendToCell(line.slice(at, quoted ? close : end), lineIndex);
            at = end + separator.length();
        }
        return false;
    }

    private void startCell(CellSpec spec, EscapeContext.Escaping escaping, int lineIndex) {
        cells.add(new TableCell(spec, new EscapeContext(separator, escaping, outer), lineIndex, new ArrayList<>()));
    }

    private void appendToCell(AsciiDocLine part, int lineIndex) {
        if (cells.isEmpty()) {
            startCell(CellSpec.PLAIN, EscapeContext.Escaping.BACKSLASH, lineIndex);
        }
        cells.get(cells.size() - 1).lines.add(part);
    }

    /** Parses a cell specifier, which may be empty. Returns null if the text is not one. */
    private static @Nullable CellSpec parseSpec(String text) {
        Matcher spec = CELL_SPEC.matcher(text);
        if (!spec.matches()) {
            return null;
        }
        boolean spans = "+".equals(spec.group(3));
        int count = parseCount(spec.group(1));
        char style = spec.group(4) == null || !"adehlms".contains(spec.group(4))
                ? 0
                : spec.group(4).charAt(0);
        return new CellSpec(spans ? 1 : count, spans ? count : 1, spans ? parseCount(spec.group(2)) : 1, style);
    }

    private static int parseCount(@Nullable String digits) {
        return digits == null || digits.isEmpty() ? 1 : Math.max(1, Integer.parseInt(digits));
    }
}
