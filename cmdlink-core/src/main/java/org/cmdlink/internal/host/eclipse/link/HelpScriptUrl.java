package org.cmdlink.internal.host.eclipse.link;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.Rule;
import org.cmdlink.internal.format.JsString;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.syntax.LinkSyntax;
import org.cmdlink.internal.syntax.UnparsableLinkException;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.PercentEncoding;
import org.cmdlink.internal.text.Phrases;

/**
 * Extracts the serialized command from a help page's {@code javascript:executeCommand("…")} URL, decoding it as a
 * browser does. Eclipse defines that function in {@code livehelp.js} of org.eclipse.help 3.11.200.
 */
final class HelpScriptUrl {
    static final String SCHEME = "javascript:";
    static final String FUNCTION = "executeCommand";

    /**
     * Matches a script up to its argument, such as {@code void(parent.executeCommand(}. Group 1 is the {@code void}
     * part.
     */
    private static final Pattern CALL_START = Pattern.compile(
            "\\s*+(void\\s*+\\(\\s*+|void\\s++)?(?:(?:window|parent|top)\\.)*" + FUNCTION + "\\s*+\\(\\s*+");

    /**
     * Matches a script up to the function's name, such as {@code top.executeCommand}, even if no parenthesis follows.
     */
    private static final Pattern FUNCTION_NAME =
            Pattern.compile("\\s*+(?:void\\s*+\\(?\\s*+)?(?:(?:window|parent|top)\\.)*" + FUNCTION + "(?![\\w$])");

    /** Matches the characters that a browser removes from a URL. */
    private static final Pattern TAB_OR_LINE_BREAK = Pattern.compile("[\\t\\n\\r]");

    /** Matches the rest of a script after the argument, such as {@code )} or {@code ); return false}. */
    private static final Pattern CALL_END = Pattern.compile("(?s)\\s*+\\)\\s*+(;.*)?");

    /** Matches the rest of a script that is wrapped in {@code void(…)}, such as {@code ));}. */
    private static final Pattern CALL_END_IN_VOID = Pattern.compile("(?s)\\s*+\\)\\s*+\\)\\s*+(;.*)?");

    private static final String SYNTAX_ADVICE =
            "write javascript:executeCommand('ID(parameter=value)'), with other quotes than those around the URL";

    private HelpScriptUrl() {}

    static boolean matches(String href) {
        return LinkSyntax.startsWithIgnoreCase(href, SCHEME)
                && href.contains(FUNCTION)
                && FUNCTION_NAME.matcher(decodeScript(href)).lookingAt();
    }

    /**
     * Returns the unescaped string that the script passes to {@code executeCommand}. Throws if the script is broken, or
     * if it concatenates the string at run time.
     */
    static MappedText extractCommand(MappedText href) throws UnparsableLinkException {
        MappedText encoded = href.sliceFrom(SCHEME.length()).replace(TAB_OR_LINE_BREAK, unused -> "");
        MappedText decoded = PercentEncoding.decode(encoded).orElse(encoded);
        String script = decoded.text();
        Matcher call = CALL_START.matcher(script);
        if (!call.lookingAt()) {
            throw UnparsableLinkException.malformed(
                    decoded.sliceFrom(script.indexOf(FUNCTION)),
                    "no '(' follows " + FUNCTION + ", so the script is broken",
                    SYNTAX_ADVICE);
        }
        int start = call.end();
        char quote = start < script.length() ? script.charAt(start) : ' ';
        if (quote != '"' && quote != '\'') {
            throw UnparsableLinkException.malformed(
                    decoded.sliceFrom(start), "the argument of " + FUNCTION + " is not a string", SYNTAX_ADVICE);
        }
        int end = start + 1;
        while (end < script.length() && script.charAt(end) != quote && script.charAt(end) != '\n') {
            end += script.charAt(end) == '\\' ? 2 : 1;
        }
        if (end >= script.length() || script.charAt(end) != quote) {
            throw UnparsableLinkException.malformed(
                    decoded.sliceFrom(start), "the string in " + FUNCTION + " is never closed", SYNTAX_ADVICE);
        }
        String rest = script.substring(end + 1);
        if (rest.stripLeading().startsWith("+")) {
            throw new UnparsableLinkException(
                    Mistake.of(Rule.UNVERIFIED, "a script builds this command at run time, so it can't be checked")
                            .at(decoded.sliceFrom(start)));
        }
        boolean inVoid = call.group(1) != null && call.group(1).contains("(");
        if (!(inVoid ? CALL_END_IN_VOID : CALL_END).matcher(rest).matches()) {
            throw UnparsableLinkException.malformed(
                    decoded.sliceFrom(end + 1),
                    "the script is broken after its string, at " + Phrases.quote(rest),
                    SYNTAX_ADVICE);
        }
        return JsString.unescape(decoded.slice(start + 1, end));
    }

    /**
     * Returns the script that a browser runs for a URL: without tabs and line breaks, and with only the valid percent
     * escapes decoded.
     */
    private static String decodeScript(String href) {
        String encoded =
                TAB_OR_LINE_BREAK.matcher(href.substring(SCHEME.length())).replaceAll("");
        return PercentEncoding.decode(encoded).orElse(encoded);
    }
}
