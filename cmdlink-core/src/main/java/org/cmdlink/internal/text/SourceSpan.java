package org.cmdlink.internal.text;

/** A range of a source, from {@code start} up to but not including {@code end}. */
public record SourceSpan(Source source, int start, int end) {
    public String text() {
        return source.text().substring(start, end);
    }

    public int line() {
        return source.line(start);
    }

    public Edit replaceWith(String text) {
        return new Edit(start, end, text);
    }
}
