package org.cmdlink.internal.lsp;

import org.cmdlink.internal.report.FilePosition;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;

/**
 * Converts positions between cmdlink and the Language Server Protocol. Both count UTF-16 code units, but the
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
}
