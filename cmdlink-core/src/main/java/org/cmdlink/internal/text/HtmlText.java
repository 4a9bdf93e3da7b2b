package org.cmdlink.internal.text;

import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.jsoup.parser.Parser;

/** Escapes and unescapes text for HTML and XML, and writes the start and end of an HTML page. */
public final class HtmlText {
    public static final String PAGE_END = "</body>\n</html>\n";
    /** HTML's special characters, and those that would end a table cell or a passthrough in the enclosing markup. */
    private static final String SPECIAL_IN_ATTRIBUTE = "&<>\"'[]{}|\\`+$";

    /**
     * Matches a character reference such as <code>&amp;amp;</code>. It includes a following {@code =}, which keeps a named
     * reference without a semicolon from being decoded.
     */
    private static final Pattern REFERENCE = Pattern.compile("&#?\\w++[;=]?");

    private HtmlText() {}

    public static String escapeText(String text) {
        return escape(text, c -> c == '&' || c == '<' || c == '>' || c == '"');
    }

    /**
     * Escapes an attribute value to printable ASCII. The result is safe in single or double quotes, even if the HTML is
     * embedded in another markup.
     */
    public static String escapeAttribute(String value) {
        return escape(value, c -> c < ' ' || c > '~' || SPECIAL_IN_ATTRIBUTE.indexOf(c) >= 0);
    }

    /**
     * Returns the start of a UTF-8 page, up to and including {@code <body>}. The title is plain text, and {@code head}
     * is HTML.
     */
    public static String pageStart(String title, String head) {
        return "<!DOCTYPE html>\n<html>\n<head>\n<meta charset=\"utf-8\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                + "<title>" + escapeText(title) + "</title>\n" + head + "</head>\n<body>\n";
    }

    /** Decodes character references as a browser does in an attribute's value. */
    public static String unescapeAttribute(String value) {
        return value.indexOf('&') < 0 ? value : Parser.unescapeEntities(value, true);
    }

    public static MappedText unescapeAttribute(MappedText value) {
        return value.text().indexOf('&') < 0
                ? value
                : value.replace(REFERENCE, reference -> unescapeAttribute(reference.group()));
    }

    /** Replaces the code points that {@code special} accepts with character references. */
    public static String escape(String text, IntPredicate special) {
        StringBuilder escaped = new StringBuilder(text.length());
        text.codePoints().forEach(c -> {
            if (special.test(c)) {
                escaped.append(reference(c));
            } else {
                escaped.appendCodePoint(c);
            }
        });
        return escaped.toString();
    }

    private static String reference(int c) {
        return switch (c) {
            case '&' -> "&amp;";
            case '<' -> "&lt;";
            case '>' -> "&gt;";
            case '"' -> "&quot;";
            default -> "&#" + c + ";";
        };
    }
}
