package org.cmdlink.internal.host.eclipse.link;

import java.util.List;
import org.cmdlink.internal.syntax.LinkSyntax;
import org.cmdlink.internal.syntax.NoCallException;
import org.cmdlink.internal.text.Excerpt;
import org.cmdlink.internal.text.Percent;
import org.cmdlink.internal.text.Words;

/** The addresses {@code http://org.eclipse.ui.intro/execute?command=…} of Intro, and the same of cheat sheets. */
final class ExecuteUrl {
    static final String INTRO = "http://org.eclipse.ui.intro/execute";
    static final String KEY = "command=";

    private static final String CHEAT_SHEET = "http://org.eclipse.ui.cheatsheet/execute";

    private ExecuteUrl() {}

    static boolean is(String href) {
        // An action that a bundle adds may start with the same word.
        return (LinkSyntax.startsWith(href, INTRO)
                        && (href.length() == INTRO.length()
                                || !Character.isJavaIdentifierPart(href.charAt(INTRO.length()))))
                || isOfCheatSheet(href);
    }

    static boolean isOfCheatSheet(String href) {
        return LinkSyntax.startsWith(href, CHEAT_SHEET);
    }

    /**
     * The serialized command.
     *
     * @param raw whether Eclipse gets the address as it is written, with no browser to encode it first
     */
    static Excerpt command(Excerpt href, boolean raw) throws NoCallException {
        List<Excerpt> pairs = pairs(href);
        Excerpt value = pairs.stream()
                .filter(pair -> pair.text().startsWith(KEY))
                .reduce((first, last) -> last)
                .orElseThrow(() -> NoCallException.malformed(
                        href, "the address has no 'command', so Eclipse runs nothing", "write execute?command=ID"))
                .from(KEY.length());
        int equals = value.text().indexOf('=');
        if (equals >= 0) {
            throw NoCallException.malformed(
                    value.part(equals, equals + 1),
                    "Eclipse discards a command that has a raw '=' in such an address",
                    "write each = after command= as %3D");
        }
        if (raw && !value.text().chars().allMatch(c -> c < 0x80)) {
            throw NoCallException.malformed(
                    value, "Eclipse corrupts text other than ASCII in such an address", "percent-encode it as UTF-8");
        }
        return decoded(value, pairs);
    }

    /** The parts of an address's query, as they are written. */
    static List<Excerpt> pairs(Excerpt href) {
        List<Excerpt> halves = href.split("#", 2).get(0).split("?", 2);
        return halves.size() == 1 ? List.of() : halves.get(1).split("&");
    }

    /** A value of such a query, which may ask for a second decoding. */
    static Excerpt decoded(Excerpt value, List<Excerpt> pairs) throws NoCallException {
        Excerpt once = decode(value);
        return pairs.stream().map(Excerpt::text).anyMatch("decode=true"::equalsIgnoreCase) ? decode(once) : once;
    }

    private static Excerpt decode(Excerpt value) throws NoCallException {
        return Percent.decodeFormValue(value)
                .orElseThrow(() -> NoCallException.malformed(
                        value, "Eclipse can't decode " + Words.quote(value.text()), "write a percent sign as %25"));
    }
}
