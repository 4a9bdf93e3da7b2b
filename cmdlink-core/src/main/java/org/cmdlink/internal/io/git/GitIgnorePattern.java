package org.cmdlink.internal.io.git;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One pattern of a {@code .gitignore}, with one character per byte, as {@link GitWildcardMatcher} expects. Mirrors
 * {@code parse_path_pattern} and {@code trim_trailing_spaces} in {@code dir.c} of Git 2.39.
 *
 * @param anchored whether the pattern is matched against the path relative to its file's folder, not just the name
 * @param prefix the literal text that the pattern starts with, which rules out most paths cheaply
 * @param suffix the literal text that the pattern ends with, which serves the same purpose
 * @param infix the longest literal text between the wildcards, which serves the same purpose
 */
record GitIgnorePattern(
        String pattern,
        boolean negated,
        boolean onlyFolders,
        boolean anchored,
        String prefix,
        String suffix,
        String infix) {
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
                pattern.substring(suffixStart),
                literalParts(pattern.substring(prefixEnd, suffixStart), "[*?/]")
                        .max(Comparator.comparingInt(String::length))
                        .orElse("")));
    }

    /** Returns a name that every matching path has as a segment, such as {@code gen} for {@code gen/*.java}. */
    Optional<String> lastLiteralSegment() {
        return literalParts(pattern, "/").reduce((earlier, later) -> later);
    }

    /** Splits a pattern, and returns the parts that have no wildcard. A pattern with a class or an escape has none. */
    private static Stream<String> literalParts(String pattern, String separator) {
        return pattern.contains("[") || pattern.contains("\\")
                ? Stream.empty()
                : Stream.of(pattern.split(separator, -1))
                        .filter(part -> !part.isEmpty() && !part.contains("*") && !part.contains("?"));
    }

    boolean matches(String path, String name, boolean isFolder) {
        String subject = anchored ? path : name;
        return (isFolder || !onlyFolders)
                && subject.startsWith(prefix)
                && subject.endsWith(suffix)
                && subject.contains(infix)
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
