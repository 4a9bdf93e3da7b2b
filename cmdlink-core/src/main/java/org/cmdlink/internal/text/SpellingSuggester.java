package org.cmdlink.internal.text;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Suggests the known name that is closest to a misspelled one, ignoring case. Distance is counted in edits: an edit
 * inserts, deletes or replaces one character, or swaps two adjacent ones.
 */
public final class SpellingSuggester {
    private static final int MAX_EDITS = 3;
    private static final int NEAR_MISS_EDITS = 2;
    private static final int MAX_NAME_LENGTH = 400;

    /**
     * The names in lower case. They are sorted, so that adjacent keys can share the table rows of their common prefix.
     */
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

    /**
     * Returns the end of a message: {@code ; did you mean 'x'?} if a choice is close, or else a list of the choices.
     * Returns an empty string if there are no choices or too many to list.
     */
    public static String hint(String misspelled, Collection<String> choices) {
        return of(choices)
                .nearest(misspelled)
                .map(name -> "; did you mean '" + name + "'?")
                .orElse(
                        choices.isEmpty() || choices.size() > 20
                                ? ""
                                : "; the choices are " + String.join(", ", choices));
    }

    /**
     * Returns the nearest name, or empty if none is close. The allowed distance depends on the length of the last
     * segment only, so a long shared namespace does not make two names close.
     */
    public Optional<String> nearest(String misspelled) {
        int lastSegmentLength =
                misspelled.length() - 1 - Math.max(misspelled.lastIndexOf('.'), misspelled.lastIndexOf(':'));
        return nearest(misspelled, Math.min(MAX_EDITS, 1 + lastSegmentLength / 4));
    }

    /** Returns a name so close that the given one is almost certainly a typo of it, or empty if there is none. */
    public Optional<String> nearMiss(String misspelled) {
        return nearest(misspelled, NEAR_MISS_EDITS);
    }

    public Optional<String> nearest(String misspelled, int maxEdits) {
        String key = misspelled.toLowerCase(Locale.ROOT);
        for (int edits = 0; edits <= maxEdits && edits < key.length() && key.length() <= MAX_NAME_LENGTH; edits++) {
            String found = firstKeyWithin(key, edits);
            if (found != null) {
                return Optional.ofNullable(names.get(found));
            }
        }
        return Optional.empty();
    }

    /**
     * Returns the first key within {@code edits} edits, or null. Row i of the table holds the distances from a key's
     * first i characters to each prefix of the misspelled name.
     */
    private @Nullable String firstKeyWithin(String misspelled, int edits) {
        int[][] rows = new int[misspelled.length() + edits + 2][misspelled.length() + 1];
        Arrays.setAll(rows[0], j -> j);
        String previous = "";
        for (int k = 0; k < keys.length; ) {
            String key = keys[k];
            int depth = 0;
            while (depth < previous.length() && depth < key.length() && previous.charAt(depth) == key.charAt(depth)) {
                depth++;
            }
            boolean mayMatch = true;
            while (mayMatch && depth < key.length()) {
                mayMatch = fillRow(rows, ++depth, key, misspelled) <= edits;
            }
            if (mayMatch && rows[depth][misspelled.length()] <= edits) {
                return key;
            }
            previous = key.substring(0, depth);
            k = mayMatch
                    ? k + 1
                    : Math.max(k + 1, Math.abs(Arrays.binarySearch(keys, previous + Character.MAX_VALUE) + 1));
        }
        return null;
    }

    /** Fills row {@code i} of the distance table, and returns its minimum. */
    private static int fillRow(int[][] rows, int i, String key, String misspelled) {
        int[] row = rows[i];
        row[0] = i;
        int minimum = i;
        for (int j = 1; j < row.length; j++) {
            int change = rows[i - 1][j - 1] + (key.charAt(i - 1) == misspelled.charAt(j - 1) ? 0 : 1);
            row[j] = Math.min(change, Math.min(rows[i - 1][j], row[j - 1]) + 1);
            if (i > 1
                    && j > 1
                    && key.charAt(i - 1) == misspelled.charAt(j - 2)
                    && key.charAt(i - 2) == misspelled.charAt(j - 1)) {
                row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
            }
            minimum = Math.min(minimum, row[j]);
        }
        return minimum;
    }
}
