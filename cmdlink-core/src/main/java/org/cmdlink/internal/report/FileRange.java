package org.cmdlink.internal.report;

import org.cmdlink.internal.text.SourceSpan;

/** A stretch of a file, up to but not including its end. Unlike a span, it keeps nothing of the file's text. */
public record FileRange(FilePosition start, FilePosition end) {
    static FileRange of(SourceSpan span) {
        return new FileRange(FilePosition.of(span.source(), span.start()), FilePosition.of(span.source(), span.end()));
    }
}
