package org.cmdlink.internal.host.vscode.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.internal.link.LinkFilter;
import org.cmdlink.internal.link.LinkOccurrence;
import org.cmdlink.internal.link.LinkReplacer;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.markup.ForeignLinkFinder;
import org.cmdlink.internal.markup.LinkNotation;
import org.cmdlink.internal.markup.markdown.MalformedLinkFinder;
import org.cmdlink.internal.text.ForwardSearch;
import org.cmdlink.internal.text.Limits;
import org.cmdlink.internal.text.MappedText;

/**
 * Finds the links in the text of walkthrough steps and welcome views. That text is not Markdown: a link is
 * {@code [label](destination "title")} on one line, the destination can't contain whitespace or {@code )}, and
 * backticks don't start a code span.
 *
 * <p>Mirrors {@code parseLinkedText} in {@code linkedText.ts} of VS Code 1.139.
 */
final class LinkedText {
    /** Matches a link from the end of its label on, such as {@code ](command:app.open "Open")}. */
    private static final Pattern TAIL = Pattern.compile("(?i)]\\(((?:https?://|command:|file:)[^)\\s\\u00A0\\u3000]{1,"
            + (Limits.LINK_CHARS + 1) + "}+)(?: ([\"']).{1,2000}?\\2)?\\)");

    private LinkedText() {}

    static List<LinkOccurrence> read(MappedText string, RawLink.Context context, LinkFilter linkFilter) {
        String text = string.text();
        List<LinkOccurrence> occurrences = new ArrayList<>();
        Matcher tail = TAIL.matcher(text);
        ForwardSearch closingParentheses = ForwardSearch.of(text, ")");
        int labelStart = -1;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '[' && labelStart < 0) {
                labelStart = at;
            } else if (c == ']' && labelStart >= 0 && at > labelStart + 1) {
                if (closingParentheses.next(at) >= 0
                        && tail.region(at, text.length()).lookingAt()) {
                    if (linkFilter.recognizes(tail.group(1))) {
                        RawLink rawLink = new RawLink.Destination(string.slice(tail.start(1), tail.end(1)), context);
                        occurrences.add(
                                LinkOccurrence.of(string.span(labelStart, tail.end()), rawLink, LinkReplacer.KEEP));
                    }
                    at = tail.end() - 1;
                } else if (tail.region(at + 1, text.length()).lookingAt() && linkFilter.recognizes(tail.group(1))) {
                    occurrences.add(withDoubledBracket(string, labelStart, tail, context));
                } else {
                    MalformedLinkFinder.findAfterBrackets(string, labelStart, at, linkFilter)
                            .ifPresent(occurrences::add);
                }
            }
            labelStart = c == ']' || c == '\n' ? -1 : labelStart;
        }
        occurrences.addAll(ForeignLinkFinder.find(string, LinkNotation.MARKDOWN, linkFilter, at -> true));
        return occurrences;
    }

    /** Returns the near miss for {@code [label]](command:app.open)}. A label with brackets in it is no link either. */
    private static LinkOccurrence withDoubledBracket(
            MappedText string, int labelStart, MatchResult tail, RawLink.Context context) {
        MappedText extra = string.slice(tail.start() - 1, tail.start());
        Mistake mistake = string.text().substring(labelStart + 1, tail.start()).contains("[")
                ? Mistake.malformed("a label can't have a ']' here, so this is not a link", "remove the inner brackets")
                        .at(extra)
                : Mistake.malformed("the ']' after the label is doubled, so this is not a link", "remove one")
                        .withReplacement(extra, "");
        return LinkOccurrence.nearMiss(
                string.span(labelStart, tail.end()),
                new RawLink.Destination(string.slice(tail.start(1), tail.end(1)), context),
                mistake);
    }
}
