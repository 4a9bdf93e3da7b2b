package org.cmdlink.internal.markup;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import org.cmdlink.internal.link.LinkFilter;
import org.cmdlink.internal.link.LinkOccurrence;
import org.cmdlink.internal.link.LinkReplacer;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.link.RawLink.Word;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.SourceSpan;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code [=name words]_} from the raw text of one paragraph. It is the same in every text markup; the markup
 * only decides whether a {@code [=} stands in prose.
 */
public final class BracketLexer {
    public static final String OPENER = "[=";

    private static final Pattern NOT_IN_VALUE = Pattern.compile("\\\\([\"\\\\\\]])|\"|\\r\\n?|\\n");

    private final MappedText mappedText;
    private final String text;
    private final LinkFilter linkFilter;

    // Once a search has run off the end, later ones in the same state will too. This keeps a paragraph linear.
    private final BitSet deadEndsInQuotes = new BitSet();
    private final BitSet deadEndsOutside = new BitSet();

    /**
     * A bracket link, or a near miss of one.
     *
     * @param end the index after the link; for a near miss, after the part that is sure to belong to it
     */
    public record Match(
            int start,
            int end,
            SourceSpan span,
            RawLink.Bracket written,
            @Nullable Gap gap) {
        /** A near miss ignores the slot. */
        public LinkOccurrence occurrence(LinkReplacer replacer) {
            return gap == null
                    ? LinkOccurrence.of(span, written, replacer)
                    : LinkOccurrence.nearMiss(span, written, mistake(gap));
        }

        public String name() {
            return written.name().text();
        }

        private Mistake mistake(Gap found) {
            String link = "the link to '" + name() + "'";
            return switch (found) {
                case NO_UNDERSCORE ->
                    Mistake.malformed(link + " lacks its closing '_'", "end it with ']_'")
                            .at(span.source().span(span.end() - 1, span.end()))
                            .withRepair(Edit.insert(span.end(), "_"));
                case NO_BRACKET -> Mistake.malformed(link + " is never closed", "end it with ']_'");
                case OPEN_QUOTE ->
                    Mistake.malformed(
                            link + " has an unclosed quote", "close the quote, or write \\\" for a quote in a value");
            };
        }
    }

    /** What keeps a near miss from being a link. */
    public enum Gap {
        NO_UNDERSCORE,
        NO_BRACKET,
        OPEN_QUOTE
    }

    public BracketLexer(MappedText mappedText, LinkFilter linkFilter) {
        this.mappedText = mappedText;
        text = mappedText.text();
        this.linkFilter = linkFilter;
    }

    /** Reads what starts at an index, or gives null if that is plain text. */
    public @Nullable Match match(int start) {
        if (!linkFilter.brackets() || !opens(start)) {
            return null;
        }
        int nameEnd = start + OPENER.length();
        while (nameEnd < text.length() && !endsName(text.charAt(nameEnd))) {
            nameEnd++;
        }
        MappedText name = mappedText.slice(start + OPENER.length(), nameEnd);
        int close = text.startsWith("[", nameEnd) ? -1 : closingBracket(nameEnd);
        if (close >= 0 && text.startsWith("]_", close)) {
            return match(start, close + 2, new RawLink.Bracket(name, words(nameEnd, close)), null);
        }
        // [=name](address) and [=name][label] are links of Markdown's own.
        if (!linkFilter.declares(name.text()) || text.startsWith("](", close) || text.startsWith("][", close)) {
            return null;
        }
        RawLink.Bracket meant = new RawLink.Bracket(name, List.of());
        if (close >= 0) {
            return match(start, close + 1, meant, Gap.NO_UNDERSCORE);
        }
        return match(start, nameEnd, meant, quoteFollows(nameEnd) ? Gap.OPEN_QUOTE : Gap.NO_BRACKET);
    }

    private Match match(int start, int end, RawLink.Bracket written, @Nullable Gap gap) {
        return new Match(start, end, mappedText.span(start, end), written, gap);
    }

    private boolean opens(int start) {
        int name = start + OPENER.length();
        if (!text.startsWith(OPENER, start) || name == text.length()) {
            return false;
        }
        int before = start == 0 ? ' ' : text.codePointBefore(start);
        return !(Character.isLetterOrDigit(before) || before == '_' || before == '\\')
                && (Character.isLetter(text.codePointAt(name)) || text.charAt(name) == '_');
    }

    private static boolean endsName(char c) {
        return isSpace(c) || c == ']' || c == '[' || c == '"';
    }

    /** The no-break spaces that word processors put in count too. */
    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }

    /** The first {@code ]} that is neither quoted nor escaped, or -1 if the text ends or another link starts first. */
    private int closingBracket(int from) {
        List<Integer> quotes = new ArrayList<>();
        boolean quoted = false;
        for (int i = from; i < text.length(); i++) {
            char c = text.charAt(i);
            if (isEscape(i)) {
                i++;
            } else if (c == '"') {
                if ((quoted ? deadEndsInQuotes : deadEndsOutside).get(i)) {
                    break;
                }
                quotes.add(i);
                quoted = !quoted;
            } else if (!quoted && c == ']') {
                return i;
            } else if (!quoted && c == '[' && opens(i)) {
                break;
            }
        }
        for (int i = 0; i < quotes.size(); i++) {
            (i % 2 == 0 ? deadEndsOutside : deadEndsInQuotes).set(quotes.get(i));
        }
        return -1;
    }

    /** Whether an odd number of quotes stands before the next bracket. */
    private boolean quoteFollows(int from) {
        boolean quoted = false;
        for (int i = from; i < text.length() && text.charAt(i) != ']' && text.charAt(i) != '['; i++) {
            if (isEscape(i)) {
                i++;
            } else if (text.charAt(i) == '"') {
                quoted = !quoted;
            }
        }
        return quoted;
    }

    private List<Word> words(int from, int to) {
        List<Word> words = new ArrayList<>();
        int at = from;
        while (at < to) {
            at = isSpace(text.charAt(at)) ? at + 1 : readWord(at, to, words);
        }
        return words;
    }

    private int readWord(int from, int to, List<Word> words) {
        int nameEnd = from;
        while (nameEnd < to && isNamePart(text.charAt(nameEnd), nameEnd == from)) {
            nameEnd++;
        }
        boolean named = nameEnd > from && text.charAt(nameEnd) == '=';
        int start = named ? nameEnd + 1 : from;
        int at = start;
        for (boolean quoted = false; at < to && (quoted || !isSpace(text.charAt(at))); at += isEscape(at) ? 2 : 1) {
            quoted ^= text.charAt(at) == '"';
        }
        // Wrapping a paragraph must not change a value.
        MappedText value = mappedText
                .slice(start, at)
                .replace(
                        NOT_IN_VALUE,
                        mark -> mark.group(1) != null
                                ? mark.group(1)
                                : mark.group().equals("\"") ? "" : " ");
        words.add(new Word(named ? mappedText.slice(from, nameEnd) : null, value));
        return at;
    }

    private static boolean isNamePart(char c, boolean first) {
        return Character.isLetter(c) || c == '_' || (!first && (Character.isDigit(c) || c == '.' || c == '-'));
    }

    private boolean isEscape(int at) {
        return text.charAt(at) == '\\' && at + 1 < text.length() && "\"\\]".indexOf(text.charAt(at + 1)) >= 0;
    }
}
