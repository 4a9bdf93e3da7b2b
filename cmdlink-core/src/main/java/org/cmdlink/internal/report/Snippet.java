package org.cmdlink.internal.report;

import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;

/**
 * The source line of a problem, split into the marked part and the text before and after it. A long line is shortened
 * with {@code ...}.
 */
public record Snippet(String before, String marked, String after) {
    private static final int CONTEXT_CHARS = 60;
    private static final int MAX_MARKED_CHARS = 80;
    private static final String ELLIPSIS = "...";

    /** Returns a snippet of the span's first line, with the span marked. */
    public static Snippet of(SourceSpan span) {
        Source source = span.source();
        int lineStart = source.lineStart(span.line());
        int lineEnd = Math.max(span.start(), source.lineEnd(span.line()));
        String text = source.text();
        int from = toCodePointBoundary(text, Math.max(lineStart, span.start() - CONTEXT_CHARS));
        int end = toCodePointBoundary(text, Math.min(Math.min(span.end(), lineEnd), span.start() + MAX_MARKED_CHARS));
        int to = toCodePointBoundary(text, Math.min(lineEnd, end + CONTEXT_CHARS / 2));
        return new Snippet(
                (from > lineStart ? ELLIPSIS : "") + text.substring(from, span.start()),
                text.substring(span.start(), end),
                text.substring(end, to) + (to < lineEnd ? ELLIPSIS : ""));
    }

    /** Returns the offset, or the next one if it lies in the middle of a surrogate pair. */
    private static int toCodePointBoundary(String text, int offset) {
        return offset > 0
                        && offset < text.length()
                        && Character.isSurrogatePair(text.charAt(offset - 1), text.charAt(offset))
                ? offset + 1
                : offset;
    }
}
