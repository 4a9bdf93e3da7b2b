package org.cmdlink.internal.markup.rst;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cmdlink.internal.link.LinkOccurrence;
import org.cmdlink.internal.link.LinkReplacer;
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.internal.markup.IncludeLoader;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.markup.html.HtmlLinks;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.SourceSpan;

/** Reads the parts of a directive that are markup. One that is not known here is taken to hold ordinary blocks. */
final class Directives {
    private final Document document;
    private final RstBlockReader blocks;
    private final WidthConstraint room;

    Directives(Document document, RstBlockReader blocks, WidthConstraint room) {
        this.document = document;
        this.blocks = blocks;
        this.room = room;
    }

    /** The block is what follows the {@code ::} of the directive's first line. */
    void read(String name, RstLine first, List<RstLine> block) {
        Cursor cursor = new Cursor(block, RstLine.margin(block));
        cursor.take(block.get(0).isBlank() ? 1 : 0);
        List<RstLine> argument = cursor.takeWhile(line -> !line.isBlank() && RstBlockSyntax.field(line) < 0);
        Map<String, List<RstLine>> options = new HashMap<>();
        for (int end; (end = RstBlockSyntax.field(cursor.peek(0))) >= 0; ) {
            options.put(cursor.peek(0).text().substring(1, end - 1), cursor.takeHanging(end, true));
        }
        List<RstLine> content = cursor.rest();
        List<RstLine> whole = Stream.concat(argument.stream(), content.stream()).toList();
        readOptions(first, options);
        switch (name) {
            case "include", "literalinclude" -> include(argument, options, name);
            case "raw" -> raw(argument, content);
            case "parsed-literal", "line-block" -> document.inline(whole, room, name.equals("line-block"));
            case "image", "figure" -> blocks.nest(content, room);
            case "csv-table" -> csvTable(argument, options, content);
            default -> {
                if (!DirectiveKinds.takesArgument(name)) {
                    blocks.nest(whole, room);
                } else if (!DirectiveKinds.holdsCode(name)) {
                    document.inline(argument, room, false);
                    blocks.nest(content, room);
                }
            }
        }
    }

    private void readOptions(RstLine first, Map<String, List<RstLine>> options) {
        option(options, "name").ifPresent(document.anchors()::add);
        document.inline(options.getOrDefault("caption", List.of()), room, true);
        List<RstLine> target = options.get("target");
        if (target != null) {
            ExplicitMarkup.target(document, first.start(), document.mappedText(target, room), room);
        }
    }

    private void raw(List<RstLine> formats, List<RstLine> content) {
        if (formats.isEmpty() || !formats.get(0).text().toLowerCase(Locale.ROOT).contains("html")) {
            return;
        }
        MappedText html = document.mappedText(content, room);
        ScanResult inner = new ScanResult();
        HtmlLinks.read(html, document.linkFilter(), inner);
        inner.comments().forEach(comment -> document.scan().addComment(comment.span(), comment.text()));
        for (LinkOccurrence occurrence : inner.occurrences()) {
            LinkReplacer replacer = !room.isCell()
                    ? occurrence.replacer()
                    : anchor -> {
                        throw new UnwritableException("raw HTML in a table can't change its width; use a list-table");
                    };
            document.add(occurrence.withReplacer(replacer), room);
        }
        document.scan().addElementIds(() -> HtmlLinks.ids(html.text()));
    }

    private void csvTable(List<RstLine> title, Map<String, List<RstLine>> options, List<RstLine> content) {
        document.inline(title, room, true);
        String chosen = option(options, "delim").orElse(",");
        char delimiter =
                chosen.equals("tab") ? '\t' : chosen.equals("space") || chosen.isEmpty() ? ' ' : chosen.charAt(0);
        CsvTable.cells(options.getOrDefault("header", List.of()), ',')
                .forEach(cell -> blocks.nest(cell, WidthConstraint.CSV_CELL));
        CsvTable.cells(content, delimiter).forEach(cell -> blocks.nest(cell, WidthConstraint.CSV_CELL));
        options.getOrDefault("file", List.of()).stream()
                .findFirst()
                .flatMap(path -> document.includes()
                        .open(
                                span(path),
                                path.text(),
                                option(options, "encoding").orElse(null),
                                IncludeLoader::allLines))
                .ifPresent(inclusion -> document.enter(inclusion)
                        .ifPresent(file -> CsvTable.readFile(file, file.lines(inclusion.lines()), delimiter)));
    }

    private void include(List<RstLine> argument, Map<String, List<RstLine>> options, String directive) {
        argument.stream()
                .findFirst()
                .flatMap(path -> new IncludeOptions(name -> option(options, name))
                        .open(directive, span(path), document.includes()))
                .ifPresent(
                        inclusion -> document.enter(inclusion).ifPresent(included -> included.read(inclusion.lines())));
    }

    private SourceSpan span(RstLine line) {
        return document.source().span(line.start(), line.end());
    }

    private static Optional<String> option(Map<String, List<RstLine>> options, String name) {
        return Optional.ofNullable(options.get(name)).map(lines -> lines.get(0).text());
    }
}
