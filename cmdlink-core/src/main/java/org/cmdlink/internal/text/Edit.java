package org.cmdlink.internal.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/** A replacement of the text between two offsets of a file. */
public record Edit(int start, int end, String text) implements Comparable<Edit> {
    public static Edit insert(int at, String text) {
        return new Edit(at, at, text);
    }

    @Override
    public int compareTo(Edit other) {
        if (start != other.start) {
            return Integer.compare(start, other.start);
        }
        return end != other.end ? Integer.compare(end, other.end) : text.compareTo(other.text);
    }

    /** Applies edits that don't overlap. Insertions at one offset keep their order. */
    public static String apply(String text, Collection<Edit> edits) {
        List<Edit> sorted = new ArrayList<>(edits);
        sorted.sort(Comparator.comparingInt(Edit::start).thenComparingInt(Edit::end));
        StringBuilder result = new StringBuilder(text.length());
        int copied = 0;
        for (Edit edit : sorted) {
            result.append(text, copied, edit.start).append(edit.text);
            copied = edit.end;
        }
        return result.append(text, copied, text.length()).toString();
    }
}
