package org.cmdlink.internal.markup.rst;

import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.internal.link.LinkOccurrence;
import org.cmdlink.internal.link.LinkReplacer;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.markup.BracketLexer;
import org.cmdlink.internal.markup.ForeignLinkFinder;
import org.cmdlink.internal.markup.LinkNotation;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.SourceSpan;

/**
 * Records the command links in the inline markup that {@link RstInlineReader} finds: {@code [=name]_},
 * {@code `label <url>`_} and standalone URLs. Mirrors {@code Inliner.phrase_ref} and {@code Inliner.standalone_uri} in
 * docutils 0.19.
 */
final class InlineLinkCollector {
    private static final Pattern SCHEME = Pattern.compile("[a-zA-Z][a-zA-Z0-9.+-]*+:.", Pattern.DOTALL);

    /**
     * Matches a standalone URL, such as {@code https://example.org/a?b}. docutils links one only if it knows the
     * scheme, and these are the known schemes that hosts use.
     */
    private static final Pattern STANDALONE_URL =
            Pattern.compile("(?:https?|javascript):[-\\w.!~*'()\\[\\];/:@&=+$,%?#]++");

    private final RstDocument document;
    private final MappedText mappedText;
    private final String text;
    private final WidthConstraint constraint;
    private final boolean prose;

    InlineLinkCollector(RstDocument document, MappedText mappedText, WidthConstraint constraint, boolean prose) {
        this.document = document;
        this.mappedText = mappedText;
        this.constraint = constraint;
        this.prose = prose;
        text = mappedText.text();
    }

    void addBracketLink(BracketLexer.Match match) {
        if (match.error() == null || prose) {
            document.add(match.toOccurrence(wholeLinkReplacer(match.start(), match.end())), constraint);
        }
    }

    /**
     * Records text in backquotes if it is a command link, such as {@code `Open <cmd:app.open>`_}, or a near miss of
     * one.
     *
     * @param start the index of the opening backquote
     * @param close the index of the closing backquote
     * @param end the index after any underscores that follow
     */
    void addPhrase(int start, int close, int end) {
        int open = embeddedUrlStart(start, close);
        String rawUrl = open < 0 ? "" : text.substring(open + 1, close - 1);
        String href = RstUrls.unescape(rawUrl);
        boolean alias = rawUrl.endsWith("_")
                && !rawUrl.endsWith("\\_")
                && !SCHEME.matcher(rawUrl).lookingAt();
        if (alias || !document.linkFilter().recognizes(href)) {
            return;
        }
        SourceSpan span = mappedText.span(start, end);
        RawLink rawLink = new RawLink.Destination(RstUrls.unescape(mappedText.slice(open + 1, close - 1)));
        if (open > start + 1 && text.charAt(open - 1) > ' ') {
            if (prose && end > close + 1) {
                Mistake mistake = Mistake.malformed(
                                "without a space before its '<', this is not a link", "put one there")
                        .at(mappedText.span(open, open + 1))
                        .withRepair(Edit.insert(mappedText.sourceStart(open), " "));
                document.add(LinkOccurrence.nearMiss(span, rawLink, mistake), constraint);
            }
        } else if (end > close + 1) {
            SourceSpan urlSpan = mappedText.span(open + 1, close - 1);
            LinkReplacer replacer = new RstLinkWriter(document.definitions(), mappedText.slice(start, end), constraint)
                    .forPhrase(text.substring(start + 1, open).strip(), urlSpan, end == close + 2);
            document.add(LinkOccurrence.of(span, rawLink, replacer), constraint);
        } else if (prose) {
            Mistake mistake = Mistake.malformed("without an underscore after it, this is not a link", "end it with >`_")
                    .at(mappedText.span(close, end))
                    .withRepair(Edit.insert(span.end(), "_"));
            document.add(LinkOccurrence.nearMiss(span, rawLink, mistake), constraint);
        }
    }

    /** Records the standalone URLs that are command links in a range of text without markup. */
    void addStandaloneUrls(int from, int to) {
        for (Matcher found = STANDALONE_URL.matcher(text).region(from, to); found.find(); ) {
            int start = found.start();
            int end = found.end();
            while (end > start && !isUrlEnd(end, to)) {
                end--;
            }
            String href = text.substring(start, end);
            if ((start == from || InlineMarkupBoundaries.mayPrecede(text.charAt(start - 1)))
                    && document.linkFilter().recognizes(href)) {
                SourceSpan span = mappedText.span(start, end);
                document.add(
                        LinkOccurrence.of(
                                span,
                                new RawLink.Destination(mappedText.slice(start, end)),
                                wholeLinkReplacer(start, end)),
                        constraint);
            }
        }
    }

    /**
     * Returns whether a standalone URL may end at an index. A sentence's final period, for example, is not part of it.
     */
    private boolean isUrlEnd(int end, int limit) {
        char last = text.charAt(end - 1);
        char next = end < limit ? text.charAt(end) : ' ';
        return (Character.isLetterOrDigit(last) || "_~*/=+".indexOf(last) >= 0 || next == '>')
                && InlineMarkupBoundaries.mayFollow(next);
    }

    /** Returns the index of the {@code <} in {@code `label <url>`}, or -1 if the phrase has no embedded URL. */
    private int embeddedUrlStart(int start, int close) {
        if (text.charAt(close - 1) != '>' || text.charAt(close - 2) <= ' ' || text.charAt(close - 2) == '\\') {
            return -1;
        }
        for (int at = close - 2; at > start; at--) {
            char c = text.charAt(at);
            if ((c == '<' || c == '>') && text.charAt(at - 1) != '\\') {

                return c == '<' && text.charAt(at + 1) > ' ' ? at : -1;
            }
        }
        return -1;
    }

    private LinkReplacer wholeLinkReplacer(int start, int end) {
        return new RstLinkWriter(document.definitions(), mappedText.slice(start, end), constraint)
                .forWholeLink(
                        start > 0 && !InlineMarkupBoundaries.mayPrecede(text.charAt(start - 1)),
                        end < text.length() && !InlineMarkupBoundaries.mayFollow(text.charAt(end)));
    }

    /** Adds the links that are written in another markup's notation, at indexes that are not inline markup. */
    void addForeignLinks(BitSet plainText) {
        if (prose) {
            ForeignLinkFinder.find(mappedText, LinkNotation.RST, document.linkFilter(), plainText::get)
                    .forEach(link -> document.add(link, constraint));
        }
    }
}
