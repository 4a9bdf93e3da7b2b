package org.cmdlink.internal.markup.asciidoc;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.cmdlink.internal.text.Excerpt;
import org.cmdlink.internal.text.Limits;
import org.cmdlink.internal.text.UnreadableException;

/** Splits lines into blocks, and hands on the text of each with the substitutions that it gets. */
final class BlockReader {
    private static final Set<String> VERBATIM_STYLES = Set.of("literal", "listing", "source");
    private static final Set<String> MATH_STYLES = Set.of("stem", "latexmath", "asciimath");
    private static final Set<String> PROSE_STYLES = Set.of(
            "normal",
            "example",
            "open",
            "quote",
            "sidebar",
            "abstract",
            "partintro",
            "NOTE",
            "TIP",
            "IMPORTANT",
            "WARNING",
            "CAUTION",
            "pass",
            "comment");
    private static final Pattern MEDIA = Pattern.compile("(?:image|video|audio|toc)::[^\\[]*+\\[.*]");

    private final Document document;
    private final int depth;
    private boolean sections;

    /** The kind of list that the last block belongs to. Lists change what ends a paragraph. */
    private OpenList list = OpenList.NONE;

    private enum OpenList {
        NONE,
        ITEMS,
        DESCRIPTIONS
    }

    BlockReader(Document document, int depth) {
        if (depth > Limits.NESTING) {
            throw UnreadableException.nestedTooDeep("its blocks");
        }
        this.document = document;
        this.depth = depth;
    }

    void readDocument(Lines lines) {
        Metadata metadata = Metadata.read(lines, document);
        Line first = lines.peek(0);
        sections = true;
        if (first != null && !Header.read(first, lines, document)) {
            readBlock(first, metadata, lines, false);
        }
        readBlocks(lines);
    }

    private void readBlocks(Lines lines) {
        for (Line next = lines.peek(0); next != null; next = lines.peek(0)) {
            boolean detached = next.isBlank();
            Metadata metadata = Metadata.read(lines, document);
            Line first = lines.peek(0);
            if (first != null) {
                readBlock(first, metadata, lines, detached);
            }
        }
    }

    private void readBlock(Line first, Metadata metadata, Lines lines, boolean detached) {
        if (list != OpenList.NONE && first.text().equals("+")) {
            lines.next();
            return;
        }
        BlockSyntax.Item item = BlockSyntax.item(first);
        if (detached && item == null && !first.isIndented()) {
            list = OpenList.NONE;
        }
        String style = metadata.style();
        if (!style.equals("comment")) {
            metadata.readTitle();
        }
        String closer = BlockSyntax.closer(first);
        if (closer != null) {
            lines.next();
            readDelimited(closer, metadata, lines);
        } else if (readHeading(first, metadata, lines)) {
            list = OpenList.NONE;
        } else if (VERBATIM_STYLES.contains(style) || style.equals("verse")) {
            List<Line> content = paragraph(lines, line -> BlockSyntax.endsVerbatimParagraph(line) || startsItem(line));
            text(content, metadata, style.equals("verse") ? Sub.NORMAL : Sub.VERBATIM);
        } else if (BlockSyntax.isBreak(first)) {
            lines.next();
        } else if (first.text().endsWith("]") && MEDIA.matcher(first.text()).matches()) {
            readMedia(lines.next(), metadata);
        } else if (item != null) {
            readItem(item, lines);
        } else {
            readParagraph(first, metadata, lines);
        }
    }

    private boolean readHeading(Line first, Metadata metadata, Lines lines) {
        boolean discrete =
                metadata.style().equals("discrete") || metadata.style().equals("float");
        if (!discrete && !(sections && list == OpenList.NONE)) {
            return false;
        }
        Line title = BlockSyntax.heading(first);
        if (title == null) {
            if (!BlockSyntax.isUnderlined(first, lines.peek(1))) {
                return false;
            }
            title = lines.next();
            document.underlined(title, lines.next(), "");
        } else {
            lines.next();
            document.prose(title);
        }
        if (metadata.named("id") == null) {
            document.anchors().addSection(title.text(), document.attributes());
        }
        return true;
    }

