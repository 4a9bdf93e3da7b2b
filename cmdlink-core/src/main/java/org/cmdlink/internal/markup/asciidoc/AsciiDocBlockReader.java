package org.cmdlink.internal.markup.asciidoc;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.cmdlink.internal.text.Limits;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.UnreadableException;

/**
 * Splits AsciiDoc lines into blocks, and passes each block's text to the inline reader, along with the substitutions
 * that apply to it.
 *
 * <p>Mirrors {@code Asciidoctor::Parser.next_block} in Asciidoctor 2.0.26.
 */
final class AsciiDocBlockReader {
    private static final Set<String> VERBATIM_STYLES = Set.of("literal", "listing", "source");
    private static final Set<String> MATH_STYLES = Set.of("stem", "latexmath", "asciimath");

    /** The styles that keep an indented paragraph from being a literal block. */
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

    /** Matches a media or table-of-contents block macro, such as {@code image::logo.png[Logo]}. */
    private static final Pattern BLOCK_MACRO = Pattern.compile("(?:image|video|audio|toc)::[^\\[]*+\\[.*]");

    private final DocumentContext document;
    private final int depth;

    /** True at the top level of a document. Inside a delimited block, only discrete headings are allowed. */
    private boolean allowsSections;

    /** The kind of list that the previous block belongs to. Inside a list, a new item also ends a paragraph. */
    private OpenList openList = OpenList.NONE;

    private enum OpenList {
        NONE,
        ITEMS,
        DESCRIPTIONS
    }

    AsciiDocBlockReader(DocumentContext document, int depth) {
        if (depth > Limits.NESTING) {
            throw UnreadableException.nestedTooDeep("its blocks");
        }
        this.document = document;
        this.depth = depth;
    }

    void readDocument(LineReader lines) {
        BlockMetadata metadata = BlockMetadata.read(lines, document);
        AsciiDocLine first = lines.peek(0);
        allowsSections = true;
        if (first != null && !HeaderReader.tryRead(first, lines, document)) {
            readBlock(first, metadata, lines, false);
        }
        readBlocks(lines);
    }

    private void readBlocks(LineReader lines) {
        for (AsciiDocLine next = lines.peek(0); next != null; next = lines.peek(0)) {
            boolean afterBlankLine = next.isBlank();
            BlockMetadata metadata = BlockMetadata.read(lines, document);
            AsciiDocLine first = lines.peek(0);
            if (first != null) {
                readBlock(first, metadata, lines, afterBlankLine);
            }
        }
    }

    private void readBlock(AsciiDocLine first, BlockMetadata metadata, LineReader lines, boolean afterBlankLine) {
        if (openList != OpenList.NONE && first.text().equals("+")) {
            lines.next();
            return;
        }
        AsciiDocBlockSyntax.ListItem item = AsciiDocBlockSyntax.parseListItem(first);
        if (afterBlankLine && item == null && !first.isIndented()) {
            openList = OpenList.NONE;
        }
        String style = metadata.style();
        if (!style.equals("comment")) {
            metadata.readTitle();
        }
        String closingDelimiter = AsciiDocBlockSyntax.closingDelimiter(first);
        if (closingDelimiter != null) {
            lines.next();
            readDelimited(closingDelimiter, metadata, lines);
        } else if (readHeading(first, metadata, lines)) {
            openList = OpenList.NONE;
        } else if (VERBATIM_STYLES.contains(style) || style.equals("verse")) {
            List<AsciiDocLine> content =
                    takeParagraph(lines, line -> AsciiDocBlockSyntax.endsVerbatimParagraph(line) || startsItem(line));
            readText(content, metadata, style.equals("verse") ? Substitution.NORMAL : Substitution.VERBATIM);
        } else if (AsciiDocBlockSyntax.isBreak(first)) {
            lines.next();
        } else if (first.text().endsWith("]")
                && BLOCK_MACRO.matcher(first.text()).matches()) {
            readMedia(lines.next(), metadata);
        } else if (item != null) {
            readItem(item, lines);
        } else {
            readParagraph(first, metadata, lines);
        }
    }

    /** Reads a section title or a discrete heading. Returns false, and consumes nothing, if the line starts neither. */
    private boolean readHeading(AsciiDocLine first, BlockMetadata metadata, LineReader lines) {
        boolean discrete =
                metadata.style().equals("discrete") || metadata.style().equals("float");
        if (!discrete && !(allowsSections && openList == OpenList.NONE)) {
            return false;
        }
        AsciiDocLine title = AsciiDocBlockSyntax.headingTitle(first);
        if (title == null) {
            if (!AsciiDocBlockSyntax.isUnderlined(first, lines.peek(1))) {
                return false;
            }
            title = lines.next();
            document.readUnderlinedTitle(title, lines.next(), "");
        } else {
            lines.next();
            document.readHeading(title);
        }
        if (metadata.named("id") == null) {
            document.elementIds().addSection(title.text(), document.attributes());
        }
        return true;
    }

