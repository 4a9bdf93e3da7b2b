package org.cmdlink.internal.report;

import java.nio.file.Path;
import org.cmdlink.internal.text.Source;

/**
 * A position in a file.
 *
 * @param file its name, as reports show it
 */
public record FilePosition(Path path, String file, int line, int column) implements Comparable<FilePosition> {

    public static FilePosition of(Source source, int offset) {
        return new FilePosition(source.path(), source.name(), source.line(offset), source.column(offset));
    }

    @Override
    public int compareTo(FilePosition other) {
        int byFile = file.equals(other.file) ? 0 : file.compareTo(other.file);
        return byFile != 0
                ? byFile
                : line != other.line ? Integer.compare(line, other.line) : Integer.compare(column, other.column);
    }

    @Override
    public String toString() {
        return file + ":" + line + ":" + column;
    }
}
