package org.cmdlink.internal.markup.markdown;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.Rule;
import org.cmdlink.internal.link.LinkOccurrence;
import org.cmdlink.internal.link.LinkReplacer;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.SourceSpan;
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

    static LinkOccurrence occurrence(SourceSpan link, MappedText destination, LinkReplacer replacer) {
        return LinkOccurrence.of(link, new RawLink.Destination(LinkGrammar.href(destination)), replacer)
                .withMistake(mistake(destination));
    }

    private static @Nullable Mistake mistake(MappedText destination) {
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
                        .withAdvice("write the backslash as %5C")
                        .at(destination.span(escape.start(), escape.end()));
            }
        }
        return null;
    }
}
