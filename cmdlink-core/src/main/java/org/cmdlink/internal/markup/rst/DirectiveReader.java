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

/**
 * Reads the parts of a directive that can contain links, and follows includes. An unknown directive is assumed to
 * contain ordinary blocks. The split into argument, options and content mirrors {@code Body.parse_directive_block} in
 * docutils 0.19.
 */
final class DirectiveReader {
    private final RstDocument document;
    private final RstBlockReader blocks;
    private final WidthConstraint constraint;

    DirectiveReader(RstDocument document, RstBlockReader blocks, WidthConstraint constraint) {
        this.document = document;
        this.blocks = blocks;
        this.constraint = constraint;
    }

    /**
     * Reads one directive.
     *
     * @param first the line that starts the directive
     * @param block the rest of that line after {@code ::}, and the indented lines below it
     */
    void read(String name, RstLine first, List<RstLine> block) {
        LineCursor cursor = new LineCursor(block, RstLine.margin(block));
        cursor.take(block.get(0).isBlank() ? 1 : 0);
        List<RstLine> argument = cursor.takeWhile(line -> !line.isBlank() && RstBlockSyntax.fieldMarkerEnd(line) < 0);
        Map<String, List<RstLine>> options = new HashMap<>();
        for (int end; (end = RstBlockSyntax.fieldMarkerEnd(cursor.peek(0))) >= 0; ) {
            options.put(cursor.peek(0).text().substring(1, end - 1), cursor.takeHangingBlock(end, true));
        }
        List<RstLine> content = cursor.remaining();
        List<RstLine> argumentAndContent =
                Stream.concat(argument.stream(), content.stream()).toList();
        readOptions(first, options);
        switch (name) {
            case "include", "literalinclude" -> readInclude(argument, options, name);
            case "raw" -> readRaw(argument, content);
            case "parsed-literal", "line-block" ->
                document.readInline(argumentAndContent, constraint, name.equals("line-block"));
            case "image", "figure" -> blocks.readNested(content, constraint);
            case "csv-table" -> readCsvTable(argument, options, content);
            default -> {
                if (!DirectiveKinds.takesArgument(name)) {
                    blocks.readNested(argumentAndContent, constraint);
                } else if (!DirectiveKinds.holdsCode(name)) {
                    document.readInline(argument, constraint, false);
                    blocks.readNested(content, constraint);
                }
            }
        }
    }

    private void readOptions(RstLine first, Map<String, List<RstLine>> options) {
        option(options, "name").ifPresent(document.elementIds()::add);
        document.readInline(options.getOrDefault("caption", List.of()), constraint, true);
        List<RstLine> target = options.get("target");
        if (target != null) {
            ExplicitMarkupReader.addTargetLink(
                    document, first.start(), document.joinLines(target, constraint), constraint);
        }
    }

    private void readRaw(List<RstLine> formats, List<RstLine> content) {
        if (formats.isEmpty() || !formats.get(0).text().toLowerCase(Locale.ROOT).contains("html")) {
            return;
        }
        MappedText html = document.joinLines(content, constraint);
        ScanResult inner = new ScanResult();
        HtmlLinks.read(html, document.linkFilter(), inner);
        inner.comments().forEach(comment -> document.scanResult().addComment(comment.span(), comment.text()));
        for (LinkOccurrence occurrence : inner.occurrences()) {
            LinkReplacer replacer = !constraint.isCell()
                    ? occurrence.replacer()
                    : outputLink -> {
                        throw new UnwritableException("raw HTML in a table can't change its width; use a list-table");
                    };
            document.add(occurrence.withReplacer(replacer), constraint);
        }
        document.scanResult().addElementIds(() -> HtmlLinks.elementIds(html.text()));
    }

    private void readCsvTable(List<RstLine> title, Map<String, List<RstLine>> options, List<RstLine> content) {
        document.readInline(title, constraint, true);
        String delimiterOption = option(options, "delim").orElse(",");
        char delimiter = switch (delimiterOption) {
            case "tab" -> '\t';
            case "space", "" -> ' ';
            default -> delimiterOption.charAt(0);
        };
        CsvTableParser.parseCells(options.getOrDefault("header", List.of()), ',')
                .forEach(cell -> blocks.readNested(cell, WidthConstraint.CSV_CELL));
        CsvTableParser.parseCells(content, delimiter)
                .forEach(cell -> blocks.readNested(cell, WidthConstraint.CSV_CELL));
        options.getOrDefault("file", List.of()).stream()
                .findFirst()
                .flatMap(path -> document.includeLoader()
                        .open(
                                span(path),
                                path.text(),
                                option(options, "encoding").orElse(null),
                                IncludeLoader::allLines))
                .ifPresent(inclusion -> document.enterInclude(inclusion)
                        .ifPresent(file -> CsvTableParser.readFile(file, file.lines(inclusion.lines()), delimiter)));
    }

    private void readInclude(List<RstLine> argument, Map<String, List<RstLine>> options, String directive) {
        argument.stream()
                .findFirst()
                .flatMap(path -> new IncludeOptions(name -> option(options, name))
                        .open(directive, span(path), document.includeLoader()))
                .ifPresent(inclusion ->
                        document.enterInclude(inclusion).ifPresent(included -> included.read(inclusion.lines())));
    }

    private SourceSpan span(RstLine line) {
        return document.source().span(line.start(), line.end());
    }

    /** Returns the first line of an option's value, or empty if the option is absent. */
    private static Optional<String> option(Map<String, List<RstLine>> options, String name) {
        return Optional.ofNullable(options.get(name)).map(lines -> lines.get(0).text());
    }
}
