package org.cmdlink.internal.io;

import java.util.regex.Pattern;

/**
 * A glob for paths that are separated by {@code /}. It supports {@code *} and {@code ?} within a segment, {@code **}
 * across segments, character classes such as {@code [a-z]}, and alternatives such as <code>{a,b}</code>.
 */
public final class Glob {
    private final Pattern pattern;

    private Glob(String glob) {
        StringBuilder regex = new StringBuilder();
        int openBraces = 0;
        for (int at = 0; at < glob.length(); at++) {
            char c = glob.charAt(at);
            int classEnd = c == '[' ? glob.indexOf(']', at + 2) : -1;
            if (glob.startsWith("**", at) && (at == 0 || glob.charAt(at - 1) == '/') && glob.startsWith("/", at + 2)) {
                regex.append("(?:.*/)?");
                at += 2;
            } else if (c == '*') {
                int first = at;
                while (glob.startsWith("*", at + 1)) {
                    at++;
                }
                regex.append(at > first && (first == 0 || glob.charAt(first - 1) == '/') ? ".*" : "[^/]*");
            } else if (c == '?') {
                regex.append("[^/]");
            } else if (classEnd >= 0) {
                String members =
                        glob.substring(at + 1, classEnd).replace("[", "\\[").replace("&", "\\&");
                regex.append('[')
                        .append(members.startsWith("!") ? "^" + members.substring(1) : members)
                        .append(']');
                at = classEnd;
            } else if (c == '{') {
                regex.append("(?:");
                openBraces++;
            } else if (openBraces > 0 && c == ',') {
                regex.append("|");
            } else if (openBraces > 0 && c == '}') {
                regex.append(")");
                openBraces--;
            } else {
                regex.append(c < 0x80 && !Character.isLetterOrDigit(c) ? "\\" : "")
                        .append(c);
            }
        }
        pattern = Pattern.compile(regex.toString(), Pattern.DOTALL);
    }

    /**
     * Parses a glob from the settings. A glob that matches a folder also matches everything below it.
     *
     * @throws IllegalArgumentException if it has an unclosed brace or an invalid range
     */
    public static Glob of(String glob) {
        return new Glob(glob.strip().replace('\\', '/').replaceAll("^\\.?/|/$", "") + "{,/**}");
    }

    public boolean matches(String path) {
        return pattern.matcher(path).matches();
    }
}
