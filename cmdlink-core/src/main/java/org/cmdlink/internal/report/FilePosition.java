package org.cmdlink.internal.report;

import java.nio.file.Path;
import org.cmdlink.internal.text.Source;

/**
 * A line and column in a file, both counted from 1. Positions sort by file name, then line, then column.
 *
 * @param file the name of the file, as reports show it
 */
public record FilePosition(Path path, String file, int line, int column) implements Comparable<FilePosition> {

    public static FilePosition of(Source source, int offset) {
        return new FilePosition(source.path(), source.name(), source.line(offset), source.column(offset));
    }

    @Override
    public int compareTo(FilePosition other) {
        int byFile = file.equals(other.file) ? 0 : file.compareTo(other.file);
        if (byFile != 0) {
            return byFile;
        }
        return line != other.line ? Integer.compare(line, other.line) : Integer.compare(column, other.column);
    }

    @Override
    public String toString() {
        return file + ":" + line + ":" + column;
    }
}
