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

/** Finds the links that would be read as such once a command is declared. */
final class DormantLinkFinder implements LinkFilter {
    private static final Pattern SCHEME = Pattern.compile(":[\\p{L}_][\\w.-]*+(?::.*)?");
    private static final List<String> SIGNS = List.of(BracketLexer.OPENER, "](:", "<:", "++:");

    private DormantLinkFinder() {}

    static boolean mayBeIn(byte[] bytes, Markup markup) {
        return markup.mayHoldLinks(bytes, new DormantLinkFinder());
    }

    static boolean in(Source source, Markup markup, ReadContext context) {
        return SIGNS.stream()
                        .anyMatch(sign -> ForwardSearch.of(source.text(), sign).next(0) >= 0)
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
    public boolean brackets() {
        return true;
    }

    @Override
    public boolean claims(String destination) {
        return SCHEME.matcher(destination).lookingAt();
    }
}
