package org.cmdlink.internal.markup.asciidoc;

import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;

/** A line, or a part of one, without the white space that ends it. */
record AsciiDocLine(Source source, int start, String text) {
    static AsciiDocLine of(Source source, int number) {
        int start = source.lineStart(number);
        return new AsciiDocLine(
                source,
                start,
                source.text().substring(start, source.lineEnd(number)).stripTrailing());
    }

    int end() {
        return start + text.length();
    }

    SourceSpan span() {
        return source.span(start, end());
    }

    AsciiDocLine from(int index) {
        return part(index, text.length());
    }

    AsciiDocLine part(int from, int to) {
        return new AsciiDocLine(source, start + from, text.substring(from, to).stripTrailing());
    }

    AsciiDocLine stripped() {
        return from(text.length() - text.stripLeading().length());
    }

    boolean isBlank() {
        return text.isEmpty();
    }

    boolean isIndented() {
        return text.startsWith(" ") || text.startsWith("\t");
    }

    boolean isComment() {
        return text.startsWith("//") && !text.startsWith("///");
    }
}
