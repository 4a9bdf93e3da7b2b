package org.cmdlink.internal.report;

import org.cmdlink.internal.text.SourceSpan;

/**
 * A range of a file, whose end is exclusive. Unlike a {@link SourceSpan}, it does not keep the file's text in memory.
 */
public record FileRange(FilePosition start, FilePosition end) {
    static FileRange of(SourceSpan span) {
        return new FileRange(FilePosition.of(span.source(), span.start()), FilePosition.of(span.source(), span.end()));
    }
}
