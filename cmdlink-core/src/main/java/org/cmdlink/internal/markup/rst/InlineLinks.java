package org.cmdlink.internal.markup.rst;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.internal.link.LinkOccurrence;
import org.cmdlink.internal.link.LinkReplacer;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.markup.BracketLexer;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.SourceSpan;

/** Makes occurrences of the inline markup that holds a command link. */
final class InlineLinks {
    private static final Pattern SCHEME = Pattern.compile("[a-zA-Z][a-zA-Z0-9.+-]*+:.", Pattern.DOTALL);

    /** docutils links a bare address only if it knows the scheme. These are the ones that hosts use. */
    private static final Pattern STANDALONE =
            Pattern.compile("(?:https?|javascript):[-\\w.!~*'()\\[\\];/:@&=+$,%?#]++");

    private final Document document;
    private final MappedText mappedText;
    private final String text;
    private final WidthConstraint room;
    private final boolean prose;

    InlineLinks(Document document, MappedText mappedText, WidthConstraint room, boolean prose) {
        this.document = document;
        this.mappedText = mappedText;
        this.room = room;
        this.prose = prose;
        text = mappedText.text();
    }

    void add(BracketLexer.Match match) {
        if (match.gap() == null || prose) {
            document.add(match.occurrence(whole(match.start(), match.end())), room);
        }
    }

    /** Takes text in backquotes, which is a link if it ends in {@code <address>} and underscores follow. */
    void addPhrase(int start, int close, int end) {
        int open = addressStart(start, close);
        String typed = open < 0 ? "" : text.substring(open + 1, close - 1);
        String href = Addresses.joined(typed);
        boolean alias = typed.endsWith("_")
                && !typed.endsWith("\\_")
                && !SCHEME.matcher(typed).lookingAt();
        if (alias || !document.linkFilter().claims(href)) {
            return;
        }
        SourceSpan span = mappedText.span(start, end);
        RawLink written = new RawLink.Destination(Addresses.joined(mappedText.slice(open + 1, close - 1)));
        if (open > start + 1 && text.charAt(open - 1) > ' ') {
            if (prose && end > close + 1) {
                Mistake mistake = Mistake.malformed("without a space before its '<', this is no link", "put one there")
                        .at(mappedText.span(open, open + 1))
                        .withRepair(Edit.insert(mappedText.sourceStart(open), " "));
                document.add(LinkOccurrence.nearMiss(span, written, mistake), room);
            }
        } else if (end > close + 1) {
            SourceSpan address = mappedText.span(open + 1, close - 1);
            LinkReplacer replacer = new RstLinkWriter(document.appendix(), mappedText.slice(start, end), room)
                    .phrase(text.substring(start + 1, open).strip(), address, end == close + 2);
            document.add(LinkOccurrence.of(span, written, replacer), room);
        } else if (prose) {
            Mistake mistake = Mistake.malformed("without an underscore after it, this is no link", "end it with >`_")
                    .at(mappedText.span(close, end))
                    .withRepair(Edit.insert(span.end(), "_"));
            document.add(LinkOccurrence.nearMiss(span, written, mistake), room);
        }
    }

    /** Takes text without markup. */
    void addStandalone(int from, int to) {
        for (Matcher found = STANDALONE.matcher(text).region(from, to); found.find(); ) {
            int start = found.start();
            int end = found.end();
            while (end > start && !isAddressEnd(end, to)) {
                end--;
            }
            String href = text.substring(start, end);
            if ((start == from || Boundaries.mayPrecede(text.charAt(start - 1)))
                    && document.linkFilter().claims(href)) {
                SourceSpan span = mappedText.span(start, end);
                document.add(
                        LinkOccurrence.of(
                                span, new RawLink.Destination(mappedText.slice(start, end)), whole(start, end)),
                        room);
            }
        }
    }

    private boolean isAddressEnd(int end, int limit) {
        char last = text.charAt(end - 1);
        char next = end < limit ? text.charAt(end) : ' ';
        return (Character.isLetterOrDigit(last) || "_~*/=+".indexOf(last) >= 0 || next == '>')
                && Boundaries.mayFollow(next);
    }

    /** The index of the {@code <} of an embedded address, or -1. */
    private int addressStart(int start, int close) {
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

    private LinkReplacer whole(int start, int end) {
        return new RstLinkWriter(document.appendix(), mappedText.slice(start, end), room)
                .whole(
                        start > 0 && !Boundaries.mayPrecede(text.charAt(start - 1)),
                        end < text.length() && !Boundaries.mayFollow(text.charAt(end)));
    }
}
