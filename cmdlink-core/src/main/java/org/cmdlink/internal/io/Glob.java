package org.cmdlink.internal.io;

import java.util.regex.Pattern;

/**
 * A pattern for paths with {@code /} between their parts: {@code *} and {@code ?} within a part, {@code **} across
 * parts, {@code [a-z]} for one of some characters and <code>{a,b}</code> for one of some texts.
 */
public final class Glob {
    private final Pattern pattern;

    private Glob(String glob) {
        StringBuilder regex = new StringBuilder();
        int open = 0;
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
            } else if (c == '{' || (open > 0 && (c == ',' || c == '}'))) {
                regex.append(c == '{' ? "(?:" : c == ',' ? "|" : ")");
                open += c == '{' ? 1 : c == '}' ? -1 : 0;
            } else {
                regex.append(c < 0x80 && !Character.isLetterOrDigit(c) ? "\\" : "")
                        .append(c);
            }
        }
        pattern = Pattern.compile(regex.toString(), Pattern.DOTALL);
    }

    /**
     * Reads a pattern of the settings. One that matches a folder also matches all below it.
     *
     * @throws IllegalArgumentException if it has an unclosed brace or a bad range
     */
    public static Glob of(String glob) {
        return new Glob(glob.strip().replace('\\', '/').replaceAll("^\\.?/|/$", "") + "{,/**}");
    }

    public boolean matches(String path) {
        return pattern.matcher(path).matches();
    }
}
