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

/** The lines above a block: its attribute lists and title, and the attribute entries and comments between them. */
final class Metadata {
    private static final Pattern ENTRY =
            Pattern.compile(":(!?\\w[^:]*+):(?:$|[ \\t]++)", Pattern.UNICODE_CHARACTER_CLASS);
    private static final Pattern TITLE = Pattern.compile("\\.\\.?[^ \\t.]");
    private static final Pattern SHORTHAND = Pattern.compile("(?=[#.%])");

    private final Document document;
    private final Map<String, String> named = new HashMap<>();
    private final Set<String> options = new HashSet<>();
    private final List<AsciiDocLine> attributeLines = new ArrayList<>();
    private String style = "";
    private @Nullable AsciiDocLine title;

    private Metadata(Document document) {
        this.document = document;
    }

    /** Reads up to the block's first line, or to the end. */
    static Metadata read(Lines lines, Document document) {
        Metadata metadata = new Metadata(document);
        for (AsciiDocLine line = lines.peek(0); line != null && metadata.take(line, lines); ) {
            line = lines.peek(0);
        }
        return metadata;
    }

    /** Takes the next line if it is an attribute entry or a comment. */
    static boolean takeEntryOrComment(AsciiDocLine line, Lines lines, Document document) {
        if (line.isComment()) {
            document.comment(lines.next());
            return true;
        }
        if (line.text().startsWith("////") && AsciiDocBlockSyntax.closer(line) != null) {
            lines.next();
            List<AsciiDocLine> content = lines.takeUntil(line.text(), Lines.Mode.NONE);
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
        Matcher entry = ENTRY.matcher(line.text());
        if (!entry.lookingAt()) {
            return false;
        }
        document.attributes().define(entry.group(1), value(lines.next().from(entry.end()), lines), document.cell());
        return true;
    }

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

    void readTitle() {
        if (title != null) {
            document.prose(title);
        }
    }

    private boolean take(AsciiDocLine line, Lines lines) {
        if (AsciiDocBlockSyntax.isAttributeLine(line)) {
            attributeLines.add(line);
            takeAttributes(document.attributes()
                    .expand(line.text().substring(1, line.text().length() - 1))
                    .text());
        } else if (line.text().startsWith(".") && TITLE.matcher(line.text()).lookingAt()) {
            title = line.from(1);
        } else if (!line.isBlank()) {
            return takeEntryOrComment(line, lines, document);
        }
        lines.next();
        return true;
    }

    private void takeAttributes(String text) {
        if (text.startsWith("[")) {
            name("id", text.substring(1, text.length() - 1).split(",", 2)[0]);
            return;
        }
        AttributeList list = AttributeList.parse(text);
        AttributeList.Entry first = list.first();
        for (String part : SHORTHAND.split(first == null ? "" : first.value(), -1)) {
            if (part.startsWith("#")) {
                name("id", part.substring(1));
            } else if (part.startsWith("%")) {
                options.add(part.substring(1));
            } else if (!part.isEmpty() && !part.startsWith(".")) {
                style = part;
            }
        }
        for (AttributeList.Entry entry : list.entries()) {
            if (entry.name() != null) {
                name(entry.name(), entry.value());
            }
        }
    }

    private void name(String name, String value) {
        named.put(name, value);
        if (name.equals("id")) {
            document.anchors().add(value);
        } else if (name.equals("options") || name.equals("opts")) {
            options.addAll(List.of(value.replace(" ", "").split(",", -1)));
        }
    }

    /** An entry's value, which goes on in the next line after a space and a backslash. */
    private static MappedText value(AsciiDocLine first, Lines lines) {
        MappedText.Builder value = MappedText.builder(first.source());
        AsciiDocLine line = first;
        while (line.text().endsWith(" \\") || line.text().endsWith(" +")) {
            AsciiDocLine next = lines.peek(0);
            line = line.part(0, line.text().length() - 2);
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
