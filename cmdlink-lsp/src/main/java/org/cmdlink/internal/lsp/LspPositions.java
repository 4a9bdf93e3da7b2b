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

/**
 * Converts positions and URIs between cmdlink and the Language Server Protocol. Both count UTF-16 code units, but the
 * protocol's lines and columns start at 0, and cmdlink's at 1.
 */
final class LspPositions {
    private LspPositions() {}

    static Position toLsp(FilePosition position) {
        return new Position(position.line() - 1, position.column() - 1);
    }

    static Range toLsp(SourceSpan span) {
        return new Range(
                toLsp(FilePosition.of(span.source(), span.start())), toLsp(FilePosition.of(span.source(), span.end())));
    }

    static TextEdit toLsp(Edit edit, Source file) {
        return new TextEdit(toLsp(file.span(edit.start(), edit.end())), edit.text());
    }

    /** Returns the offset of a position in the file's text. A position past the end of its line or file is clamped. */
    static int toOffset(Position position, Source file) {
        int line = Math.max(0, position.getLine()) + 1;
        return line > file.lineCount()
                ? file.text().length()
                : (int) Math.min(
                        file.lineEnd(line), (long) file.lineStart(line) + Math.max(0, position.getCharacter()));
    }

    /**
     * Returns the path of a {@code file:} URI, or empty for any other URI, such as that of a buffer that was never
     * saved.
     */
    static Optional<Path> toPath(String uri) {
        try {
            URI parsed = URI.create(uri.replace(" ", "%20"));
            if (!"file".equals(parsed.getScheme())) {
                return Optional.empty();
            }
            return Optional.of(Path.of(URI.create(parsed.toASCIIString())).normalize());
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}
