package org.cmdlink.internal.markup.rst;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cmdlink.internal.markup.Occurrence;
import org.cmdlink.internal.markup.Scan;
import org.cmdlink.internal.markup.Slot;
import org.cmdlink.internal.markup.UnwritableException;
import org.cmdlink.internal.markup.html.HtmlLinks;
import org.cmdlink.internal.text.Excerpt;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.Span;

/** Reads the parts of a directive that are markup. One that is not known here is taken to hold ordinary blocks. */
final class Directives {
    /** Their content is code or data. */
    private static final Set<String> LITERAL = Set.of(
            "autosummary",
            "blockdiag",
            "bokeh-plot",
            "code",
            "code-block",
            "code-cell",
            "code-tab",
            "command-output",
            "console",
            "digraph",
            "doctest",
            "graph",
            "graphviz",
            "highlight",
            "index",
            "ipython",
            "jinja",
            "jupyter-execute",
            "math",
            "mermaid",
            "meta",
            "nbinput",
            "nboutput",
            "plantuml",
            "plot",
            "productionlist",
            "program-output",
            "prompt",
            "role",
            "sourcecode",
            "testcleanup",
            "testcode",
            "testoutput",
            "testsetup",
            "tikz",
            "toctree",
            "uml",
            "unicode");

    /** They take no argument, so their content may start on their first line. */
    private static final Set<String> WITHOUT_ARGUMENT = Set.of(
            "attention",
            "caution",
            "compound",
            "danger",
            "epigraph",
            "error",
            "footer",
            "glossary",
            "header",
            "highlights",
            "hint",
            "important",
            "note",
            "pull-quote",
            "replace",
            "seealso",
            "tip",
            "todo",
            "warning");

    private final Document document;
    private final BlockReader blocks;
    private final Room room;

    Directives(Document document, BlockReader blocks, Room room) {
        this.document = document;
        this.blocks = blocks;
        this.room = room;
    }

    /** The block is what follows the {@code ::} of the directive's first line. */
    void read(String name, Line first, List<Line> block) {
        Cursor cursor = new Cursor(block, Line.margin(block));
        cursor.take(block.get(0).isBlank() ? 1 : 0);
        List<Line> argument = cursor.takeWhile(line -> !line.isBlank() && BlockSyntax.field(line) < 0);
        Map<String, List<Line>> options = new HashMap<>();
        for (int end; (end = BlockSyntax.field(cursor.peek(0))) >= 0; ) {
            options.put(cursor.peek(0).text().substring(1, end - 1), cursor.takeHanging(end, true));
        }
        List<Line> content = cursor.rest();
        List<Line> whole = Stream.concat(argument.stream(), content.stream()).toList();
        readOptions(first, options);
        switch (name) {
            case "include", "literalinclude" -> include(argument, options, name.equals("literalinclude"));
            case "raw" -> raw(argument, content);
            case "parsed-literal", "line-block" -> document.inline(whole, room, name.equals("line-block"));
            case "image", "figure" -> blocks.nest(content, room);
            case "csv-table" -> csvTable(argument, options, content);
            default -> {
                if (WITHOUT_ARGUMENT.contains(name)) {
                    blocks.nest(whole, room);
                } else if (!LITERAL.contains(name)) {
                    document.inline(argument, room, false);
                    blocks.nest(content, room);
                }
            }
        }
    }

    private void readOptions(Line first, Map<String, List<Line>> options) {
        option(options, "name").ifPresent(document.anchors()::add);
        document.inline(options.getOrDefault("caption", List.of()), room, true);
        List<Line> target = options.get("target");
        if (target != null) {
            ExplicitMarkup.target(document, first.start(), document.excerpt(target, room), room);
        }
    }

    private void raw(List<Line> formats, List<Line> content) {
        if (formats.isEmpty() || !formats.get(0).text().toLowerCase(Locale.ROOT).contains("html")) {
            return;
        }
        Excerpt html = document.excerpt(content, room);
        Scan inner = new Scan();
        HtmlLinks.read(html, document.interest(), inner);
        inner.comments().forEach(comment -> document.scan().addComment(comment.span(), comment.text()));
        for (Occurrence occurrence : inner.occurrences()) {
            Slot slot = !room.isCell()
                    ? occurrence.slot()
                    : anchor -> {
                        throw new UnwritableException("raw HTML in a table can't change its width; use a list-table");
                    };
            document.add(occurrence.withSlot(slot), room);
        }
        document.scan().addAnchors(() -> HtmlLinks.ids(html.text()));
    }

    private void csvTable(List<Line> title, Map<String, List<Line>> options, List<Line> content) {
        document.inline(title, room, true);
        String chosen = option(options, "delim").orElse(",");
        char delimiter =
                chosen.equals("tab") ? '\t' : chosen.equals("space") || chosen.isEmpty() ? ' ' : chosen.charAt(0);
        CsvTable.cells(options.getOrDefault("header", List.of()), ',')
                .forEach(cell -> blocks.nest(cell, Room.CSV_CELL));
        CsvTable.cells(content, delimiter).forEach(cell -> blocks.nest(cell, Room.CSV_CELL));
    }

    private void include(List<Line> argument, Map<String, List<Line>> options, boolean literal) {
        if (argument.isEmpty()) {
            return;
        }
        if (literal || Stream.of("literal", "code", "parser").anyMatch(options::containsKey)) {
            document.includes().passOver(document.source(), argument.get(0).text());
            return;
        }
        Span target =
                document.source().span(argument.get(0).start(), argument.get(0).end());
        document.includes()
                .open(
                        target,
                        target.text(),
                        option(options, "encoding").orElse(null),
                        source -> selection(source, options))
                .ifPresent(document::include);
    }

    /** The whole lines that an include's options leave. */
    private static BitSet selection(Source source, Map<String, List<Line>> options) {
        int count = source.lineCount();
        int first = lineOption(options, "start-line", count).orElse(0) + 1;
        int last = lineOption(options, "end-line", count).orElse(count);
        String text = source.text();
        Optional<String> after = option(options, "start-after");
        Optional<String> before = option(options, "end-before");
        if (after.isPresent() && first <= count) {
            int found = text.indexOf(after.get(), source.lineStart(first));
            first = found < 0 ? count + 1 : source.line(found) + 1;
        }
        if (before.isPresent() && first <= count) {
            int found = text.indexOf(before.get(), source.lineStart(first));
            last = Math.min(last, found < 0 ? 0 : source.line(found) - 1);
        }
        BitSet lines = new BitSet();
        lines.set(first, Math.max(first, last + 1));
        return lines;
    }

    /** A bound of a Python slice, where a negative one counts from the end. */
    private static Optional<Integer> lineOption(Map<String, List<Line>> options, String name, int count) {
        return option(options, name)
                .filter(value -> value.matches("-?\\d{1,9}"))
                .map(Integer::parseInt)
                .map(bound -> Math.max(0, Math.min(count, bound < 0 ? count - 1 + bound : bound)));
    }

    private static Optional<String> option(Map<String, List<Line>> options, String name) {
        return Optional.ofNullable(options.get(name)).map(lines -> lines.get(0).text());
    }
}
