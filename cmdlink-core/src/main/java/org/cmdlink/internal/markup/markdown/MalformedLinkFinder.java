package org.cmdlink.internal.markup.markdown;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cmdlink.internal.link.LinkFilter;
import org.cmdlink.internal.link.LinkOccurrence;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.Limits;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.SourceSpan;

/**
 * Finds text that was meant as a Markdown command link but is not rendered as one, such as
 * {@code [Open] (cmd:app.open)} or {@code [Open](cmd:app.open}. It is used both for Markdown and for the strings in
 * manifests.
 */
public final class MalformedLinkFinder {
    private static final int MAX_SCHEME_LENGTH = 40;

    /** Matches a scheme and any spaces around its colon, as in {@code command : app.open}. */
    private static final Pattern SPACED_COLON = Pattern.compile("^([A-Za-z][\\w+.-]*+)[ \\t\\u00A0]*+:[ \\t\\u00A0]*+");

    /** Matches a URL up to a question mark that has spaces before it, as in {@code command:app.open ?}. */
    private static final Pattern SPACED_QUERY = Pattern.compile("^([^\\s?]++)[ \\t]++\\?");

    /**
     * Matches a link such as {@code [Run](javascript:run())}, with the URL in group 2. It also matches comments and
     * code elements, without group 2, so that the links inside them are skipped.
     */
    private static final Pattern SCRIPT_LINK = Pattern.compile(
            "(?is)<!--.*?(?:-->|\\z)|<(pre|code|script|textarea)\\b.*?(?:</\\1>|\\z)|(?:\\[[^\\[\\]]*+)?]\\(<?(javascript:[^\\r\\n<\\[]*+)");

    private MalformedLinkFinder() {}

    /**
     * Checks the text after a pair of brackets that did not become a link. Returns a near miss if that text was meant
     * as the destination of a command link, and empty otherwise.
     *
     * @param start the index of the {@code [}
     * @param labelEnd the index of the {@code ]}
     */
    public static Optional<LinkOccurrence> findAfterBrackets(
            MappedText mappedText, int start, int labelEnd, LinkFilter linkFilter) {
        String text = mappedText.text();
        int open = LinkGrammar.skipSpacesAndTabs(text, labelEnd + 1);
        if (!text.startsWith("(", open)) {
            return Optional.empty();
        }
        int end = destinationEnd(text, open + 1);
        String rawText = text.substring(open + 1, end);
        String intended = removeStraySpaces(rawText.strip());
        if (!linkFilter.recognizes(LinkGrammar.unescape(intended))) {
            return Optional.empty();
        }
        boolean closed = text.startsWith(")", end);
        SourceSpan gap = mappedText.span(labelEnd + 1, open);
        SourceSpan destination = mappedText.span(open + 1, end);
        Mistake mistake;
        if (!closed) {
            mistake = unclosedMistake(
                    destination, rawText, (end == text.length() || text.charAt(end) < ' ') && !closesLater(text, end));
        } else if (open > labelEnd + 1) {
            mistake = Mistake.malformed("a space between ']' and '(' keeps this from being a link", "remove the space")
                    .at(gap)
                    .withRepair(gap.replaceWith(""));
        } else if (rawText.chars().anyMatch(Character::isWhitespace)) {
            mistake = spaceMistake(destination, rawText, intended);
        } else {
            return Optional.empty();
        }
        return Optional.of(LinkOccurrence.nearMiss(
                mappedText.span(start, closed ? end + 1 : end),
                new RawLink.Destination(mappedText.slice(open + 1, end).decodedAs(intended)),
                mistake.at(destination)));
    }

    /**
     * Returns a near miss for each Markdown link to a {@code javascript:} URL in an HTML block. Markdown is not
     * rendered there, and nobody intends such a link as text.
     */
    static List<LinkOccurrence> findInHtmlBlock(MappedText html, LinkFilter linkFilter) {
        return !html.text().contains("](")
                ? List.of()
                : SCRIPT_LINK
                        .matcher(html.text())
                        .results()
                        .filter(link -> link.group(2) != null && linkFilter.recognizes(link.group(2)))
                        .map(link -> LinkOccurrence.nearMiss(
                                html.span(link.start(), link.end()),
                                new RawLink.Destination(html.slice(link.start(2), link.end(2))),
                                Mistake.malformed(
                                        "Markdown is not rendered inside a block of HTML, so this is not a link",
                                        "write <a href>, or put blank lines around the text")))
                        .toList();
    }

    /** Removes the spaces that translators put around the scheme's colon and before the query. */
    static String removeStraySpaces(String destination) {
        if (destination.indexOf(' ') < 0 && destination.indexOf('\t') < 0 && destination.indexOf('\u00A0') < 0) {
            return destination;
        }
        return SPACED_QUERY
                .matcher(SPACED_COLON.matcher(destination).replaceFirst("$1:"))
                .replaceFirst("$1?");
    }

    /** Returns whether the whitespace at an index may be next to the colon of the destination's scheme. */
    static boolean isBesideColon(String text, int destinationStart, int at) {
        int next = LinkGrammar.skipSpacesAndTabs(text, at);
        int previous = at;
        while (previous > destinationStart && text.charAt(previous - 1) <= ' ') {
            previous--;
        }
        return next > at
                && next - destinationStart < MAX_SCHEME_LENGTH
                && (text.startsWith(":", next) || text.startsWith(":", previous - 1));
    }

    private static Mistake spaceMistake(SourceSpan destination, String rawText, String intended) {
        String message = "a space in the URL keeps this from being a link";
        if (intended.chars().anyMatch(Character::isWhitespace)
                || !destination.text().equals(rawText)) {
            return Mistake.malformed(message, "write a space in a value as %20");
        }
        return Mistake.malformed(message, "remove the space").withRepair(destination.replaceWith(intended));
    }

    private static Mistake unclosedMistake(SourceSpan destination, String rawText, boolean endsLine) {
        String message = "the URL lacks its closing ')', so this is not a link";
        String advice = "close it, and write any parenthesis in a value as %28 or %29";
        boolean unambiguous = endsLine
                && rawText.chars().noneMatch(c -> c <= ' ' || c == '(')
                && Character.isLetterOrDigit(rawText.charAt(rawText.length() - 1));
        Mistake mistake = Mistake.malformed(message, advice);
        return unambiguous ? mistake.withRepair(Edit.insert(destination.end(), ")")) : mistake;
    }

    /** Returns whether the destination was wrapped, so that its closing parenthesis is on a later line. */
    private static boolean closesLater(String text, int lineEnd) {
        int end = lineEnd;
        while (end < text.length() && text.charAt(end) < ' ') {
            end = destinationEnd(text, end + 1);
            if (end - lineEnd > Limits.LINK_CHARS) {
                return false;
            }
        }
        return text.startsWith(")", end);
    }

    /**
     * Returns the index of the closing parenthesis, or of the end of the line or the next link's {@code ]} if that
     * comes first.
     */
    private static int destinationEnd(String text, int from) {
        int depth = 0;
        for (int at = from; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '(') {
                depth++;
            } else if (c == ')') {
                depth--;
            }
            if (depth < 0
                    || c == '\n'
                    || c == '\r'
                    || (c == ']' && text.startsWith("(", LinkGrammar.skipSpacesAndTabs(text, at + 1)))) {
                return at;
            }
        }
        return text.length();
    }
}
