package org.cmdlink.internal.host.eclipse.link;

import java.util.List;
import org.cmdlink.internal.syntax.LinkSyntax;
import org.cmdlink.internal.syntax.UnparsableLinkException;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.PercentEncoding;
import org.cmdlink.internal.text.Phrases;

/**
 * Extracts the serialized command from {@code http://org.eclipse.ui.intro/execute?command=…}, and from the equivalent
 * URL of cheat sheets, whose host is {@code org.eclipse.ui.cheatsheet}.
 *
 * <p>Mirrors {@code IntroURLParser.getQueryParameters} and {@code IntroURL.getParameter} in org.eclipse.ui.intro
 * 3.7.500, and {@code CheatSheetHyperlinkActionFactory} in org.eclipse.ui.cheatsheets 3.9.200.
 */
final class ExecuteUrl {
    static final String INTRO_URL = "http://org.eclipse.ui.intro/execute";
    static final String COMMAND_KEY = "command=";

    private static final String CHEAT_SHEET_URL = "http://org.eclipse.ui.cheatsheet/execute";

    private ExecuteUrl() {}

    static boolean matches(String href) {
        // The name of a custom action may also start with 'execute', as in 'executeAll'.
        return (LinkSyntax.startsWithIgnoreCase(href, INTRO_URL)
                        && (href.length() == INTRO_URL.length()
                                || !Character.isJavaIdentifierPart(href.charAt(INTRO_URL.length()))))
                || isCheatSheetUrl(href);
    }

    static boolean isCheatSheetUrl(String href) {
        return LinkSyntax.startsWithIgnoreCase(href, CHEAT_SHEET_URL);
    }

    /**
     * Returns the decoded value of the last {@code command} parameter. Throws if Eclipse would discard or corrupt it.
     *
     * @param raw whether Eclipse receives the URL as it is written, without a browser that percent-encodes it first
     */
    static MappedText extractCommand(MappedText href, boolean raw) throws UnparsableLinkException {
        List<MappedText> pairs = queryPairs(href);
        MappedText value = pairs.stream()
                .filter(pair -> pair.text().startsWith(COMMAND_KEY))
                .reduce((first, last) -> last)
                .orElseThrow(() -> UnparsableLinkException.malformed(
                        href, "the URL has no 'command', so Eclipse runs nothing", "write execute?command=ID"))
                .sliceFrom(COMMAND_KEY.length());
        int equals = value.text().indexOf('=');
        if (equals >= 0) {
            throw UnparsableLinkException.malformed(
                    value.slice(equals, equals + 1),
                    "Eclipse discards a command that has a raw '=' in this kind of URL",
                    "write each = after command= as %3D");
        }
        if (raw && !value.text().chars().allMatch(c -> c < 0x80)) {
            throw UnparsableLinkException.malformed(
                    value, "Eclipse corrupts text other than ASCII in this kind of URL", "percent-encode it as UTF-8");
        }
        return decodeQueryValue(value, pairs);
    }

    /** Returns the {@code key=value} pairs of a URL's query, without decoding them. */
    static List<MappedText> queryPairs(MappedText href) {
        List<MappedText> pathAndQuery = href.split("#", 2).get(0).split("?", 2);
        return pathAndQuery.size() == 1 ? List.of() : pathAndQuery.get(1).split("&");
    }

    /** Decodes a query value, and decodes it a second time if {@code pairs} contains {@code decode=true}. */
    static MappedText decodeQueryValue(MappedText value, List<MappedText> pairs) throws UnparsableLinkException {
        MappedText once = decode(value);
        return pairs.stream().map(MappedText::text).anyMatch("decode=true"::equalsIgnoreCase) ? decode(once) : once;
    }

    private static MappedText decode(MappedText value) throws UnparsableLinkException {
        return PercentEncoding.decodeFormValue(value)
                .orElseThrow(() -> UnparsableLinkException.malformed(
                        value, "Eclipse can't decode " + Phrases.quote(value.text()), "write a percent sign as %25"));
    }
}
