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

/** Text that code shows, be it as Markdown, as linked text or as HTML. A link that works in any of them is sound. */
public enum MessageLinkFinder {
    /** A whole message. */
    WHOLE,
    /** A string, to which the code may add at either end. */
    FRAGMENT;

    private static final String SCHEMES = "command\\h*+:|" + SettingSyntax.START;
    private static final Pattern OWN = Pattern.compile("(?i)" + SCHEMES);
    private static final Pattern START =
            Pattern.compile("(?i)(?:]\\h*+\\(\\h*+<?|\\bhref\\h*+=\\h*+([\"']))(?=" + SCHEMES + ")");
    private static final Pattern UP_TO_ARGUMENTS =
            Pattern.compile("(command:[\\w.:-]++)([? ](?:(?!]\\(|href=)[^)\\n]){0," + Limits.LINK_CHARS + "}+)");
    static final int LONGEST_LABEL = 2000;

    public List<LinkOccurrence> read(MappedText string, LinkFilter linkFilter) {
        if (!mayBeIn(string.text())) {
            return List.of();
        }
        int lastClose = string.text().lastIndexOf(')');
        return START.matcher(string.text())
                .results()
                .flatMap(start -> (start.group(1) == null
                                ? inBrackets(string, start, lastClose, linkFilter)
                                : inAttribute(string, start))
                        .stream())
                .filter(link ->
                        link.isNearMiss() || linkFilter.claims(link.rawLink().subject()))
                .filter(link -> !hasBlankId(link))
                .toList();
    }

    /** Whether a text may have such a link. It never wrongly says no. */
    static boolean mayBeIn(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        return lower.contains("command") || lower.contains("://settings/");
    }

    /** Whether only VS Code runs such an address. */
    public static boolean isOwn(String destination) {
        return OWN.matcher(destination).lookingAt();
    }

    /** Of a link whose command is only known at run time, nothing can be said. */
    public static boolean hasBlankId(LinkOccurrence link) {
        return Placeholders.containsAny(link.rawLink().subject().split("[?\\s]", 2)[0]);
    }

    /** The index of the bracket that the one at an index closes, or -1. */
    static int labelStart(String text, int close) {
        for (int at = close - 1, depth = 1; at >= Math.max(0, close - LONGEST_LABEL); at--) {
            depth += text.charAt(at) == ']' ? 1 : text.charAt(at) == '[' ? -1 : 0;
            if (depth == 0) {
                return at;
            }
        }
        return -1;
    }

    private Optional<LinkOccurrence> inBrackets(
            MappedText string, MatchResult start, int lastClose, LinkFilter linkFilter) {
        int label = labelStart(string.text(), start.start());
        int from = label < 0 ? start.start() : label;
        LinkGrammar.Tail tail = LinkGrammar.tail(string.text(), start.start() + 1);
        if (label < 0 && this == WHOLE) {
            return Optional.empty();
        } else if (tail != null) {
            int end = tail.destinationEnd() - (string.text().charAt(start.end() - 1) == '<' ? 1 : 0);
            return Optional.of(link(string.span(from, tail.end()), string.slice(start.end(), end)));
        }
        boolean cut = this == FRAGMENT && lastClose < start.end();
        return unfinished(string, from, start.end(), cut)
                .or(() -> cut ? Optional.empty() : MalformedLinkFinder.after(string, from, start.start(), linkFilter));
    }

    private Optional<LinkOccurrence> inAttribute(MappedText string, MatchResult start) {
        int close = string.text().indexOf(start.group(1), start.end());
        return close < 0
                ? unfinished(string, start.start(), start.end(), true)
                : Optional.of(link(
                        string.span(start.start(), close + 1),
                        HtmlText.unescapeAttribute(string.slice(start.end(), close))));
    }

    /** A link whose id is there, but whose end is not. */
    private static Optional<LinkOccurrence> unfinished(MappedText string, int from, int address, boolean cut) {
        Matcher link = UP_TO_ARGUMENTS
                .matcher(string.text())
                .region(address, string.text().length());
        if (!link.lookingAt() || !(cut || Placeholders.containsAny(link.group(2)))) {
            return Optional.empty();
        }
        SourceSpan rest = string.span(link.start(2) + 1, link.end());
        MappedText call = MappedText.builder(string.source())
                .append(string, address, link.end(1))
                .appendReplacement("?" + Placeholders.forSpan(rest), rest.start(), rest.end())
                .build();
        return Optional.of(link(string.span(from, link.end()), call));
    }

    private static LinkOccurrence link(SourceSpan span, MappedText address) {
        return LinkOccurrence.of(span, new RawLink.Destination(address, LinkSurface.MESSAGE), LinkReplacer.KEEP);
    }
}