    private void readDelimited(String closer, Metadata metadata, Lines lines) {
        String style = metadata.style();
        boolean open = closer.equals("--");
        char kind = open ? 'o' : closer.charAt(0);
        if (open && style.equals("comment")) {
            lines.takeUntil(closer, Lines.Mode.NONE);
        } else if ("-.`".indexOf(kind) >= 0 || (open && VERBATIM_STYLES.contains(style))) {
            readLeaf(closer, metadata, lines, Sub.VERBATIM);
        } else if (kind == '+' || (open && style.equals("pass"))) {
            readLeaf(closer, metadata, lines, MATH_STYLES.contains(style) ? Sub.VERBATIM : Sub.NONE);
        } else if ((open || kind == '_') && style.equals("verse")) {
            readLeaf(closer, metadata, lines, Sub.NORMAL);
        } else if ("|,:!".indexOf(kind) >= 0) {
            new TableReader(document, metadata, kind, depth)
                    .read(withoutComments(lines.takeUntil(closer, Lines.Mode.ALL)));
        } else {
            new BlockReader(document, depth + 1).readBlocks(Lines.of(lines.takeUntil(closer, Lines.Mode.ALL)));
        }
    }

    private void readLeaf(String closer, Metadata metadata, Lines lines, Set<Sub> defaults) {
        boolean links = Sub.mayYieldLinks(Sub.resolve(metadata.named("subs"), defaults));
        text(lines.takeUntil(closer, links ? Lines.Mode.ALL : Lines.Mode.CONDITIONALS), metadata, defaults);
    }

    private void readMedia(Line line, Metadata metadata) {
        List<Line> lists = new ArrayList<>(
                List.of(line.part(line.text().indexOf('[') + 1, line.text().length() - 1)));
        metadata.attributeLines()
                .forEach(above -> lists.add(above.part(1, above.text().length() - 1)));
        for (Line attributes : lists) {
            Excerpt excerpt = document.cell().excerpt(List.of(attributes));
            Text text = new Text(excerpt, Set.of(Sub.ATTRIBUTES), document.attributes(), document.cell(), false);
            document.inline().readImage(line.source() == attributes.source() ? line.span() : attributes.span(), text);
        }
    }

    private void readItem(BlockSyntax.Item item, Lines lines) {
        lines.next();
        List<Line> text = new ArrayList<>();
        if (item.term() != null) {
            list = OpenList.DESCRIPTIONS;
            document.prose(item.term());
        } else if (list == OpenList.NONE) {
            list = OpenList.ITEMS;
        }
        if (item.text().isBlank()) {
            // A term takes the next paragraph for its text, however far down and however indented.
            lines.takeWhile(line -> line.isBlank() || line.isComment()).stream()
                    .filter(Line::isComment)
                    .forEach(document::comment);
        } else {
            text.add(item.text());
        }
        text.addAll(withoutComments(lines.takeWhile(line -> !BlockSyntax.endsParagraph(line) && !startsItem(line))));
        document.text(text, Sub.NORMAL, true);
    }

    private void readParagraph(Line first, Metadata metadata, Lines lines) {
        String style = metadata.style();
        if (first.isIndented() && !PROSE_STYLES.contains(style)) {
            boolean terms = list == OpenList.DESCRIPTIONS;
            text(
                    paragraph(lines, line -> BlockSyntax.endsParagraph(line) || (terms && startsItem(line))),
                    metadata,
                    Sub.VERBATIM);
            return;
        }
        List<Line> content =
                withoutComments(paragraph(lines, line -> BlockSyntax.endsParagraph(line) || startsItem(line)));
        if (style.isEmpty() && first.text().startsWith("> ")) {
            List<Line> quoted = content.stream()
                    .map(line -> line.text().equals(">") || line.text().startsWith("> ")
                            ? line.from(Math.min(2, line.text().length()))
                            : line)
                    .toList();
            new BlockReader(document, depth + 1).readBlocks(Lines.of(quoted));
        } else if (!style.equals("comment")) {
            text(content, metadata, style.equals("pass") ? Sub.NONE : Sub.NORMAL);
        }
    }

    private void text(List<Line> lines, Metadata metadata, Set<Sub> defaults) {
        document.text(lines, Sub.resolve(metadata.named("subs"), defaults), defaults.contains(Sub.MACROS));
    }

    private boolean startsItem(Line line) {
        return list != OpenList.NONE && BlockSyntax.item(line) != null;
    }

    private static List<Line> paragraph(Lines lines, Predicate<Line> end) {
        List<Line> content = new ArrayList<>(List.of(lines.next()));
        content.addAll(lines.takeWhile(end.negate()));
        return content;
    }

    private List<Line> withoutComments(List<Line> lines) {
        List<Line> content = new ArrayList<>(lines.size());
        for (Line line : lines) {
            if (line.isComment()) {
                document.comment(line);
            } else {
                content.add(line);
            }
        }
        return content;
    }
}
