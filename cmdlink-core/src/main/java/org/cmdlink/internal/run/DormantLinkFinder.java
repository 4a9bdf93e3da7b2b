package org.cmdlink.internal.run;

import java.util.List;
import java.util.regex.Pattern;
import org.cmdlink.internal.link.LinkFilter;
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.markup.BracketLexer;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.ReadContext;
import org.cmdlink.internal.text.ForwardSearch;
import org.cmdlink.internal.text.Source;

/**
 * Detects dormant links: text such as {@code [=name]_} or a link to {@code :name:value}, which is not a command link
 * only because the project declares no command. {@code verify} uses this to point out a missing catalog.
 */
final class DormantLinkFinder implements LinkFilter {
    /** Matches a destination such as {@code :app.open} or {@code :app.open:a.txt}. */
    private static final Pattern SCHEME = Pattern.compile(":[\\p{L}_][\\w.-]*+(?::.*)?");
    /** A document is only parsed for dormant links if it contains one of these strings. */
    private static final List<String> MARKERS = List.of(BracketLexer.OPENER, "](:", "<:", "++:");

    private DormantLinkFinder() {}

    static boolean existsIn(Source source, Markup markup, ReadContext context) {
        return MARKERS.stream()
                        .anyMatch(marker ->
                                ForwardSearch.of(source.text(), marker).next(0) >= 0)
                && markup
                        .read(
                                source,
                                new ReadContext(
                                        new DormantLinkFinder(), context.includeResolver(), context.attributes()))
                        .occurrences()
                        .stream()
                        .anyMatch(link -> link.rawLink() instanceof RawLink.Bracket
                                || SCHEME.matcher(link.rawLink().subject()).matches());
    }

    @Override
    public boolean allowsBracketLinks() {
        return true;
    }

    @Override
    public boolean recognizes(String destination) {
        return SCHEME.matcher(destination).lookingAt();
    }
}
