package org.cmdlink.internal.host.vscode.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.internal.link.LinkFilter;
import org.cmdlink.internal.link.LinkOccurrence;
import org.cmdlink.internal.link.LinkReplacer;
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.markup.markdown.MalformedLinkFinder;
import org.cmdlink.internal.text.ForwardSearch;
import org.cmdlink.internal.text.Limits;
import org.cmdlink.internal.text.MappedText;

/**
 * The text of walkthrough steps and welcome views. It is not Markdown: a link is {@code [label](destination "title")}
 * on one line, the destination has no white space and no {@code )}, and backquotes hide nothing.
 */
final class LinkedText {
    private static final Pattern TAIL = Pattern.compile("(?i)]\\(((?:https?://|command:|file:)[^)\\s\\u00A0\\u3000]{1,"
            + (Limits.LINK_CHARS + 1) + "}+)(?: ([\"']).{1,2000}?\\2)?\\)");

    private LinkedText() {}

    static List<LinkOccurrence> read(MappedText string, RawLink.Context context, LinkFilter linkFilter) {
        String text = string.text();
        List<LinkOccurrence> occurrences = new ArrayList<>();
        Matcher tail = TAIL.matcher(text);
        ForwardSearch closers = ForwardSearch.of(text, ")");
        int open = -1;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '[' && open < 0) {
                open = at;
            } else if (c == ']' && open >= 0 && at > open + 1) {
                if (closers.next(at) >= 0 && tail.region(at, text.length()).lookingAt()) {
                    if (linkFilter.claims(tail.group(1))) {
                        RawLink written = new RawLink.Destination(string.slice(tail.start(1), tail.end(1)), context);
                        occurrences.add(LinkOccurrence.of(string.span(open, tail.end()), written, LinkReplacer.KEEP));
                    }
                    at = tail.end() - 1;
                } else {
                    MalformedLinkFinder.after(string, open, at, linkFilter).ifPresent(occurrences::add);
                }
            }
            open = c == ']' || c == '\n' ? -1 : open;
        }
        return occurrences;
    }
}
