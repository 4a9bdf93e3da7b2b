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

/** Recognizes {@code [label](destination)} that was meant as a command link but is text, here and in manifests. */
public final class MalformedLinkFinder {
    private static final int LONGEST_SCHEME = 40;
    private static final Pattern SPACED_COLON = Pattern.compile("^([A-Za-z][\\w+.-]*+)[ \\t\\u00A0]*+:[ \\t\\u00A0]*+");
    private static final Pattern SPACED_QUERY = Pattern.compile("^([^\\s?]++)[ \\t]++\\?");

    private static final Pattern SCRIPT_LINK = Pattern.compile(
            "(?is)<!--.*?(?:-->|\\z)|<(pre|code|script|textarea)\\b.*?(?:</\\1>|\\z)|(?:\\[[^\\[\\]]*+)?]\\(<?(javascript:[^\\r\\n<\\[]*+)");

    private MalformedLinkFinder() {}

    /**
     * Looks at what follows a pair of brackets that did not become a link.
     *
     * @param start the index of the {@code [}
     * @param labelEnd the index of the {@code ]}
     */
    public static Optional<LinkOccurrence> after(
            MappedText mappedText, int start, int labelEnd, LinkFilter linkFilter) {
        String text = mappedText.text();
        int open = LinkGrammar.skipBlanks(text, labelEnd + 1);
        if (!text.startsWith("(", open)) {
            return Optional.empty();
        }
        int end = destinationEnd(text, open + 1);
        String written = text.substring(open + 1, end);
        String meant = closeUp(written.strip());
        if (!linkFilter.claims(LinkGrammar.unescape(meant))) {
            return Optional.empty();
        }
        boolean closed = text.startsWith(")", end);
        SourceSpan gap = mappedText.span(labelEnd + 1, open);
        SourceSpan destination = mappedText.span(open + 1, end);
        Mistake mistake;
        if (!closed) {
            mistake = unclosed(
                    destination, written, (end == text.length() || text.charAt(end) < ' ') && !closesLater(text, end));
        } else if (open > labelEnd + 1) {
            mistake = Mistake.malformed("a space between ']' and '(' keeps this from being a link", "remove the space")
                    .at(gap)
                    .withRepair(gap.replaceWith(""));
        } else if (written.chars().anyMatch(Character::isWhitespace)) {
            mistake = spaced(destination, written, meant);
        } else {
            return Optional.empty();
        }
        return Optional.of(LinkOccurrence.nearMiss(
                mappedText.span(start, closed ? end + 1 : end),
                new RawLink.Destination(mappedText.slice(open + 1, end).decodedAs(meant)),
                mistake.at(destination)));
    }

    /** The Markdown links to scripts in a block of HTML, where Markdown is not rendered. Nobody means those as text. */
    static List<LinkOccurrence> inHtml(MappedText html, LinkFilter linkFilter) {
        return !html.text().contains("](")
                ? List.of()
                : SCRIPT_LINK
                        .matcher(html.text())
                        .results()
                        .filter(link -> link.group(2) != null && linkFilter.claims(link.group(2)))
                        .map(link -> LinkOccurrence.nearMiss(
                                html.span(link.start(), link.end()),
                                new RawLink.Destination(html.slice(link.start(2), link.end(2))),
                                Mistake.malformed(
                                        "Markdown is not rendered inside a block of HTML, so this is no link",
                                        "write <a href>, or put blank lines around the text")))
                        .toList();
    }

    /** Removes the spaces that translators put around the scheme's colon and before the query. */
    static String closeUp(String destination) {
        if (destination.indexOf(' ') < 0 && destination.indexOf('\t') < 0 && destination.indexOf('\u00A0') < 0) {
            return destination;
        }
        return SPACED_QUERY
                .matcher(SPACED_COLON.matcher(destination).replaceFirst("$1:"))
                .replaceFirst("$1?");
    }

    /** Whether the blank at an index may be one of those around the colon of a destination's scheme. */
    static boolean isBesideColon(String text, int destinationStart, int at) {
        int next = LinkGrammar.skipBlanks(text, at);
        int previous = at;
        while (previous > destinationStart && text.charAt(previous - 1) <= ' ') {
            previous--;
        }
        return next > at
                && next - destinationStart < LONGEST_SCHEME
                && (text.startsWith(":", next) || text.startsWith(":", previous - 1));
    }

    private static Mistake spaced(SourceSpan destination, String written, String meant) {
        String message = "a space in the destination keeps this from being a link";
        if (meant.chars().anyMatch(Character::isWhitespace)
                || !destination.text().equals(written)) {
            return Mistake.malformed(message, "write a space in a value as %20");
        }
        return Mistake.malformed(message, "remove the space").withRepair(destination.replaceWith(meant));
    }

    private static Mistake unclosed(SourceSpan destination, String written, boolean endsLine) {
        String message = "the destination lacks its closing ')', so this is no link";
        String advice = "close it, and write any parenthesis in a value as %28 or %29";
        boolean certain = endsLine
                && written.chars().noneMatch(c -> c <= ' ' || c == '(')
                && Character.isLetterOrDigit(written.charAt(written.length() - 1));
        Mistake mistake = Mistake.malformed(message, advice);
        return certain ? mistake.withRepair(Edit.insert(destination.end(), ")")) : mistake;
    }

    /** Whether a destination was wrapped, and has its parenthesis in a later line. */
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

    /** The closing parenthesis, or else the end of the line or of the next link's label. */
    private static int destinationEnd(String text, int from) {
        int depth = 0;
        for (int at = from; at < text.length(); at++) {
            char c = text.charAt(at);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (depth < 0
                    || c == '\n'
                    || c == '\r'
                    || (c == ']' && text.startsWith("(", LinkGrammar.skipBlanks(text, at + 1)))) {
                return at;
            }
        }
        return text.length();
    }
}
