package org.cmdlink.internal.markup.asciidoc;

import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.Span;

/** A line, or a part of one, without the white space that ends it. */
record Line(Source source, int start, String text) {
    static Line of(Source source, int number) {
        int start = source.lineStart(number);
        return new Line(
                source,
                start,
                source.text().substring(start, source.lineEnd(number)).stripTrailing());
    }

    int end() {
        return start + text.length();
    }

    Span span() {
        return source.span(start, end());
    }

    Line from(int index) {
        return part(index, text.length());
    }

    Line part(int from, int to) {
        return new Line(source, start + from, text.substring(from, to).stripTrailing());
    }

    Line stripped() {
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
