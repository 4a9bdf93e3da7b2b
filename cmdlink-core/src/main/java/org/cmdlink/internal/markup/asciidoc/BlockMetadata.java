package org.cmdlink.internal.markup.asciidoc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.Source;
import org.jspecify.annotations.Nullable;

/**
 * The metadata above an AsciiDoc block: attribute lines such as {@code [source,java]}, and a title such as
 * {@code .Example}. Reading it also processes the attribute entries and comments between those lines.
 *
 * <p>Mirrors {@code Asciidoctor::Parser.parse_block_metadata_lines} in Asciidoctor 2.0.26.
 */
final class BlockMetadata {
    /** Matches the start of an attribute entry, such as {@code :name:} or {@code :!name:}. */
    private static final Pattern ATTRIBUTE_ENTRY =
            Pattern.compile(":(!?\\w[^:]*+):(?:$|[ \\t]++)", Pattern.UNICODE_CHARACTER_CLASS);

    private static final Pattern TITLE = Pattern.compile("\\.\\.?[^ \\t.]");

    /** Splits a first positional attribute such as {@code style#id.role%option} into its parts. */
    private static final Pattern SHORTHAND = Pattern.compile("(?=[#.%])");

    private final DocumentContext document;
    private final Map<String, String> named = new HashMap<>();
    private final Set<String> options = new HashSet<>();
    private final List<AsciiDocLine> attributeLines = new ArrayList<>();
    private String style = "";
    private @Nullable AsciiDocLine title;

    private BlockMetadata(DocumentContext document) {
        this.document = document;
    }

    /** Consumes lines up to the first line of the next block, or to the end of the input. */
    static BlockMetadata read(LineReader lines, DocumentContext document) {
        BlockMetadata metadata = new BlockMetadata(document);
        for (AsciiDocLine line = lines.peek(0); line != null && metadata.tryReadLine(line, lines); ) {
            line = lines.peek(0);
        }
        return metadata;
    }

    /**
     * Consumes the attribute entry or comment that starts at {@code line}, the reader's next line. Returns false if
     * none starts there.
     */
    static boolean tryReadEntryOrComment(AsciiDocLine line, LineReader lines, DocumentContext document) {
        if (line.isComment()) {
            document.addComment(lines.next());
            return true;
        }
        if (line.text().startsWith("////") && AsciiDocBlockSyntax.closingDelimiter(line) != null) {
            lines.next();
            List<AsciiDocLine> content = lines.takeUntil(line.text(), LineReader.Mode.NONE);
            if (content.size() == 1 && content.get(0).source() == line.source()) {
                Source source = line.source();
                int last = Math.min(source.lineCount(), content.get(0).span().line() + 1);
                document.scan()
                        .addComment(
                                source.span(line.start(), source.lineEnd(last)),
                                content.get(0).text());
            }
            return true;
        }
        Matcher entry = ATTRIBUTE_ENTRY.matcher(line.text());
        if (!entry.lookingAt()) {
            return false;
        }
        document.attributes()
                .define(entry.group(1), readEntryValue(lines.next().sliceFrom(entry.end()), lines), document.escapes());
        return true;
    }

    /** Returns the block's style, such as {@code source}, or an empty string if it has none. */
    String style() {
        return style;
    }

    @Nullable
    String named(String name) {
        return named.get(name);
    }

    boolean hasOption(String option) {
        return options.contains(option);
    }

    List<AsciiDocLine> attributeLines() {
        return attributeLines;
    }

    /** Reads the links in the block's title, if it has one. */
    void readTitle() {
        if (title != null) {
            document.readProse(title);
        }
    }

    private boolean tryReadLine(AsciiDocLine line, LineReader lines) {
        if (AsciiDocBlockSyntax.isAttributeLine(line)) {
            attributeLines.add(line);
            parseAttributes(document.attributes()
                    .expand(line.text().substring(1, line.text().length() - 1))
                    .text());
        } else if (line.text().startsWith(".") && TITLE.matcher(line.text()).lookingAt()) {
            title = line.sliceFrom(1);
        } else if (!line.isBlank()) {
            return tryReadEntryOrComment(line, lines, document);
        }
        lines.next();
        return true;
    }

    private void parseAttributes(String text) {
        if (text.startsWith("[")) {
            putAttribute("id", text.substring(1, text.length() - 1).split(",", 2)[0]);
            return;
        }
        AttributeList list = AttributeList.parse(text);
        AttributeList.Entry first = list.first();
        for (String part : SHORTHAND.split(first == null ? "" : first.value(), -1)) {
            if (part.startsWith("#")) {
                putAttribute("id", part.substring(1));
            } else if (part.startsWith("%")) {
                options.add(part.substring(1));
            } else if (!part.isEmpty() && !part.startsWith(".")) {
                style = part;
            }
        }
        for (AttributeList.Entry entry : list.entries()) {
            if (entry.name() != null) {
                putAttribute(entry.name(), entry.value());
            }
        }
    }

    private void putAttribute(String name, String value) {
        named.put(name, value);
        if (name.equals("id")) {
            document.elementIds().add(value);
        } else if (name.equals("options") || name.equals("opts")) {
            options.addAll(List.of(value.replace(" ", "").split(",", -1)));
        }
    }

    /** Reads an attribute entry's value. It continues on the next line after a space and a {@code \} or {@code +}. */
    private static MappedText readEntryValue(AsciiDocLine first, LineReader lines) {
        MappedText.Builder value = MappedText.builder(first.source());
        AsciiDocLine line = first;
        while (line.text().endsWith(" \\") || line.text().endsWith(" +")) {
            AsciiDocLine next = lines.peek(0);
            line = line.slice(0, line.text().length() - 2);
            if (next == null || next.isBlank() || next.source() != first.source()) {
                break;
            }
            value.appendSource(line.start(), line.end())
                    .appendReplacement(" ", line.end(), next.stripped().start());
            line = lines.next().stripped();
        }
        return value.appendSource(line.start(), line.end()).build();
    }
}
