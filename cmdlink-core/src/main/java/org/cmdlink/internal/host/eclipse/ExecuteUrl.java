package org.cmdlink.internal.host.eclipse;

import java.util.List;
import org.cmdlink.internal.syntax.LinkSyntax;
import org.cmdlink.internal.syntax.NoCallException;
import org.cmdlink.internal.text.Percent;
import org.cmdlink.internal.text.Words;

/** The addresses {@code http://org.eclipse.ui.intro/execute?command=…} of Intro, and the same of cheat sheets. */
final class ExecuteUrl {
    static final String INTRO = "http://org.eclipse.ui.intro/execute";
    static final String KEY = "command=";

    private static final String CHEAT_SHEET = "http://org.eclipse.ui.cheatsheet/execute";

    private ExecuteUrl() {}

    static boolean is(String href) {
        return LinkSyntax.startsWith(href, INTRO) || isOfCheatSheet(href);
    }

    static boolean isOfCheatSheet(String href) {
        return LinkSyntax.startsWith(href, CHEAT_SHEET);
    }

    /**
     * The serialized command.
     *
     * @param raw whether Eclipse gets the address as it is written, with no browser to encode it first
     */
    static String command(String href, boolean raw) throws NoCallException {
        String[] halves = href.split("#", 2)[0].split("\\?", 2);
        List<String> pairs = halves.length == 1 ? List.of() : List.of(halves[1].split("&", -1));
        String value = pairs.stream()
                .filter(pair -> pair.startsWith(KEY))
                .reduce((first, last) -> last)
                .orElseThrow(() -> NoCallException.malformed(
                        "the address has no 'command', so Eclipse runs nothing", "write execute?command=ID"))
                .substring(KEY.length());
        if (value.contains("=")) {
            throw NoCallException.malformed(
                    "Eclipse discards a command that has a raw '=' in such an address",
                    "write each = after command= as %3D");
        }
        if (raw && !value.chars().allMatch(c -> c < 0x80)) {
            throw NoCallException.malformed(
                    "Eclipse corrupts text other than ASCII in such an address", "percent-encode it as UTF-8");
        }
        String once = decode(value);
        return pairs.stream().anyMatch("decode=true"::equalsIgnoreCase) ? decode(once) : once;
    }

    private static String decode(String value) throws NoCallException {
        return Percent.decodeStrictly(value.replace('+', ' '))
                .orElseThrow(() -> NoCallException.malformed(
                        "Eclipse can't decode " + Words.quote(value), "write a percent sign as %25"));
    }
}
