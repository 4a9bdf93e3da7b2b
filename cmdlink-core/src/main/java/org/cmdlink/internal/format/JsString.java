package org.cmdlink.internal.format;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.cmdlink.internal.text.MappedText;

/** The escapes of JavaScript's strings. */
public final class JsString {
    private static final Pattern ESCAPE = Pattern.compile(
            "(?s)\\\\(?:u(\\p{XDigit}{4})|x(\\p{XDigit}{2})|u\\{(\\p{XDigit}{1,5})}|(\\r\\n?|\\n)|(.))");
    private static final int LINE_END = 4;
    private static final int OTHER = 5;

    private JsString() {}

    /** Takes what stands between the quotes. */
    public static MappedText unescape(MappedText written) {
        return written.text().indexOf('\\') < 0 ? written : written.replace(ESCAPE, JsString::character);
    }

    private static String character(MatchResult escape) {
        String other = escape.group(OTHER);
        if (escape.group(LINE_END) != null) {
            return "";
        } else if (other == null) {
            return Character.toString(Integer.parseInt(escape.group().replaceAll("^\\\\[ux]\\{?|}", ""), 16));
        }
        int control = "nrtbfv0".indexOf(other);
        return control < 0 ? other : "\n\r\t\b\f\u000B\0".substring(control, control + 1);
    }
}