    /** Reads the content and the closing line of a delimited block whose opening line was just consumed. */
    private void readDelimited(String closingDelimiter, BlockMetadata metadata, LineReader lines) {
        String style = metadata.style();
        boolean openBlock = closingDelimiter.equals("--");
        char kind = openBlock ? 'o' : closingDelimiter.charAt(0);
        if (openBlock && style.equals("comment")) {
            lines.takeUntil(closingDelimiter, LineReader.Mode.NONE);
        } else if ("-.`".indexOf(kind) >= 0 || (openBlock && VERBATIM_STYLES.contains(style))) {
            readLeaf(closingDelimiter, metadata, lines, Substitution.VERBATIM);
        } else if (kind == '+' || (openBlock && style.equals("pass"))) {
            readLeaf(
                    closingDelimiter,
                    metadata,
                    lines,
                    MATH_STYLES.contains(style) ? Substitution.VERBATIM : Substitution.NONE);
        } else if ((openBlock || kind == '_') && style.equals("verse")) {
            readLeaf(closingDelimiter, metadata, lines, Substitution.NORMAL);
        } else if ("|,:!".indexOf(kind) >= 0) {
            new TableReader(document, metadata, kind, depth)
                    .read(extractComments(lines.takeUntil(closingDelimiter, LineReader.Mode.ALL)));
        } else {
            new AsciiDocBlockReader(document, depth + 1)
                    .readBlocks(LineReader.of(lines.takeUntil(closingDelimiter, LineReader.Mode.ALL)));
        }
    }

    /** Reads a delimited block that holds text and no nested blocks, such as a listing. */
    private void readLeaf(
            String closingDelimiter, BlockMetadata metadata, LineReader lines, Set<Substitution> defaults) {
        boolean mayYieldLinks = Substitution.mayYieldLinks(Substitution.resolve(metadata.named("subs"), defaults));
        readText(
                lines.takeUntil(closingDelimiter, mayYieldLinks ? LineReader.Mode.ALL : LineReader.Mode.CONDITIONALS),
                metadata,
                defaults);
    }

    /** Looks for {@code link=} in a block macro's brackets and in the attribute lines above it. */
    private void readMedia(AsciiDocLine line, BlockMetadata metadata) {
        List<AsciiDocLine> attributeLists = new ArrayList<>(
                List.of(line.slice(line.text().indexOf('[') + 1, line.text().length() - 1)));
        metadata.attributeLines()
                .forEach(above -> attributeLists.add(above.slice(1, above.text().length() - 1)));
        for (AsciiDocLine attributes : attributeLists) {
            MappedText mappedText = document.escapes().joinAndUnescape(List.of(attributes));
            InlineText text = new InlineText(
                    mappedText, Set.of(Substitution.ATTRIBUTES), document.attributes(), document.escapes(), false);
            document.inlineReader()
                    .readImage(line.source() == attributes.source() ? line.span() : attributes.span(), text);
        }
    }

    private void readItem(AsciiDocBlockSyntax.ListItem item, LineReader lines) {
        lines.next();
        List<AsciiDocLine> text = new ArrayList<>();
        if (item.term() != null) {
            openList = OpenList.DESCRIPTIONS;
            document.readProse(item.term());
        } else if (openList == OpenList.NONE) {
            openList = OpenList.ITEMS;
        }
        if (item.text().isBlank()) {
            // A term with no text on its line takes the next paragraph, even if that is indented or follows blank
            // lines.
            lines.takeWhile(line -> line.isBlank() || line.isComment()).stream()
                    .filter(AsciiDocLine::isComment)
                    .forEach(document::addComment);
        } else {
            text.add(item.text());
        }
        text.addAll(extractComments(
                lines.takeWhile(line -> !AsciiDocBlockSyntax.endsParagraph(line) && !startsItem(line))));
        document.readText(text, Substitution.NORMAL, true);
    }

    private void readParagraph(AsciiDocLine first, BlockMetadata metadata, LineReader lines) {
        String style = metadata.style();
        if (first.isIndented() && !PROSE_STYLES.contains(style)) {
            boolean inDescriptionList = openList == OpenList.DESCRIPTIONS;
            readText(
                    takeParagraph(
                            lines,
                            line -> AsciiDocBlockSyntax.endsParagraph(line) || (inDescriptionList && startsItem(line))),
                    metadata,
                    Substitution.VERBATIM);
            return;
        }
        List<AsciiDocLine> content = extractComments(
                takeParagraph(lines, line -> AsciiDocBlockSyntax.endsParagraph(line) || startsItem(line)));
        if (style.isEmpty() && first.text().startsWith("> ")) {
            // This is a Markdown-style block quote.
            List<AsciiDocLine> quoted = content.stream()
                    .map(line -> line.text().equals(">") || line.text().startsWith("> ")
                            ? line.sliceFrom(Math.min(2, line.text().length()))
                            : line)
                    .toList();
            new AsciiDocBlockReader(document, depth + 1).readBlocks(LineReader.of(quoted));
        } else if (!style.equals("comment")) {
            readText(content, metadata, style.equals("pass") ? Substitution.NONE : Substitution.NORMAL);
        }
    }

    private void readText(List<AsciiDocLine> lines, BlockMetadata metadata, Set<Substitution> defaults) {
        document.readText(
                lines, Substitution.resolve(metadata.named("subs"), defaults), defaults.contains(Substitution.MACROS));
    }

    private boolean startsItem(AsciiDocLine line) {
        return openList != OpenList.NONE && AsciiDocBlockSyntax.parseListItem(line) != null;
    }

    /** Consumes the next line, and the lines after it up to but excluding the first that matches {@code end}. */
    private static List<AsciiDocLine> takeParagraph(LineReader lines, Predicate<AsciiDocLine> end) {
        List<AsciiDocLine> content = new ArrayList<>(List.of(lines.next()));
        content.addAll(lines.takeWhile(end.negate()));
        return content;
    }

    /** Adds the comment lines to the scan result, and returns the other lines. */
    private List<AsciiDocLine> extractComments(List<AsciiDocLine> lines) {
        List<AsciiDocLine> content = new ArrayList<>(lines.size());
        for (AsciiDocLine line : lines) {
            if (line.isComment()) {
                document.addComment(line);
            } else {
                content.add(line);
            }
        }
        return content;
    }
}
