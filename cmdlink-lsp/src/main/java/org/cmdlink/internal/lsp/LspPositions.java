package org.cmdlink.internal.lsp;

import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import org.cmdlink.internal.report.FilePosition;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;

/** Translates places. Both sides count UTF-16 units, but the protocol counts lines and columns from 0. */
final class LspPositions {
    private LspPositions() {}

    static Position of(FilePosition place) {
        return new Position(place.line() - 1, place.column() - 1);
    }

    static Range of(SourceSpan span) {
        return new Range(
                of(FilePosition.of(span.source(), span.start())), of(FilePosition.of(span.source(), span.end())));
    }

    static TextEdit of(Edit edit, Source file) {
        return new TextEdit(of(file.span(edit.start(), edit.end())), edit.text());
    }

    /** A position past the end of its line or file stands for that end. */
    static int offset(Position position, Source file) {
        int line = Math.max(0, position.getLine()) + 1;
        return line > file.lineCount()
                ? file.text().length()
                : (int) Math.min(
                        file.lineEnd(line), (long) file.lineStart(line) + Math.max(0, position.getCharacter()));
    }

    /** Empty for what is no file, such as a buffer that was never saved. */
    static Optional<Path> path(String uri) {
        try {
            return Optional.of(URI.create(uri.replace(" ", "%20")))
                    .filter(found -> "file".equals(found.getScheme()))
                    .map(found -> Path.of(URI.create(found.toASCIIString())).normalize());
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}
