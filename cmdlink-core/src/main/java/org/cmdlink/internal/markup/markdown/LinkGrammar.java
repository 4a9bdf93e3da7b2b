package org.cmdlink.internal.markup.markdown;

import com.vladsch.flexmark.util.sequence.Escaping;
import java.util.Locale;
import java.util.regex.Pattern;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.PercentEncoding;
import org.jspecify.annotations.Nullable;

/**
 * Parses the parts of a Markdown link: label, destination and title. Unless it says otherwise, a method takes the index
 * at which a part starts and returns the index after it, or -1 if no such part starts there.
 *
 * <p>Mirrors the sections "Links" and "Link reference definitions" of CommonMark 0.31.2.
 */
public final class LinkGrammar {
    /**
     * The deepest nesting of parentheses in a destination. The specification allows a limit, and the reference parsers
     * use this one. It keeps the parsing time linear.
     */
    private static final int MAX_PARENTHESES = 32;

    private static final int MAX_LABEL_LENGTH = 999;

    /** Matches a backslash escape such as {@code \(}, or a character reference such as <code>&amp;amp;</code>. */
    private static final Pattern ESCAPE = Pattern.compile("\\\\\\p{Punct}|&#?\\w++;");

    private LinkGrammar() {}

    /**
     * The {@code (destination "title")} after the label of an inline link. The destination includes any angle brackets.
     * The title includes its quotes, and is empty if there is none.
     */
    public record Tail(int destinationStart, int destinationEnd, String title, int end) {}

    /** Parses the {@code (destination "title")} at an index. Returns null if there is none. */
    public static @Nullable Tail parseTail(CharSequence text, int at) {
        if (charAt(text, at) != '(') {
            return null;
        }
        int start = skipWhitespace(text, at + 1);
        int end = destinationEnd(text, start);
        if (end < 0) {
            return null;
        }
        int titleStart = skipWhitespace(text, end);
        int titleEnd = titleStart > end ? Math.max(titleStart, titleEnd(text, titleStart)) : titleStart;
        int close = skipWhitespace(text, titleEnd);
        return charAt(text, close) == ')'
                ? new Tail(start, end, text.subSequence(titleStart, titleEnd).toString(), close + 1)
                : null;
    }

    public static int destinationEnd(CharSequence text, int start) {
        if (charAt(text, start) == '<') {
            return delimitedEnd(text, start, '>', "<\n\r");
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

    public static int titleEnd(CharSequence text, int start) {
        char opener = charAt(text, start);
        return switch (opener) {
            case '"', '\'' -> delimitedEnd(text, start, opener, "");
            case '(' -> delimitedEnd(text, start, ')', "(");
            default -> -1;
        };
    }

    public static int labelEnd(CharSequence text, int start) {
        int end = charAt(text, start) == '[' ? delimitedEnd(text, start, ']', "[") : -1;
        return end - start - 2 > MAX_LABEL_LENGTH ? -1 : end;
    }

    /** Parses a definition such as {@code [label]: url "title"}, and returns the end of its last line, or -1. */
    public static int definitionEnd(CharSequence text, int start) {
        int label = labelEnd(text, start);
        int from = label < 0 || charAt(text, label) != ':' ? -1 : skipWhitespace(text, label + 1);
        int end = from < 0 ? -1 : destinationEnd(text, from);
        if (end <= from) {
            return -1;
        }
        int titleStart = skipWhitespace(text, end);
        int endWithTitle = titleStart > end ? lineEnd(text, titleEnd(text, titleStart)) : -1;
        return endWithTitle >= 0 ? endWithTitle : lineEnd(text, end);
    }

    /**
     * Normalizes the case and whitespace of a label, so that matching labels are equal. The range includes the
     * brackets. Returns null if the text is too long to be a label.
     */
    public static @Nullable String normalizeLabel(CharSequence text, int start, int end) {
        return end - start - 2 > MAX_LABEL_LENGTH
                ? null
                : Escaping.collapseWhitespace(text.subSequence(start + 1, end - 1), true)
                        .toLowerCase(Locale.ROOT)
                        .toUpperCase(Locale.ROOT);
    }

    /**
     * Returns the URL that a renderer produces from a destination: without angle brackets, with escapes decoded, and
     * with stray percent signs encoded.
     */
    static String href(String destination) {
        String bare = destination.startsWith("<") ? destination.substring(1, destination.length() - 1) : destination;
        return PercentEncoding.escapeStrayPercents(unescape(bare));
    }

    /** Returns the URL as {@link #href(String)} does, but keeps the source position of each character. */
    static MappedText href(MappedText destination) {
        MappedText bare = destination.text().startsWith("<")
                ? destination.slice(1, destination.text().length() - 1)
                : destination;
        return PercentEncoding.escapeStrayPercents(bare.replace(ESCAPE, escape -> unescape(escape.group())));
    }

    /** Decodes backslash escapes and character references. */
    static String unescape(String text) {
        boolean plain = text.indexOf('\\') < 0 && (text.indexOf('&') < 0 || text.indexOf(';') < 0);
        return plain ? text : Escaping.unescapeString(text);
    }

    /** Returns the first index, at or after {@code from}, that is not a space or a tab. */
    public static int skipSpacesAndTabs(CharSequence text, int from) {
        int at = from;
        while (charAt(text, at) == ' ' || charAt(text, at) == '\t') {
            at++;
        }
        return at;
    }

    /**
     * Skips spaces, tabs and line breaks, and returns the next index. The specification allows only one line break
     * here, but a paragraph never has two in a row.
     */
    public static int skipWhitespace(CharSequence text, int from) {
        int at = skipSpacesAndTabs(text, from);
        while (charAt(text, at) == '\n' || charAt(text, at) == '\r') {
            at = skipSpacesAndTabs(text, at + 1);
        }
        return at;
    }

    static boolean isPunctuation(int c) {
        return c > ' ' && c < 0x7F && !Character.isLetterOrDigit(c);
    }

    /** Returns the character at an index, or 0 past the end of the text. */
    static char charAt(CharSequence text, int at) {
        return at < text.length() ? text.charAt(at) : 0;
    }

    /**
     * Returns the end of the line if only spaces and tabs remain in it. Returns -1 otherwise, or if {@code from} is
     * negative.
     */
    private static int lineEnd(CharSequence text, int from) {
        int end = from < 0 ? -1 : skipSpacesAndTabs(text, from);
        return end >= 0 && "\n\r\0".indexOf(charAt(text, end)) >= 0 ? end : -1;
    }

    /**
     * Returns the index after the first unescaped {@code closer}, or -1 if it is missing or a forbidden character comes
     * first.
     */
    private static int delimitedEnd(CharSequence text, int start, char closer, String forbidden) {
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
