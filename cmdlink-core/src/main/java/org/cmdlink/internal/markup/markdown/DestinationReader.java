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

/**
 * Creates the occurrence for a Markdown link's destination, and reports a backslash that Markdown would drop from a
 * Windows path. For example, {@code path=C:\work\.config} is rendered as {@code path=C:\work.config}.
 */
final class DestinationReader {
    /**
     * Matches the start of a Windows path, such as {@code =C:\}. Only a backslash from there on can be a path separator
     * that Markdown mistakes for an escape.
     */
    private static final Pattern DRIVE = Pattern.compile("(?:[^A-Za-z0-9]|%20|%22)[A-Za-z]:\\\\");

    private static final Pattern ESCAPE = Pattern.compile("\\\\(\\p{Punct})");

    private DestinationReader() {}

    static LinkOccurrence createOccurrence(SourceSpan link, MappedText destination, LinkReplacer replacer) {
        return LinkOccurrence.of(link, new RawLink.Destination(LinkGrammar.href(destination)), replacer)
                .withMistake(findDroppedBackslash(destination));
    }

    private static @Nullable Mistake findDroppedBackslash(MappedText destination) {
        String rawText = destination.text();
        if (rawText.indexOf('\\') < 0) {
            return null;
        }
        Matcher drive = DRIVE.matcher(rawText);
        Matcher escape =
                ESCAPE.matcher(rawText).region(drive.find() ? drive.end() - 1 : rawText.length(), rawText.length());
        while (escape.find()) {
            // Before one of these characters, the author probably did intend an escape.
            if (!"\\()\"_".contains(escape.group(1))) {
                return Mistake.of(
                                Rule.MANGLED_LINK,
                                "Markdown drops the backslash of '" + escape.group() + "' in this URL")
                        .withAdvice("write the backslash as %5C")
                        .at(destination.span(escape.start(), escape.end()));
            }
        }
        return null;
    }
}
