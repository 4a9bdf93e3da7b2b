package org.cmdlink.internal.markup.markdown;

import com.vladsch.flexmark.util.sequence.Escaping;
import java.util.Locale;
import java.util.regex.Pattern;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.PercentEncoding;
import org.jspecify.annotations.Nullable;

/** The parts of a link as CommonMark 0.31 defines them. Each method gives the index after a part, or -1. */
public final class LinkGrammar {
    /** The specification allows a bound, and the reference parsers have this one. It keeps the parse linear. */
    private static final int MAX_PARENTHESES = 32;

    private static final int MAX_LABEL = 999;

    private static final Pattern ESCAPE = Pattern.compile("\\\\\\p{Punct}|&#?\\w++;");

    private LinkGrammar() {}

    /** The {@code (destination "title")} of an inline link. The parts include their delimiters. */
    public record Tail(int destinationStart, int destinationEnd, String title, int end) {}

    public static @Nullable Tail tail(CharSequence text, int at) {
        if (charAt(text, at) != '(') {
            return null;
        }
        int start = skipSpace(text, at + 1);
        int end = destination(text, start);
        if (end < 0) {
            return null;
        }
        int titleStart = skipSpace(text, end);
        int titleEnd = titleStart > end ? Math.max(titleStart, title(text, titleStart)) : titleStart;
        int close = skipSpace(text, titleEnd);
        return charAt(text, close) == ')'
                ? new Tail(start, end, text.subSequence(titleStart, titleEnd).toString(), close + 1)
                : null;
    }

    public static int destination(CharSequence text, int start) {
        if (charAt(text, start) == '<') {
            return enclosed(text, start, '>', "<\n\r");
        }
        int depth = 0;
        int at = start;
        for (char c = charAt(text, at); c > ' ' && c != 0x7F && (c != ')' || depth > 0); c = charAt(text, ++at)) {
            if (isEscape(text, at)) {
                at++;
            } else if (c == '(' && ++depth > MAX_PARENTHESES) {
                return -1;
            } else if (c == ')') {
                depth--;
            }
        }
        return depth == 0 ? at : -1;
    }

    public static int title(CharSequence text, int start) {
        char opener = charAt(text, start);
        return switch (opener) {
            case '"', '\'' -> enclosed(text, start, opener, "");
            case '(' -> enclosed(text, start, ')', "(");
            default -> -1;
        };
    }

    public static int label(CharSequence text, int start) {
        int end = charAt(text, start) == '[' ? enclosed(text, start, ']', "[") : -1;
        return end - start - 2 > MAX_LABEL ? -1 : end;
    }

    /** A whole definition, up to its last line's end. */
    public static int definition(CharSequence text, int start) {
        int label = label(text, start);
        int from = label < 0 || charAt(text, label) != ':' ? -1 : skipSpace(text, label + 1);
        int end = from < 0 ? -1 : destination(text, from);
        if (end <= from) {
            return -1;
        }
        int titleStart = skipSpace(text, end);
        int titled = titleStart > end ? lineEnd(text, title(text, titleStart)) : -1;
        return titled >= 0 ? titled : lineEnd(text, end);
    }

    /** What two labels, each with its brackets, must share to match. Null for one that is too long to be a label. */
    public static @Nullable String key(CharSequence text, int start, int end) {
        return end - start - 2 > MAX_LABEL
                ? null
                : Escaping.collapseWhitespace(text.subSequence(start + 1, end - 1), true)
                        .toLowerCase(Locale.ROOT)
                        .toUpperCase(Locale.ROOT);
    }

    /** The address that a renderer makes of a destination as it is written. */
    static String href(String destination) {
        String bare = destination.startsWith("<") ? destination.substring(1, destination.length() - 1) : destination;
        return PercentEncoding.escapeStrayPercents(unescape(bare));
    }

    /** The same with the place of each character. */
    static MappedText href(MappedText destination) {
        MappedText bare = destination.text().startsWith("<")
                ? destination.slice(1, destination.text().length() - 1)
                : destination;
        return PercentEncoding.escapeStrayPercents(bare.replace(ESCAPE, escape -> unescape(escape.group())));
    }

    static String unescape(String text) {
        boolean plain = text.indexOf('\\') < 0 && (text.indexOf('&') < 0 || text.indexOf(';') < 0);
        return plain ? text : Escaping.unescapeString(text);
    }

    public static int skipBlanks(CharSequence text, int from) {
        int at = from;
        while (charAt(text, at) == ' ' || charAt(text, at) == '\t') {
            at++;
        }
        return at;
    }

    /** Skips blanks and line ends. A paragraph has no two line ends in a row. */
    public static int skipSpace(CharSequence text, int from) {
        int at = skipBlanks(text, from);
        while (charAt(text, at) == '\n' || charAt(text, at) == '\r') {
            at = skipBlanks(text, at + 1);
        }
        return at;
    }

    static boolean isPunctuation(int c) {
        return c > ' ' && c < 0x7F && !Character.isLetterOrDigit(c);
    }

    static char charAt(CharSequence text, int at) {
        return at < text.length() ? text.charAt(at) : 0;
    }

    private static int lineEnd(CharSequence text, int from) {
        int end = from < 0 ? -1 : skipBlanks(text, from);
        return end >= 0 && "\n\r\0".indexOf(charAt(text, end)) >= 0 ? end : -1;
    }

    private static int enclosed(CharSequence text, int start, char closer, String forbidden) {
        for (int at = start + 1; at < text.length(); at++) {
            char c = text.charAt(at);
            if (isEscape(text, at)) {
                at++;
            } else if (c == closer) {
                return at + 1;
            } else if (forbidden.indexOf(c) >= 0) {
                break;
            }
        }
        return -1;
    }

    private static boolean isEscape(CharSequence text, int at) {
        return text.charAt(at) == '\\' && isPunctuation(charAt(text, at + 1));
    }
}
