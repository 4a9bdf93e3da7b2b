package org.cmdlink.internal.markup.asciidoc;

import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;

/**
 * A line of an AsciiDoc file, or a part of a line, without trailing whitespace.
 *
 * @param start the offset of the text in the source
 */
record AsciiDocLine(Source source, int start, String text) {
    /** Returns the line with this number, counting from 1. */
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

    AsciiDocLine sliceFrom(int index) {
        return slice(index, text.length());
    }

    AsciiDocLine slice(int from, int to) {
        return new AsciiDocLine(source, start + from, text.substring(from, to).stripTrailing());
    }

    AsciiDocLine stripped() {
        return sliceFrom(text.length() - text.stripLeading().length());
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
