package org.cmdlink.internal.markup;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.cmdlink.internal.link.LinkFilter;
import org.cmdlink.internal.link.LinkOccurrence;
import org.cmdlink.internal.link.LinkReplacer;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.link.RawLink.Argument;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.SourceSpan;
import org.jspecify.annotations.Nullable;

/**
 * Parses bracket links such as {@code [=fileref /setup.py]_} in the raw text of one paragraph. The syntax is the same
 * in every text markup. The markup reader only decides whether a {@code [=} is in prose rather than in code.
 */
public final class BracketLexer {
    public static final String OPENER = "[=";

    /** Matches what must be decoded in a value: an escape such as {@code \]}, a quote, or a line break. */
    private static final Pattern ENCODED_IN_VALUE = Pattern.compile("\\\\([\"\\\\\\]])|\"|\\r\\n?|\\n");

    private final MappedText mappedText;
    private final String text;
    private final LinkFilter linkFilter;

    // The quotes that a failed search for the closing bracket has passed, by whether it was inside quotes when it
    // reached them. A later search that reaches one in the same state fails too, so it can stop. This keeps the time
    // linear.
    private final BitSet deadEndsInQuotes = new BitSet();
    private final BitSet deadEndsOutside = new BitSet();

    /**
     * A bracket link, or a near miss such as {@code [=fileref /setup.py]} without its underscore.
     *
     * @param end the index after the link; for a near miss, the index after the part that certainly belongs to it
     * @param error what is missing from a near miss, or null for a complete link
     */
    public record Match(
            int start,
            int end,
            SourceSpan span,
            RawLink.Bracket rawLink,
            @Nullable SyntaxError error) {
        /** Converts this match to an occurrence. A near miss is never rewritten, so it ignores the replacer. */
        public LinkOccurrence toOccurrence(LinkReplacer replacer) {
            return error == null
                    ? LinkOccurrence.of(span, rawLink, replacer)
                    : LinkOccurrence.nearMiss(span, rawLink, mistake(error));
        }

        public String name() {
            return rawLink.name().text();
        }

        private Mistake mistake(SyntaxError error) {
            String link = "the link to '" + name() + "'";
            return switch (error) {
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

    /** The syntax error that keeps a near miss from being a link. */
    public enum SyntaxError {
        NO_UNDERSCORE,
        NO_BRACKET,
        OPEN_QUOTE
    }

    public BracketLexer(MappedText mappedText, LinkFilter linkFilter) {
        this.mappedText = mappedText;
        text = mappedText.text();
        this.linkFilter = linkFilter;
    }

    /** Parses the link or near miss that starts at an index. Returns null if the text there is neither. */
    public @Nullable Match match(int start) {
        if (!linkFilter.allowsBracketLinks() || !opensLink(start)) {
            return null;
        }
        int nameEnd = start + OPENER.length();
        while (nameEnd < text.length() && !endsName(text.charAt(nameEnd))) {
            nameEnd++;
        }
        MappedText name = mappedText.slice(start + OPENER.length(), nameEnd);
        int close = text.startsWith("[", nameEnd) ? -1 : findClosingBracket(nameEnd);
        if (close >= 0 && text.startsWith("]_", close)) {
            return newMatch(start, close + 2, new RawLink.Bracket(name, readArguments(nameEnd, close)), null);
        }
        // [=name](url) and [=name][label] are ordinary Markdown links.
        if (!linkFilter.declaresCommand(name.text()) || text.startsWith("](", close) || text.startsWith("][", close)) {
            return null;
        }
        RawLink.Bracket intended = new RawLink.Bracket(name, List.of());
        if (close >= 0) {
            return newMatch(start, close + 1, intended, SyntaxError.NO_UNDERSCORE);
        }
        return newMatch(
                start, nameEnd, intended, hasUnclosedQuote(nameEnd) ? SyntaxError.OPEN_QUOTE : SyntaxError.NO_BRACKET);
    }

    private Match newMatch(int start, int end, RawLink.Bracket rawLink, @Nullable SyntaxError error) {
        return new Match(start, end, mappedText.span(start, end), rawLink, error);
    }

    /**
     * Returns whether {@code [=} and the start of a name are at an index, and not directly after a word or a backslash.
     */
    private boolean opensLink(int start) {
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

    /** Returns whether a character is whitespace, including the no-break spaces that word processors insert. */
    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }

    /**
     * Returns the index of the first {@code ]} that is neither quoted nor escaped, or -1 if the text ends or another
     * link starts before it.
     */
    private int findClosingBracket(int from) {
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
            } else if (!quoted && c == '[' && opensLink(i)) {
                break;
            }
        }
        for (int i = 0; i < quotes.size(); i++) {
            (i % 2 == 0 ? deadEndsOutside : deadEndsInQuotes).set(quotes.get(i));
        }
        return -1;
    }

    /** Returns whether an odd number of unescaped quotes comes before the next bracket. */
    private boolean hasUnclosedQuote(int from) {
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

    private List<Argument> readArguments(int from, int to) {
        List<Argument> words = new ArrayList<>();
        int at = from;
        while (at < to) {
            at = isSpace(text.charAt(at)) ? at + 1 : readArgument(at, to, words);
        }
        return words;
    }

    /** Parses one {@code value} or {@code name=value}, adds it to {@code words}, and returns the index after it. */
    private int readArgument(int from, int to, List<Argument> words) {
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
        MappedText value = mappedText.slice(start, at).replace(ENCODED_IN_VALUE, BracketLexer::decode);
        words.add(new Argument(named ? mappedText.slice(from, nameEnd) : null, value));
        return at;
    }

    /** Returns the text that a match of {@link #ENCODED_IN_VALUE} stands for. */
    private static String decode(MatchResult match) {
        if (match.group(1) != null) {
            return match.group(1);
        }
        // A line break becomes a space, so that rewrapping a paragraph does not change a value.
        return match.group().equals("\"") ? "" : " ";
    }

    private static boolean isNamePart(char c, boolean first) {
        return Character.isLetter(c) || c == '_' || (!first && (Character.isDigit(c) || c == '.' || c == '-'));
    }

    private boolean isEscape(int at) {
        return text.charAt(at) == '\\' && at + 1 < text.length() && "\"\\]".indexOf(text.charAt(at + 1)) >= 0;
    }
}
