package org.cmdlink.internal.io.git;

import java.util.Optional;

/**
 * One pattern of a {@code .gitignore}, with one character per byte, as {@link GitWildcardMatcher} expects. Mirrors
 * {@code parse_path_pattern} and {@code trim_trailing_spaces} in {@code dir.c} of Git 2.39.
 *
 * @param anchored whether the pattern is matched against the path relative to its file's folder, not just the name
 * @param prefix the literal text that the pattern starts with, which rules out most paths cheaply
 * @param suffix the literal text that the pattern ends with, which serves the same purpose
 */
record GitIgnorePattern(
        String pattern, boolean negated, boolean onlyFolders, boolean anchored, String prefix, String suffix) {
    private static final String SPECIAL = "*?[]\\";

    /** Parses one line. Returns empty for a comment or a blank line. */
    static Optional<GitIgnorePattern> parse(String rawLine) {
        String line = withoutTrailingSpaces(rawLine);
        boolean negated = line.startsWith("!");
        boolean onlyFolders = line.endsWith("/");
        String bare = line.substring(negated ? 1 : 0, line.length() - (onlyFolders ? 1 : 0));
        String pattern = bare.startsWith("/") ? bare.substring(1) : bare;
        if (pattern.isEmpty() || line.startsWith("#")) {
            return Optional.empty();
        }
        int prefixEnd = 0;
        while (prefixEnd < pattern.length() && SPECIAL.indexOf(pattern.charAt(prefixEnd)) < 0) {
            prefixEnd++;
        }
        // The suffix excludes slashes, because the slash of "**/" may match nothing.
        int suffixStart = pattern.length();
        while (suffixStart > prefixEnd && (SPECIAL + "/").indexOf(pattern.charAt(suffixStart - 1)) < 0) {
            suffixStart--;
        }
        return Optional.of(new GitIgnorePattern(
                pattern,
                negated,
                onlyFolders,
                bare.contains("/"),
                pattern.substring(0, prefixEnd),
                pattern.substring(suffixStart)));
    }

    /** Returns false if this pattern certainly can't match a name that ends with the given character. */
    boolean mayEndWith(char last) {
        char patternLast = pattern.charAt(pattern.length() - 1);
        return patternLast == last || patternLast == '/' || SPECIAL.indexOf(patternLast) >= 0;
    }

    boolean matches(String path, String name, boolean isFolder) {
        String subject = anchored ? path : name;
        return (isFolder || !onlyFolders)
                && subject.startsWith(prefix)
                && subject.endsWith(suffix)
                && GitWildcardMatcher.matches(pattern, subject);
    }

    /** Returns whether the last segment is {@code *} or {@code **}. */
    boolean matchesAnyName() {
        return lastSegment().chars().allMatch(c -> c == '*');
    }

    /** Returns whether the last segment has a wildcard, as in {@code docs/*.md}. */
    boolean hasWildcardName() {
        return lastSegment().chars().anyMatch(c -> "*?[".indexOf(c) >= 0);
    }

    /** Returns whether this pattern can match a file directly in a folder, whose path is empty or ends with a slash. */
    boolean appliesToFilesIn(String folder) {
        String withAnyName = matchesAnyName() ? pattern : pattern.substring(0, pattern.lastIndexOf('/') + 1) + "*";
        return !onlyFolders && (!anchored || GitWildcardMatcher.matches(withAnyName, folder));
    }

    private String lastSegment() {
        return pattern.substring(pattern.lastIndexOf('/') + 1);
    }

    private static String withoutTrailingSpaces(String line) {
        int end = 0;
        for (int at = 0; at < line.length(); at++) {
            if (line.charAt(at) != ' ') {
                at += line.charAt(at) == '\\' ? 1 : 0;
                end = at + 1;
            }
        }
        return line.substring(0, Math.min(end, line.length()));
    }
}
