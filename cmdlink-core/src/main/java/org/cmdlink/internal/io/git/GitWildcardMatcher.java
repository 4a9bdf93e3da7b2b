package org.cmdlink.internal.io.git;

import java.util.HexFormat;

/**
 * Matches a path against a Git wildcard pattern such as {@code docs/*.md}. Git compares bytes, so both strings have one
 * character per byte of their UTF-8 encoding.
 *
 * <p>Mirrors {@code dowild} in {@code wildmatch.c} of Git 2.39, with the flag {@code WM_PATHNAME}.
 */
final class GitWildcardMatcher {
    /**
     * The result of matching the rest of a pattern, named after Git's {@code WM_} constants. The last two stop
     * backtracking: after {@code ABORT_TO_STARSTAR} only an earlier {@code **} can still lead to a match, and after
     * {@code ABORT_ALL} nothing can.
     */
    private enum MatchResult {
        MATCH,
        NO_MATCH,
        ABORT_TO_STARSTAR,
        ABORT_ALL
    }

    private final String pattern;
    private final String path;

    private GitWildcardMatcher(String pattern, String path) {
        this.pattern = pattern;
        this.path = path;
    }

    static boolean matches(String pattern, String path) {
        return new GitWildcardMatcher(pattern, path).matchFrom(0, 0) == MatchResult.MATCH;
    }

    private MatchResult matchFrom(int patternStart, int pathStart) {
        int at = pathStart;
        for (int p = patternStart; p < pattern.length(); p++, at++) {
            char wanted = pattern.charAt(p);
            if (wanted == '*') {
                return matchStars(p, at);
            }
            int last = switch (wanted) {
                case '[' -> classEnd(p);
                case '\\' -> p + 1;
                default -> p;
            };
            if (at == path.length() || last >= pattern.length()) {
                return MatchResult.ABORT_ALL;
            }
            char c = path.charAt(at);
            boolean matched = wanted == '[' || wanted == '?'
                    ? c != '/' && (wanted == '?' || isInClass(p + 1, last, c))
                    : c == pattern.charAt(last);
            if (!matched) {
                return MatchResult.NO_MATCH;
            }
            p = last;
        }
        return at == path.length() ? MatchResult.MATCH : MatchResult.NO_MATCH;
    }

    /** Matches from a run of stars. Two or more stars match across folders only if they are a whole path segment. */
    private MatchResult matchStars(int first, int pathStart) {
        int rest = first;
        while (pattern.startsWith("*", rest)) {
            rest++;
        }
        boolean crossesFolders = rest - first > 1
                && (first == 0 || pattern.charAt(first - 1) == '/')
                && (rest == pattern.length() || pattern.charAt(rest) == '/');
        if (crossesFolders && (rest == pattern.length() || matchFrom(rest + 1, pathStart) == MatchResult.MATCH)) {
            return MatchResult.MATCH;
        }
        for (int at = pathStart; at <= path.length(); at++) {
            MatchResult outcome = matchFrom(rest, at);
            if (outcome != MatchResult.NO_MATCH && !(crossesFolders && outcome == MatchResult.ABORT_TO_STARSTAR)) {
                return outcome;
            }
            if (!crossesFolders && path.startsWith("/", at)) {
                return MatchResult.ABORT_TO_STARSTAR;
            }
        }
        return MatchResult.ABORT_ALL;
    }

    /**
     * Returns the index of the bracket that closes a character class, or an index past the pattern if there is none. A
     * {@code ]} in first position is a member of the class.
     */
    private int classEnd(int open) {
        int at = isNegation(open + 1) ? open + 2 : open + 1;
        do {
            at = memberEnd(at);
        } while (at < pattern.length() && pattern.charAt(at) != ']');
        return at;
    }

    private boolean isInClass(int start, int end, char c) {
        boolean found = false;
        for (int at = isNegation(start) ? start + 1 : start; at < end; ) {
            int next = memberEnd(at);
            char low = pattern.charAt(next - 1);
            if (next - at > 2) {
                found |= isInPosixClass(pattern.substring(at + 2, next - 2), c);
            } else if (pattern.charAt(next) == '-' && next + 1 < end) {
                next = memberEnd(next + 1);
                found |= c == low || (c > low && c <= pattern.charAt(next - 1));
            } else {
                found |= c == low;
            }
            at = next;
        }
        return found != isNegation(start);
    }

    /**
     * Returns the index after a member of a character class. A member is a character, an escaped character, or a POSIX
     * class such as {@code [:digit:]}.
     */
    private int memberEnd(int at) {
        int close = pattern.startsWith("[:", at) ? pattern.indexOf(']', at + 2) : -1;
        if (close > at + 2 && pattern.charAt(close - 1) == ':') {
            return close + 1;
        }
        return pattern.startsWith("\\", at) ? at + 2 : at + 1;
    }

    private boolean isNegation(int at) {
        return pattern.startsWith("!", at) || pattern.startsWith("^", at);
    }

    private static boolean isInPosixClass(String className, char c) {
        return c < 0x80
                && switch (className) {
                    case "alnum" -> Character.isLetterOrDigit(c);
                    case "alpha" -> Character.isLetter(c);
                    case "blank" -> c == ' ' || c == '\t';
                    case "cntrl" -> Character.isISOControl(c);
                    case "digit" -> Character.isDigit(c);
                    case "graph" -> c > ' ' && c <= '~';
                    case "lower" -> Character.isLowerCase(c);
                    case "print" -> c >= ' ' && c <= '~';
                    case "punct" -> c > ' ' && c <= '~' && !Character.isLetterOrDigit(c);
                    case "space" -> Character.isWhitespace(c);
                    case "upper" -> Character.isUpperCase(c);
                    case "xdigit" -> HexFormat.isHexDigit(c);
                    default -> false;
                };
    }
}
