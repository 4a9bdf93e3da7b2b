package org.cmdlink.internal.text;

import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.jsoup.parser.Parser;

/** Writes users' text into HTML and XML so that it stays text. */
public final class HtmlText {
    public static final String PAGE_END = "</body>\n</html>\n";
    /** HTML's own special characters, and those that would end a cell or a passthrough in a markup around it. */
    private static final String SPECIAL_IN_ATTRIBUTE = "&<>\"'[]{}|\\`+$";

    /** With the character after it, which decides whether one without a semicolon counts. */
    private static final Pattern REFERENCE = Pattern.compile("&#?\\w++[;=]?");

    private HtmlText() {}

    public static String text(String text) {
        return escape(text, c -> c == '&' || c == '<' || c == '>' || c == '"');
    }

    /** An attribute's value in printable ASCII, for either quote, also where the HTML stands in another markup. */
    public static String attribute(String value) {
        return escape(value, c -> c < ' ' || c > '~' || SPECIAL_IN_ATTRIBUTE.indexOf(c) >= 0);
    }

    /** All of a page in UTF-8 before its body's content. The title is text, and the rest of the head HTML. */
    public static String pageStart(String title, String head) {
        return "<!DOCTYPE html>\n<html>\n<head>\n<meta charset=\"utf-8\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                + "<title>" + text(title) + "</title>\n" + head + "</head>\n<body>\n";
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

    /** Writes the chosen code points as character references. */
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
