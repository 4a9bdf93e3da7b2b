package org.cmdlink.internal.host.eclipse.link;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.Rule;
import org.cmdlink.internal.format.JsString;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.syntax.LinkSyntax;
import org.cmdlink.internal.syntax.NoCallException;
import org.cmdlink.internal.text.Excerpt;
import org.cmdlink.internal.text.Percent;
import org.cmdlink.internal.text.Words;

/** The address {@code javascript:executeCommand("…")} of a help page, as a browser runs it. */
final class HelpScript {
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

    private HelpScript() {}

    static boolean is(String href) {
        return LinkSyntax.startsWith(href, SCHEME)
                && href.contains(FUNCTION)
                && NAME.matcher(script(href)).lookingAt();
    }

    /** The string that the function gets. */
    static Excerpt argument(Excerpt href) throws NoCallException {
        Excerpt typed = href.from(SCHEME.length()).replace(DROPPED, unused -> "");
        Excerpt placed = Percent.decode(typed).orElse(typed);
        String script = placed.text();
        Matcher call = CALL.matcher(script);
        if (!call.lookingAt()) {
            throw NoCallException.malformed(
                    placed.from(script.indexOf(FUNCTION)),
                    "no '(' follows " + FUNCTION + ", so the script is broken",
                    FORM);
        }
        int start = call.end();
        char quote = start < script.length() ? script.charAt(start) : ' ';
        if (quote != '"' && quote != '\'') {
            throw NoCallException.malformed(placed.from(start), "the argument of " + FUNCTION + " is no string", FORM);
        }
        int end = start + 1;
        while (end < script.length() && script.charAt(end) != quote && script.charAt(end) != '\n') {
            end += script.charAt(end) == '\\' ? 2 : 1;
        }
        if (end >= script.length() || script.charAt(end) != quote) {
            throw NoCallException.malformed(placed.from(start), "the string in " + FUNCTION + " is never closed", FORM);
        }
        String rest = script.substring(end + 1);
        if (rest.stripLeading().startsWith("+")) {
            throw new NoCallException(
                    Mistake.of(Rule.UNVERIFIED, "a script puts this command together, so it can't be checked")
                            .at(placed.from(start)));
        }
        boolean inVoid = call.group(1) != null && call.group(1).contains("(");
        if (!(inVoid ? END_IN_VOID : END).matcher(rest).matches()) {
            throw NoCallException.malformed(
                    placed.from(end + 1), "the script is broken after its string, at " + Words.quote(rest), FORM);
        }
        return JsString.unescape(placed.part(start + 1, end));
    }

    /** A browser drops tabs and line ends, and decodes only the escapes that are valid. */
    private static String script(String href) {
        String typed = DROPPED.matcher(href.substring(SCHEME.length())).replaceAll("");
        return Percent.decode(typed).orElse(typed);
    }
}
