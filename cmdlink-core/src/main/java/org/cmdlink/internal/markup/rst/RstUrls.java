package org.cmdlink.internal.markup.rst;

import java.util.regex.Pattern;
import org.cmdlink.internal.text.MappedText;

/**
 * Unescapes and escapes the URLs of hyperlink targets and embedded URIs. Unescaping mirrors the URL handling of
 * {@code Inliner.phrase_ref} and {@code Body.parse_target} in docutils 0.19.
 */
final class RstUrls {
    /** Matches an asterisk, which could start emphasis, or a final underscore. */
    private static final Pattern NEEDS_ESCAPE = Pattern.compile("[*]|_$");

    private static final Pattern ESCAPE_OR_WHITESPACE = Pattern.compile("(?s)\\\\.|\\p{javaWhitespace}");

    private RstUrls() {}

    /**
     * Returns the URL that the source text stands for. Whitespace is removed, so that a URL can wrap across lines, and
     * a backslash keeps the character after it: {@code a b\ c} becomes {@code ab c}.
     */
    static String unescape(String rawUrl) {
        StringBuilder url = new StringBuilder(rawUrl.length());
        for (int i = 0; i < rawUrl.length(); i++) {
            char c = rawUrl.charAt(i);
            if (c == '\\' && i + 1 < rawUrl.length()) {
                url.append(rawUrl.charAt(++i) == '\n' ? ' ' : rawUrl.charAt(i));
            } else if (!Character.isWhitespace(c)) {
                url.append(c);
            }
        }
        return url.toString();
    }

    /** Unescapes a URL like {@link #unescape(String)}, but keeps the source position of each character. */
    static MappedText unescape(MappedText rawUrl) {
        return rawUrl.replace(ESCAPE_OR_WHITESPACE, match -> unescape(match.group()));
    }

    /** Escapes asterisks and a final underscore, which would turn the URL into a reference to another target. */
    static String escape(String href) {
        return NEEDS_ESCAPE.matcher(href).replaceAll("\\\\$0");
    }
}
