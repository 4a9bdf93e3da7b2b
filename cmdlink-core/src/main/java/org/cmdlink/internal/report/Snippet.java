package org.cmdlink.internal.report;

import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;

/** The line that a problem stands on, cut to a length that can be shown, in three parts. */
public record Snippet(String before, String marked, String after) {
    private static final int CONTEXT = 60;
    private static final int MARKED = 80;
    private static final String CUT = "...";

    /** Marks a span as far as its first line goes. */
    public static Snippet of(SourceSpan span) {
        Source source = span.source();
        int lineStart = source.lineStart(span.line());
        int lineEnd = Math.max(span.start(), source.lineEnd(span.line()));
        String text = source.text();
        int from = whole(text, Math.max(lineStart, span.start() - CONTEXT));
        int end = whole(text, Math.min(Math.min(span.end(), lineEnd), span.start() + MARKED));
        int to = whole(text, Math.min(lineEnd, end + CONTEXT / 2));
        return new Snippet(
                (from > lineStart ? CUT : "") + text.substring(from, span.start()),
                text.substring(span.start(), end),
                text.substring(end, to) + (to < lineEnd ? CUT : ""));
    }

    /** Moves a cut out of the middle of a surrogate pair. */
    private static int whole(String text, int offset) {
        return offset > 0
                        && offset < text.length()
                        && Character.isSurrogatePair(text.charAt(offset - 1), text.charAt(offset))
                ? offset + 1
                : offset;
    }
}
