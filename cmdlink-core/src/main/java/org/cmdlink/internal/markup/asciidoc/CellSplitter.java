package org.cmdlink.internal.markup.asciidoc;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.internal.markup.CsvQuoting;
import org.jspecify.annotations.Nullable;

/** Cuts a table's lines into cells, in each of the formats {@code psv}, {@code dsv} and {@code csv}. */
final class CellSplitter {
    private static final Pattern SPEC =
            Pattern.compile("(?:(\\d{1,3})?(?:\\.(\\d{0,3}))?(?<=[\\d.])([*+]))?[<^>]?(?:\\.[<^>])?([a-z])?");

    private final String format;
    private final String separator;
    private final Cell outer;
    private final List<Content> cells = new ArrayList<>();

    /** What stands before a cell's separator. The style is 0 where there is none. */
    record Spec(int repeat, int columns, int rows, char style) {
        static final Spec PLAIN = new Spec(1, 1, 1, (char) 0);
    }

    /** A cell, and the index of the table's line that it starts on. */
    record Content(Spec spec, Cell cell, int line, List<AsciiDocLine> lines) {}

    private CellSplitter(String format, String separator, Cell outer) {
        this.format = format;
        this.separator = separator;
        this.outer = outer;
    }

    static CellSplitter of(Metadata table, char kind, Cell outer) {
        String format = requireNonNullElse(table.named("format"), kind == ',' ? "csv" : kind == ':' ? "dsv" : "psv");
        String usual = switch (format) {
            case "csv" -> ",";
            case "tsv" -> "\t";
            case "dsv" -> ":";
            default -> kind == '!' ? "!" : "|";
        };
        String chosen = requireNonNullElse(table.named("separator"), "").replace("\\t", "\t");
        return new CellSplitter(format.equals("tsv") ? "csv" : format, chosen.isEmpty() ? usual : chosen, outer);
    }

    List<Content> split(List<AsciiDocLine> lines) {
        boolean inQuotes = false;
        for (int number = 0; number < lines.size(); number++) {
            AsciiDocLine line = lines.get(number);
            if (format.equals("csv")) {
                inQuotes = splitCsv(line, number, inQuotes);
            } else {
                splitAtSeparators(line, number);
            }
        }
        return cells;
    }

    boolean startsCell(AsciiDocLine line) {
        int at = line.text().indexOf(separator);
        return format.equals("csv")
                || format.equals("dsv")
                || (at >= 0 && spec(line.text().substring(0, at).stripLeading()) != null);
    }

    private void splitAtSeparators(AsciiDocLine line, int number) {
        String text = line.text();
        boolean dsv = format.equals("dsv");
        if (dsv && !line.isBlank()) {
            open(Spec.PLAIN, Cell.Escaping.BACKSLASH, number);
        }
        int start = 0;
        for (int at = text.indexOf(separator); at >= 0; at = text.indexOf(separator, at + separator.length())) {
            if (at > 0 && text.charAt(at - 1) == '\\') {
                continue;
            }
            int word = at;
            while (word > start && text.charAt(word - 1) > ' ') {
                word--;
            }
            Spec spec = dsv || (word == start && start > 0) ? null : spec(text.substring(word, at));
            AsciiDocLine before = line.part(start, spec == null ? at : word);
            if (start > 0 || !before.isBlank()) {
                add(before, number);
            }
            open(requireNonNullElse(spec, Spec.PLAIN), Cell.Escaping.BACKSLASH, number);
            start = at + separator.length();
        }
        if (!line.isBlank() || !cells.isEmpty()) {
            add(line.from(start), number);
        }
    }

    /** Gives whether the line ends inside quotes. */
    private boolean splitCsv(AsciiDocLine line, int number, boolean continued) {
        String text = line.text();
        for (int at = 0; continued || (!line.isBlank() && at <= text.length()); continued = false) {
            while (!continued && text.startsWith(" ", at)) {
                at++;
            }
            boolean quoted = continued || text.startsWith("\"", at);
            if (!continued) {
                open(Spec.PLAIN, quoted ? Cell.Escaping.QUOTED_CSV : Cell.Escaping.BARE_CSV, number);
                at += quoted ? 1 : 0;
            }
            int close = quoted ? CsvQuoting.closingQuote(text, at) : at;
            if (close < 0) {
                add(line.from(at), number);
                return true;
            }
            int end = text.indexOf(separator, close) < 0 ? text.length() : text.indexOf(separator, close);
            add(line.part(at, quoted ? close : end), number);
            at = end + separator.length();
        }
        return false;
    }

    private void open(Spec spec, Cell.Escaping escaping, int number) {
        cells.add(new Content(spec, new Cell(separator, escaping, outer), number, new ArrayList<>()));
    }

    private void add(AsciiDocLine part, int number) {
        if (cells.isEmpty()) {
            open(Spec.PLAIN, Cell.Escaping.BACKSLASH, number);
        }
        cells.get(cells.size() - 1).lines.add(part);
    }

    private static @Nullable Spec spec(String word) {
        Matcher spec = SPEC.matcher(word);
        if (!spec.matches()) {
            return null;
        }
        boolean spans = "+".equals(spec.group(3));
        int count = number(spec.group(1));
        char style = spec.group(4) == null || !"adehlms".contains(spec.group(4))
                ? 0
                : spec.group(4).charAt(0);
        return new Spec(spans ? 1 : count, spans ? count : 1, spans ? number(spec.group(2)) : 1, style);
    }

    private static int number(@Nullable String digits) {
        return digits == null || digits.isEmpty() ? 1 : Math.max(1, Integer.parseInt(digits));
    }
}
