package org.cmdlink.internal.io.git;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The patterns of one ignore file. Each is indexed by something that every path that it matches must have, so that a path
 * is compared with only a few patterns of a long file.
 */
final class GitIgnoreFile {
    /** The length of the path prefix that leads to this file's folder. */
    final int prefixLength;

    /** The patterns in reverse order, because the last match wins. The indexes hold positions in this list. */
    final List<GitIgnorePattern> patterns;

    private final Map<String, List<Integer>> bySegment = new HashMap<>();
    private final Map<Character, List<Integer>> byFirstCharacter = new HashMap<>();
    private final Map<Character, List<Integer>> byLastCharacter = new HashMap<>();
    private final List<Integer> others = new ArrayList<>();

    GitIgnoreFile(int prefixLength, List<GitIgnorePattern> patterns) {
        this.prefixLength = prefixLength;
        this.patterns = patterns;
        for (int i = 0; i < patterns.size(); i++) {
            indexFor(patterns.get(i)).add(i);
        }
    }

    /**
     * Returns the pattern that decides about a file or folder, or empty if none matches.
     *
     * @param path its path relative to this file's folder, which ends with {@code name}
     */
    Optional<GitIgnorePattern> lastMatch(String path, String name, boolean isFolder) {
        List<List<Integer>> candidates = new ArrayList<>();
        candidates.add(others);
        if (!name.isEmpty()) {
            candidates.add(byFirstCharacter.getOrDefault(name.charAt(0), List.of()));
            candidates.add(byLastCharacter.getOrDefault(name.charAt(name.length() - 1), List.of()));
        }
        for (String segment : path.split("/", -1)) {
            candidates.add(bySegment.getOrDefault(segment, List.of()));
        }
        int first = patterns.size();
        for (List<Integer> positions : candidates) {
            for (int i = 0; i < positions.size() && positions.get(i) < first; i++) {
                if (patterns.get(positions.get(i)).matches(path, name, isFolder)) {
                    first = positions.get(i);
                }
            }
        }
        return first < patterns.size() ? Optional.of(patterns.get(first)) : Optional.empty();
    }

    private List<Integer> indexFor(GitIgnorePattern pattern) {
        Optional<String> segment = pattern.lastLiteralSegment();
        if (segment.isPresent()) {
            return bySegment.computeIfAbsent(segment.get(), unused -> new ArrayList<>());
        }
        String suffix = pattern.suffix();
        if (!suffix.isEmpty()) {
            return byLastCharacter.computeIfAbsent(suffix.charAt(suffix.length() - 1), unused -> new ArrayList<>());
        }
        if (!pattern.anchored() && !pattern.prefix().isEmpty()) {
            return byFirstCharacter.computeIfAbsent(pattern.prefix().charAt(0), unused -> new ArrayList<>());
        }
        return others;
    }
}
