package org.cmdlink.internal.format;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.cmdlink.internal.text.MappedText;

/** Decodes the escapes in JavaScript string literals. */
public final class JsString {
    /**
     * Matches an escape: a Unicode escape with four digits or with braces, {@code \xE9}, a line continuation, or a
     * backslash and any other character.
     */
    private static final Pattern ESCAPE = Pattern.compile(
            "(?s)\\\\(?:u(\\p{XDigit}{4})|x(\\p{XDigit}{2})|u\\{(\\p{XDigit}{1,5})}|(\\r\\n?|\\n)|(.))");

    private static final int LINE_END_GROUP = 4;
    private static final int OTHER_GROUP = 5;

    private JsString() {}

    /** Decodes the text between the quotes of a string literal. */
    public static MappedText unescape(MappedText literal) {
        return literal.text().indexOf('\\') < 0 ? literal : literal.replace(ESCAPE, JsString::decodeEscape);
    }

    private static String decodeEscape(MatchResult escape) {
        String other = escape.group(OTHER_GROUP);
        if (escape.group(LINE_END_GROUP) != null) {
            return "";
        } else if (other == null) {
            return Character.toString(Integer.parseInt(escape.group().replaceAll("^\\\\[ux]\\{?|}", ""), 16));
        }
        int control = "nrtbfv0".indexOf(other);
        return control < 0 ? other : "\n\r\t\b\f\u000B\0".substring(control, control + 1);
    }
}
