package org.cmdlink.internal.markup.markdown;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.Rule;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.link.Occurrence;
import org.cmdlink.internal.link.Slot;
import org.cmdlink.internal.link.Written;
import org.cmdlink.internal.text.Excerpt;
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

    static Occurrence occurrence(Span link, Excerpt destination, Slot slot) {
        return Occurrence.of(link, new Written.Destination(LinkGrammar.href(destination)), slot)
                .with(mistake(destination));
    }

    private static @Nullable Mistake mistake(Excerpt destination) {
        String written = destination.text();
        if (written.indexOf('\\') < 0) {
            return null;
        }
        Matcher drive = DRIVE.matcher(written);
        Matcher escape =
                ESCAPE.matcher(written).region(drive.find() ? drive.end() - 1 : written.length(), written.length());
        while (escape.find()) {
            if (!"\\()\"_".contains(escape.group(1))) {
                return Mistake.of(
                                Rule.MANGLED_LINK,
                                "Markdown drops the backslash of '" + escape.group() + "' in this destination")
                        .advising("write the backslash as %5C")
                        .at(destination.span(escape.start(), escape.end()));
            }
        }
        return null;
    }
}
