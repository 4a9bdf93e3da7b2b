package org.cmdlink.internal.io.git;

import java.util.Optional;

/**
 * One pattern of a {@code .gitignore}, in bytes as {@link GitWildcardMatcher} takes them.
 *
 * @param anchored whether it is matched with the path from its file's folder; if not, with the name alone
 * @param head the plain text that it starts with, and {@code tail} that which it ends with; they rule out nearly all
 *     paths at a glance
 */
record GitIgnorePattern(
        String pattern, boolean negated, boolean onlyFolders, boolean anchored, String head, String tail) {
    private static final String SPECIAL = "*?[]\\";

    /** Empty for a comment or a blank line. */
    static Optional<GitIgnorePattern> parse(String typed) {
        String line = withoutTrailingSpaces(typed);
        boolean negated = line.startsWith("!");
        boolean onlyFolders = line.endsWith("/");
        String bare = line.substring(negated ? 1 : 0, line.length() - (onlyFolders ? 1 : 0));
        String pattern = bare.startsWith("/") ? bare.substring(1) : bare;
        if (pattern.isEmpty() || line.startsWith("#")) {
            return Optional.empty();
        }
        int headEnd = 0;
        while (headEnd < pattern.length() && SPECIAL.indexOf(pattern.charAt(headEnd)) < 0) {
            headEnd++;
        }
        // The slash of "**/" may match nothing.
        int tailStart = pattern.length();
        while (tailStart > headEnd && (SPECIAL + "/").indexOf(pattern.charAt(tailStart - 1)) < 0) {
            tailStart--;
        }
        return Optional.of(new GitIgnorePattern(
                pattern,
                negated,
                onlyFolders,
                bare.contains("/"),
                pattern.substring(0, headEnd),
                pattern.substring(tailStart)));
    }

    boolean mayEndWith(char last) {
        char own = pattern.charAt(pattern.length() - 1);
        return own == last || own == '/' || SPECIAL.indexOf(own) >= 0;
    }

    boolean matches(String path, String name, boolean isFolder) {
        String subject = anchored ? path : name;
        return (isFolder || !onlyFolders)
                && subject.startsWith(head)
                && subject.endsWith(tail)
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
