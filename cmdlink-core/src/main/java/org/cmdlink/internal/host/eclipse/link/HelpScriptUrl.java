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

/** The address {@code javascript:executeCommand("…")} of a help page, as a browser runs it. */
final class HelpScriptUrl {
    static final String SCHEME = "javascript:";
    static final String FUNCTION = "executeCommand";

    private static final Pattern CALL = Pattern.compile(
            "\\s*+(void\\s*+\\(\\s*+|void\\s++)?(?:(?:window|parent|top)\\.)*" + FUNCTION + "\\s*+\\(\\s*+");
    private static final Pattern NAME =
            Pattern.compile("\\s*+(?:void\\s*+\\(?\\s*+)?(?:(?:window|parent|top)\\.)*" + FUNCTION + "(?![\\w$])");
    private static final Pattern DROPPED = Pattern.compile("[\\t\\n\\r]");
    private static final Pattern END = Pattern.compile("(?s)\\s*+\\)\\s*+(;.*)?");
    private static final Pattern END_IN_VOID = Pattern.compile("(?s)\\s*+\\)\\s*+\\)\\s*+(;.*)?");

    private static final String FORM =
            "write javascript:executeCommand('ID(parameter=value)'), with other quotes than those around the address";

    private HelpScriptUrl() {}

    static boolean is(String href) {
        return LinkSyntax.startsWith(href, SCHEME)
                && href.contains(FUNCTION)
                && NAME.matcher(script(href)).lookingAt();
    }

    /** The string that the function gets. */
    static MappedText argument(MappedText href) throws UnparsableLinkException {
        MappedText typed = href.sliceFrom(SCHEME.length()).replace(DROPPED, unused -> "");
        MappedText placed = PercentEncoding.decode(typed).orElse(typed);
        String script = placed.text();
        Matcher call = CALL.matcher(script);
        if (!call.lookingAt()) {
            throw UnparsableLinkException.malformed(
                    placed.sliceFrom(script.indexOf(FUNCTION)),
                    "no '(' follows " + FUNCTION + ", so the script is broken",
                    FORM);
        }
        int start = call.end();
        char quote = start < script.length() ? script.charAt(start) : ' ';
        if (quote != '"' && quote != '\'') {
            throw UnparsableLinkException.malformed(
                    placed.sliceFrom(start), "the argument of " + FUNCTION + " is no string", FORM);
        }
        int end = start + 1;
        while (end < script.length() && script.charAt(end) != quote && script.charAt(end) != '\n') {
            end += script.charAt(end) == '\\' ? 2 : 1;
        }
        if (end >= script.length() || script.charAt(end) != quote) {
            throw UnparsableLinkException.malformed(
                    placed.sliceFrom(start), "the string in " + FUNCTION + " is never closed", FORM);
        }
        String rest = script.substring(end + 1);
        if (rest.stripLeading().startsWith("+")) {
            throw new UnparsableLinkException(
                    Mistake.of(Rule.UNVERIFIED, "a script puts this command together, so it can't be checked")
                            .at(placed.sliceFrom(start)));
        }
        boolean inVoid = call.group(1) != null && call.group(1).contains("(");
        if (!(inVoid ? END_IN_VOID : END).matcher(rest).matches()) {
            throw UnparsableLinkException.malformed(
                    placed.sliceFrom(end + 1),
                    "the script is broken after its string, at " + Phrases.quote(rest),
                    FORM);
        }
        return JsString.unescape(placed.slice(start + 1, end));
    }

    /** A browser drops tabs and line ends, and decodes only the escapes that are valid. */
    private static String script(String href) {
        String typed = DROPPED.matcher(href.substring(SCHEME.length())).replaceAll("");
        return PercentEncoding.decode(typed).orElse(typed);
    }
}
