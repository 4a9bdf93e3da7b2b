package org.cmdlink.internal.report;

import org.cmdlink.internal.text.Span;

/** A stretch of a file, up to but not including its end. Unlike a span, it keeps nothing of the file's text. */
public record Range(Place start, Place end) {
    static Range of(Span span) {
        return new Range(Place.of(span.source(), span.start()), Place.of(span.source(), span.end()));
    }
}
