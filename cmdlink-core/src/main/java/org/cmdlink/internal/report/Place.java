package org.cmdlink.internal.report;

import java.nio.file.Path;
import java.util.Comparator;
import org.cmdlink.internal.text.Source;

/**
 * A position in a file.
 *
 * @param file its name, as reports show it
 */
public record Place(Path path, String file, int line, int column) implements Comparable<Place> {
    private static final Comparator<Place> ORDER =
            Comparator.comparing(Place::file).thenComparingInt(Place::line).thenComparingInt(Place::column);

    public static Place of(Source source, int offset) {
        return new Place(source.path(), source.name(), source.line(offset), source.column(offset));
    }

    @Override
    public int compareTo(Place other) {
        return ORDER.compare(this, other);
    }

    @Override
    public String toString() {
        return file + ":" + line + ":" + column;
    }
}
