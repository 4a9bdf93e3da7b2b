package org.cmdlink.internal.markup;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.cmdlink.internal.markup.Written.Word;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.Excerpt;
import org.cmdlink.internal.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code [=name words]_} from the raw text of one paragraph. It is the same in every text markup; the markup
 * only decides whether a {@code [=} stands in prose.
 */
public final class BracketLexer {
    public static final String OPENER = "[=";

    private final String text;
    private final Interest interest;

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
            Written.Bracket written,
            @Nullable Fault fault) {
        /** The occurrence of this match, if {@code paragraph} holds the text that was read. A near miss ignores the slot. */
        public Occurrence occurrence(Excerpt paragraph, Slot slot) {
            return occurrence(paragraph.span(start, end), slot);
        }

        public Occurrence occurrence(Span span, Slot slot) {
            return fault == null
                    ? Occurrence.of(span, span, written, slot)
                    : Occurrence.flawed(span, written, flaw(fault, span));
        }

        private Flaw flaw(Fault fault, Span span) {
            String link = "the link to '" + written.name() + "'";
            return switch (fault) {
                case NO_UNDERSCORE ->
                    Flaw.nearMiss(link + " lacks its closing '_'", "end it with ']_'", Edit.insert(span.end(), "_"));
                case NO_BRACKET -> Flaw.nearMiss(link + " is never closed", "end it with ']_'");
                case OPEN_QUOTE ->
                    Flaw.nearMiss(
                            link + " has an unclosed quote", "close the quote, or write \\\" for a quote in a value");
            };
        }
    }

    /** What keeps a near miss from being a link. */
    public enum Fault {
        NO_UNDERSCORE,
        NO_BRACKET,
        OPEN_QUOTE
    }

    public BracketLexer(String text, Interest interest) {
        this.text = text;
        this.interest = interest;
    }

    /** Reads what starts at an index, or gives null if that is plain text. */
    public @Nullable Match match(int start) {
        if (!interest.brackets() || !opens(start)) {
            return null;
        }
        int nameEnd = start + OPENER.length();
        while (nameEnd < text.length() && !endsName(text.charAt(nameEnd))) {
            nameEnd++;
        }
        String name = text.substring(start + OPENER.length(), nameEnd);
        int close = text.startsWith("[", nameEnd) ? -1 : closingBracket(nameEnd);
        if (close >= 0 && text.startsWith("]_", close)) {
            return new Match(start, close + 2, new Written.Bracket(name, words(nameEnd, close)), null);
        }
        // [=name](address) and [=name][label] are links of Markdown's own.
        if (!interest.declares(name) || text.startsWith("](", close) || text.startsWith("][", close)) {
            return null;
        }
        Written.Bracket meant = new Written.Bracket(name, List.of());
        if (close >= 0) {
            return new Match(start, close + 1, meant, Fault.NO_UNDERSCORE);
        }
        return new Match(start, nameEnd, meant, quoteFollows(nameEnd) ? Fault.OPEN_QUOTE : Fault.NO_BRACKET);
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
        StringBuilder value = new StringBuilder();
        boolean quoted = false;
        int at = named ? nameEnd + 1 : from;
        for (; at < to && (quoted || !isSpace(text.charAt(at))); at++) {
            char c = text.charAt(at);
            if (isEscape(at)) {
                value.append(text.charAt(++at));
            } else if (c == '"') {
                quoted = !quoted;
            } else if (!text.startsWith("\r\n", at)) {
                // Wrapping a paragraph must not change a value.
                value.append(c == '\n' || c == '\r' ? ' ' : c);
            }
        }
        words.add(new Word(named ? text.substring(from, nameEnd) : null, value.toString()));
        return at;
    }

    private static boolean isNamePart(char c, boolean first) {
        return Character.isLetter(c) || c == '_' || (!first && (Character.isDigit(c) || c == '.' || c == '-'));
    }

    private boolean isEscape(int at) {
        return text.charAt(at) == '\\' && at + 1 < text.length() && "\"\\]".indexOf(text.charAt(at + 1)) >= 0;
    }
}
