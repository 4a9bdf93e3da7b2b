package org.cmdlink.internal.markup.asciidoc;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.cmdlink.internal.text.Limits;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.UnreadableException;

/** Splits lines into blocks, and hands on the text of each with the substitutions that it gets. */
final class AsciiDocBlockReader {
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

    AsciiDocBlockReader(Document document, int depth) {
        if (depth > Limits.NESTING) {
            throw UnreadableException.nestedTooDeep("its blocks");
        }
        this.document = document;
        this.depth = depth;
    }

    void readDocument(Lines lines) {
        Metadata metadata = Metadata.read(lines, document);
        AsciiDocLine first = lines.peek(0);
        sections = true;
        if (first != null && !Header.read(first, lines, document)) {
            readBlock(first, metadata, lines, false);
        }
        readBlocks(lines);
    }

    private void readBlocks(Lines lines) {
        for (AsciiDocLine next = lines.peek(0); next != null; next = lines.peek(0)) {
            boolean detached = next.isBlank();
            Metadata metadata = Metadata.read(lines, document);
            AsciiDocLine first = lines.peek(0);
            if (first != null) {
                readBlock(first, metadata, lines, detached);
            }
        }
    }

    private void readBlock(AsciiDocLine first, Metadata metadata, Lines lines, boolean detached) {
        if (list != OpenList.NONE && first.text().equals("+")) {
            lines.next();
            return;
        }
        AsciiDocBlockSyntax.Item item = AsciiDocBlockSyntax.item(first);
        if (detached && item == null && !first.isIndented()) {
            list = OpenList.NONE;
        }
        String style = metadata.style();
        if (!style.equals("comment")) {
            metadata.readTitle();
        }
        String closer = AsciiDocBlockSyntax.closer(first);
        if (closer != null) {
            lines.next();
            readDelimited(closer, metadata, lines);
        } else if (readHeading(first, metadata, lines)) {
            list = OpenList.NONE;
        } else if (VERBATIM_STYLES.contains(style) || style.equals("verse")) {
            List<AsciiDocLine> content =
                    paragraph(lines, line -> AsciiDocBlockSyntax.endsVerbatimParagraph(line) || startsItem(line));
            text(content, metadata, style.equals("verse") ? Sub.NORMAL : Sub.VERBATIM);
        } else if (AsciiDocBlockSyntax.isBreak(first)) {
            lines.next();
        } else if (first.text().endsWith("]") && MEDIA.matcher(first.text()).matches()) {
            readMedia(lines.next(), metadata);
        } else if (item != null) {
            readItem(item, lines);
        } else {
            readParagraph(first, metadata, lines);
        }
    }

    private boolean readHeading(AsciiDocLine first, Metadata metadata, Lines lines) {
        boolean discrete =
                metadata.style().equals("discrete") || metadata.style().equals("float");
        if (!discrete && !(sections && list == OpenList.NONE)) {
            return false;
        }
        AsciiDocLine title = AsciiDocBlockSyntax.heading(first);
        if (title == null) {
            if (!AsciiDocBlockSyntax.isUnderlined(first, lines.peek(1))) {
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
            new AsciiDocBlockReader(document, depth + 1).readBlocks(Lines.of(lines.takeUntil(closer, Lines.Mode.ALL)));
        }
    }

    private void readLeaf(String closer, Metadata metadata, Lines lines, Set<Sub> defaults) {
        boolean links = Sub.mayYieldLinks(Sub.resolve(metadata.named("subs"), defaults));
        text(lines.takeUntil(closer, links ? Lines.Mode.ALL : Lines.Mode.CONDITIONALS), metadata, defaults);
    }

    private void readMedia(AsciiDocLine line, Metadata metadata) {
        List<AsciiDocLine> lists = new ArrayList<>(
                List.of(line.part(line.text().indexOf('[') + 1, line.text().length() - 1)));
        metadata.attributeLines()
                .forEach(above -> lists.add(above.part(1, above.text().length() - 1)));
        for (AsciiDocLine attributes : lists) {
            MappedText mappedText = document.cell().mappedText(List.of(attributes));
            Text text = new Text(mappedText, Set.of(Sub.ATTRIBUTES), document.attributes(), document.cell(), false);
            document.inline().readImage(line.source() == attributes.source() ? line.span() : attributes.span(), text);
        }
    }

    private void readItem(AsciiDocBlockSyntax.Item item, Lines lines) {
        lines.next();
        List<AsciiDocLine> text = new ArrayList<>();
        if (item.term() != null) {
            list = OpenList.DESCRIPTIONS;
            document.prose(item.term());
        } else if (list == OpenList.NONE) {
            list = OpenList.ITEMS;
        }
        if (item.text().isBlank()) {
            // A term takes the next paragraph for its text, however far down and however indented.
            lines.takeWhile(line -> line.isBlank() || line.isComment()).stream()
                    .filter(AsciiDocLine::isComment)
                    .forEach(document::comment);
        } else {
            text.add(item.text());
        }
        text.addAll(withoutComments(
                lines.takeWhile(line -> !AsciiDocBlockSyntax.endsParagraph(line) && !startsItem(line))));
        document.text(text, Sub.NORMAL, true);
    }

    private void readParagraph(AsciiDocLine first, Metadata metadata, Lines lines) {
        String style = metadata.style();
        if (first.isIndented() && !PROSE_STYLES.contains(style)) {
            boolean terms = list == OpenList.DESCRIPTIONS;
            text(
                    paragraph(lines, line -> AsciiDocBlockSyntax.endsParagraph(line) || (terms && startsItem(line))),
                    metadata,
                    Sub.VERBATIM);
            return;
        }
        List<AsciiDocLine> content =
                withoutComments(paragraph(lines, line -> AsciiDocBlockSyntax.endsParagraph(line) || startsItem(line)));
        if (style.isEmpty() && first.text().startsWith("> ")) {
            List<AsciiDocLine> quoted = content.stream()
                    .map(line -> line.text().equals(">") || line.text().startsWith("> ")
                            ? line.from(Math.min(2, line.text().length()))
                            : line)
                    .toList();
            new AsciiDocBlockReader(document, depth + 1).readBlocks(Lines.of(quoted));
        } else if (!style.equals("comment")) {
            text(content, metadata, style.equals("pass") ? Sub.NONE : Sub.NORMAL);
        }
    }

    private void text(List<AsciiDocLine> lines, Metadata metadata, Set<Sub> defaults) {
        document.text(lines, Sub.resolve(metadata.named("subs"), defaults), defaults.contains(Sub.MACROS));
    }

    private boolean startsItem(AsciiDocLine line) {
        return list != OpenList.NONE && AsciiDocBlockSyntax.item(line) != null;
    }

    private static List<AsciiDocLine> paragraph(Lines lines, Predicate<AsciiDocLine> end) {
        List<AsciiDocLine> content = new ArrayList<>(List.of(lines.next()));
        content.addAll(lines.takeWhile(end.negate()));
        return content;
    }

    private List<AsciiDocLine> withoutComments(List<AsciiDocLine> lines) {
        List<AsciiDocLine> content = new ArrayList<>(lines.size());
        for (AsciiDocLine line : lines) {
            if (line.isComment()) {
                document.comment(line);
            } else {
                content.add(line);
            }
        }
        return content;
    }
}
