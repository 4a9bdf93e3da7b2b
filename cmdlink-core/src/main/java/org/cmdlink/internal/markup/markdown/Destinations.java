package org.cmdlink.internal.markup.markdown;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.internal.markup.Flaw;
import org.cmdlink.internal.markup.Occurrence;
import org.cmdlink.internal.markup.Slot;
import org.cmdlink.internal.markup.Written;
import org.cmdlink.internal.text.Span;
import org.jspecify.annotations.Nullable;

/** Makes the occurrence of a Markdown destination, and notices where Markdown damages it. */
final class Destinations {
    /**
     * A Windows path with a backslash that Markdown takes for an escape. Elsewhere, and before a parenthesis or another
     * backslash, an escape is what the author meant.
     */
    private static final Pattern DRIVE = Pattern.compile("(?:[^A-Za-z0-9]|%20|%22)[A-Za-z]:\\\\");

    private static final Pattern ESCAPE = Pattern.compile("\\\\(\\p{Punct})");

    private Destinations() {}

    static Occurrence occurrence(Span link, Span destination, String written, Slot slot) {
        return new Occurrence(
                link, destination, new Written.Destination(LinkGrammar.href(written)), flaw(written), slot);
    }

    private static @Nullable Flaw flaw(String written) {
        if (written.indexOf('\\') < 0) {
            return null;
        }
        Matcher drive = DRIVE.matcher(written);
        Matcher escape =
                ESCAPE.matcher(written).region(drive.find() ? drive.end() - 1 : written.length(), written.length());
        while (escape.find()) {
            if (!"\\()\"_".contains(escape.group(1))) {
                return new Flaw(
                        Flaw.Kind.MANGLED,
                        "Markdown drops the backslash of '" + escape.group() + "' in this destination",
                        "write the backslash as %5C",
                        List.of());
            }
        }
        return null;
    }
}
