package org.cmdlink.internal.text;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the name that a misspelt one was meant to be. An edit adds, drops, changes or swaps characters. */
public final class SpellingSuggester {
    private static final int MOST_EDITS = 3;
    private static final int NEAR_MISS_EDITS = 2;
    private static final int LONGEST_NAME = 400;

    /** The names in lower case, sorted, so that neighbours share their start and the work on it. */
    private final String[] keys;

    private final Map<String, String> names = new HashMap<>();

    private SpellingSuggester(Collection<String> all) {
        all.forEach(name -> names.merge(name.toLowerCase(Locale.ROOT), name, (a, b) -> a.compareTo(b) <= 0 ? a : b));
        keys = names.keySet().toArray(String[]::new);
        Arrays.sort(keys);
    }

    public static SpellingSuggester of(Collection<String> names) {
        return new SpellingSuggester(names);
    }

    /** Says {@code ; did you mean 'x'?}, or else lists the choices. */
    public static String hint(String wrong, Collection<String> choices) {
        return of(choices)
                .nearest(wrong)
                .map(name -> "; did you mean '" + name + "'?")
                .orElse(
                        choices.isEmpty() || choices.size() > 20
                                ? ""
                                : "; the choices are " + String.join(", ", choices));
    }

    /** The nearest name, if one is near. A long shared namespace does not make two names near. */
    public Optional<String> nearest(String wrong) {
        int lastSegment = wrong.length() - 1 - Math.max(wrong.lastIndexOf('.'), wrong.lastIndexOf(':'));
        return nearest(wrong, Math.min(MOST_EDITS, 1 + lastSegment / 4));
    }

    /** A name so near that it shows the other to be a slip. */
    public Optional<String> nearMiss(String wrong) {
        return nearest(wrong, NEAR_MISS_EDITS);
    }

    public Optional<String> nearest(String wrong, int mostEdits) {
        String key = wrong.toLowerCase(Locale.ROOT);
        for (int edits = 0; edits <= mostEdits && edits < key.length() && key.length() <= LONGEST_NAME; edits++) {
            String found = first(key, edits);
            if (found != null) {
                return Optional.ofNullable(names.get(found));
            }
        }
        return Optional.empty();
    }

    /** The first key within so many edits. Row i of the table holds the distances of a key's first i characters. */
    private @Nullable String first(String wrong, int edits) {
        int[][] rows = new int[wrong.length() + edits + 2][wrong.length() + 1];
        Arrays.setAll(rows[0], j -> j);
        String previous = "";
        for (int k = 0; k < keys.length; ) {
            String key = keys[k];
            int depth = 0;
            while (depth < previous.length() && depth < key.length() && previous.charAt(depth) == key.charAt(depth)) {
                depth++;
            }
            boolean hopeful = true;
            while (hopeful && depth < key.length()) {
                hopeful = fillRow(rows, ++depth, key, wrong) <= edits;
            }
            if (hopeful && rows[depth][wrong.length()] <= edits) {
                return key;
            }
            previous = key.substring(0, depth);
            k = hopeful
                    ? k + 1
                    : Math.max(k + 1, Math.abs(Arrays.binarySearch(keys, previous + Character.MAX_VALUE) + 1));
        }
        return null;
    }

    /** Fills a row, and gives its least distance. */
    private static int fillRow(int[][] rows, int i, String key, String wrong) {
        int[] row = rows[i];
        row[0] = i;
        int least = i;
        for (int j = 1; j < row.length; j++) {
            int change = rows[i - 1][j - 1] + (key.charAt(i - 1) == wrong.charAt(j - 1) ? 0 : 1);
            row[j] = Math.min(change, Math.min(rows[i - 1][j], row[j - 1]) + 1);
            if (i > 1
                    && j > 1
                    && key.charAt(i - 1) == wrong.charAt(j - 2)
                    && key.charAt(i - 2) == wrong.charAt(j - 1)) {
                row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
            }
            least = Math.min(least, row[j]);
        }
        return least;
    }
}
