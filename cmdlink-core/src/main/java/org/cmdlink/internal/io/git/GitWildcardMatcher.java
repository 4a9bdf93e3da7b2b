package org.cmdlink.internal.io.git;

import java.util.HexFormat;

/**
 * Matches a path against one of Git's patterns. Git compares bytes, so both are texts with one character for each byte
 * of their UTF-8.
 */
final class GitWildcardMatcher {
    /** How the rest of a pattern fares. The last two tell the stars before it that taking more can't help. */
    private enum Fit {
        MATCH,
        MISS,
        MISS_IN_THIS_FOLDER,
        MISS_FOR_GOOD
    }

    private final String pattern;
    private final String path;

    private GitWildcardMatcher(String pattern, String path) {
        this.pattern = pattern;
        this.path = path;
    }

    static boolean matches(String pattern, String path) {
        return new GitWildcardMatcher(pattern, path).from(0, 0) == Fit.MATCH;
    }

    private Fit from(int patternStart, int pathStart) {
        int at = pathStart;
        for (int p = patternStart; p < pattern.length(); p++, at++) {
            char wanted = pattern.charAt(p);
            if (wanted == '*') {
                return stars(p, at);
            }
            int last = wanted == '[' ? classEnd(p) : wanted == '\\' ? p + 1 : p;
            if (at == path.length() || last >= pattern.length()) {
                return Fit.MISS_FOR_GOOD;
            }
            char c = path.charAt(at);
            boolean fits = wanted == '[' || wanted == '?'
                    ? c != '/' && (wanted == '?' || isInClass(p + 1, last, c))
                    : c == pattern.charAt(last);
            if (!fits) {
                return Fit.MISS;
            }
            p = last;
        }
        return at == path.length() ? Fit.MATCH : Fit.MISS;
    }

    /** Two or more stars cross folders only where they are a whole part of the pattern. */
    private Fit stars(int first, int pathStart) {
        int rest = first;
        while (pattern.startsWith("*", rest)) {
            rest++;
        }
        boolean crosses = rest - first > 1
                && (first == 0 || pattern.charAt(first - 1) == '/')
                && (rest == pattern.length() || pattern.charAt(rest) == '/');
        if (crosses && (rest == pattern.length() || from(rest + 1, pathStart) == Fit.MATCH)) {
            return Fit.MATCH;
        }
        for (int at = pathStart; at <= path.length(); at++) {
            Fit outcome = from(rest, at);
            if (outcome != Fit.MISS && !(crosses && outcome == Fit.MISS_IN_THIS_FOLDER)) {
                return outcome;
            }
            if (!crosses && path.startsWith("/", at)) {
                return Fit.MISS_IN_THIS_FOLDER;
            }
        }
        return Fit.MISS_FOR_GOOD;
    }

    /** The index of the bracket that closes a class, or one past the pattern. Its first member may be that bracket. */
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
                found |= isOfKind(pattern.substring(at + 2, next - 2), c);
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

    /** A member is a character, an escaped one, or a kind such as {@code [:digit:]}. */
    private int memberEnd(int at) {
        int close = pattern.startsWith("[:", at) ? pattern.indexOf(']', at + 2) : -1;
        return close > at + 2 && pattern.charAt(close - 1) == ':'
                ? close + 1
                : pattern.startsWith("\\", at) ? at + 2 : at + 1;
    }

    private boolean isNegation(int at) {
        return pattern.startsWith("!", at) || pattern.startsWith("^", at);
    }

    private static boolean isOfKind(String kind, char c) {
        return c < 0x80
                && switch (kind) {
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
