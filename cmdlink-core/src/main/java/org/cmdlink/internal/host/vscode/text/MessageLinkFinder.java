package org.cmdlink.internal.host.vscode.text;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.internal.host.vscode.link.LinkSurface;
import org.cmdlink.internal.host.vscode.link.SettingSyntax;
import org.cmdlink.internal.link.LinkFilter;
import org.cmdlink.internal.link.LinkOccurrence;
import org.cmdlink.internal.link.LinkReplacer;
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.markup.markdown.LinkGrammar;
import org.cmdlink.internal.markup.markdown.MalformedLinkFinder;
import org.cmdlink.internal.text.HtmlText;
import org.cmdlink.internal.text.Limits;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.Placeholders;
import org.cmdlink.internal.text.SourceSpan;

/**
 * Finds the links in a message that an extension's code displays. The code may render it as Markdown, as
 * {@link LinkedText} or as HTML, so a link is valid if it works in any of them.
 */
public enum MessageLinkFinder {
    /** Reads a complete message. */
    WHOLE,
    /** Reads a string literal, to which the code may add text at either end. */
    FRAGMENT;

    private static final String SCHEMES = "command\\h*+:|" + SettingSyntax.URL_PREFIX_REGEX;
    private static final Pattern VSCODE_URL = Pattern.compile("(?i)" + SCHEMES);

    /** Matches the {@code ](} or {@code href="} before a VS Code URL. Group 1 is the quote, if there is one. */
    private static final Pattern LINK_START =
            Pattern.compile("(?i)(?:]\\h*+\\(\\h*+<?|\\bhref\\h*+=\\h*+([\"']))(?=" + SCHEMES + ")");

    /** Matches {@code command:app.open?%5B} and the like. Group 1 ends after the id, and group 2 is the rest. */
    private static final Pattern ID_AND_REST =
            Pattern.compile("(command:[\\w.:-]++)([? ](?:(?!]\\(|href=)[^)\\n]){0," + Limits.LINK_CHARS + "}+)");

    static final int MAX_LABEL_LENGTH = 2000;

    public List<LinkOccurrence> read(MappedText string, LinkFilter linkFilter) {
        if (!mayContainLink(string.text())) {
            return List.of();
        }
        int lastClose = string.text().lastIndexOf(')');
        return LINK_START
                .matcher(string.text())
                .results()
                .flatMap(start -> (start.group(1) == null
                                ? readBracketLink(string, start, lastClose, linkFilter)
                                : readHrefLink(string, start))
                        .stream())
                .filter(link -> link.isNearMiss()
                        || linkFilter.recognizes(link.rawLink().subject()))
                // The reader of source code counts the links whose id is a placeholder.
                .filter(link -> this == FRAGMENT || !hasPlaceholderId(link))
                .toList();
    }

    /** Returns whether a text may contain a link. This quick test has false positives, but no false negatives. */
    static boolean mayContainLink(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        return lower.contains("command") || lower.contains("://settings/");
    }

    /** Returns whether a URL starts with {@code command:} or {@code vscode://settings/}. */
    public static boolean isVsCodeUrl(String destination) {
        return VSCODE_URL.matcher(destination).lookingAt();
    }

    /** Returns whether a link's command id is only known at run time, so that the link can't be checked. */
    public static boolean hasPlaceholderId(LinkOccurrence link) {
        return Placeholders.containsAny(link.rawLink().subject().split("[?\\s]", 2)[0]);
    }

    /**
     * Returns the index of the {@code [} that matches the {@code ]} at {@code close}, or -1 if there is none nearby.
     */
    static int labelStart(String text, int close) {
        for (int at = close - 1, depth = 1; at >= Math.max(0, close - MAX_LABEL_LENGTH); at--) {
            if (text.charAt(at) == ']') {
                depth++;
            } else if (text.charAt(at) == '[') {
                depth--;
            }
            if (depth == 0) {
                return at;
            }
        }
        return -1;
    }

    private Optional<LinkOccurrence> readBracketLink(
            MappedText string, MatchResult start, int lastClose, LinkFilter linkFilter) {
        int label = labelStart(string.text(), start.start());
        int from = label < 0 ? start.start() : label;
        LinkGrammar.Tail tail = LinkGrammar.parseTail(string.text(), start.start() + 1);
        if (label < 0 && this == WHOLE) {
            return Optional.empty();
        } else if (tail != null) {
            int end = tail.destinationEnd() - (string.text().charAt(start.end() - 1) == '<' ? 1 : 0);
            return Optional.of(link(string.span(from, tail.end()), string.slice(start.end(), end)));
        }
        boolean truncated = this == FRAGMENT && lastClose < start.end();
        return readUnfinishedLink(string, from, start.end(), truncated)
                .or(() -> truncated
                        ? Optional.empty()
                        : MalformedLinkFinder.findAfterBrackets(string, from, start.start(), linkFilter));
    }

    private Optional<LinkOccurrence> readHrefLink(MappedText string, MatchResult start) {
        int close = string.text().indexOf(start.group(1), start.end());
        return close < 0
                ? readUnfinishedLink(string, start.start(), start.end(), true)
                : Optional.of(link(
                        string.span(start.start(), close + 1),
                        HtmlText.unescapeAttribute(string.slice(start.end(), close))));
    }

    /**
     * Reads a link that has a complete id but no end, and replaces its arguments with a placeholder. Returns empty
     * unless the end may be added at run time, because the string is truncated or has a placeholder after the id.
     */
    private static Optional<LinkOccurrence> readUnfinishedLink(
            MappedText string, int from, int urlStart, boolean truncated) {
        Matcher link = ID_AND_REST
                .matcher(string.text())
                .region(urlStart, string.text().length());
        if (!link.lookingAt() || !(truncated || Placeholders.containsAny(link.group(2)))) {
            return Optional.empty();
        }
        SourceSpan rest = string.span(link.start(2) + 1, link.end());
        MappedText call = MappedText.builder(string.source())
                .append(string, urlStart, link.end(1))
                .appendReplacement("?" + Placeholders.forSpan(rest), rest.start(), rest.end())
                .build();
        return Optional.of(link(string.span(from, link.end()), call));
    }

    private static LinkOccurrence link(SourceSpan span, MappedText url) {
        return LinkOccurrence.of(span, new RawLink.Destination(url, LinkSurface.MESSAGE), LinkReplacer.KEEP);
    }
}
