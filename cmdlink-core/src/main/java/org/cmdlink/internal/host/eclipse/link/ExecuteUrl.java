package org.cmdlink.internal.host.eclipse.link;

import java.util.List;
import org.cmdlink.internal.syntax.LinkSyntax;
import org.cmdlink.internal.syntax.UnparsableLinkException;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.PercentEncoding;
import org.cmdlink.internal.text.Phrases;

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
    static MappedText command(MappedText href, boolean raw) throws UnparsableLinkException {
        List<MappedText> pairs = pairs(href);
        MappedText value = pairs.stream()
                .filter(pair -> pair.text().startsWith(KEY))
                .reduce((first, last) -> last)
                .orElseThrow(() -> UnparsableLinkException.malformed(
                        href, "the address has no 'command', so Eclipse runs nothing", "write execute?command=ID"))
                .sliceFrom(KEY.length());
        int equals = value.text().indexOf('=');
        if (equals >= 0) {
            throw UnparsableLinkException.malformed(
                    value.slice(equals, equals + 1),
                    "Eclipse discards a command that has a raw '=' in such an address",
                    "write each = after command= as %3D");
        }
        if (raw && !value.text().chars().allMatch(c -> c < 0x80)) {
            throw UnparsableLinkException.malformed(
                    value, "Eclipse corrupts text other than ASCII in such an address", "percent-encode it as UTF-8");
        }
        return decoded(value, pairs);
    }

    /** The parts of an address's query, as they are written. */
    static List<MappedText> pairs(MappedText href) {
        List<MappedText> halves = href.split("#", 2).get(0).split("?", 2);
        return halves.size() == 1 ? List.of() : halves.get(1).split("&");
    }

    /** A value of such a query, which may ask for a second decoding. */
    static MappedText decoded(MappedText value, List<MappedText> pairs) throws UnparsableLinkException {
        MappedText once = decode(value);
        return pairs.stream().map(MappedText::text).anyMatch("decode=true"::equalsIgnoreCase) ? decode(once) : once;
    }

    private static MappedText decode(MappedText value) throws UnparsableLinkException {
        return PercentEncoding.decodeFormValue(value)
                .orElseThrow(() -> UnparsableLinkException.malformed(
                        value, "Eclipse can't decode " + Phrases.quote(value.text()), "write a percent sign as %25"));
    }
}
