package org.cmdlink.internal.host.vscode.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.internal.link.Interest;
import org.cmdlink.internal.link.Occurrence;
import org.cmdlink.internal.link.Slot;
import org.cmdlink.internal.link.Written;
import org.cmdlink.internal.markup.markdown.NearMiss;
import org.cmdlink.internal.text.Excerpt;
import org.cmdlink.internal.text.ForwardSearch;
import org.cmdlink.internal.text.Limits;

/**
 * The text of walkthrough steps and welcome views. It is not Markdown: a link is {@code [label](destination "title")}
 * on one line, the destination has no white space and no {@code )}, and backquotes hide nothing.
 */
final class LinkedText {
    private static final Pattern TAIL = Pattern.compile("(?i)]\\(((?:https?://|command:|file:)[^)\\s\\u00A0\\u3000]{1,"
            + (Limits.LINK_CHARS + 1) + "}+)(?: ([\"']).{1,2000}?\\2)?\\)");

    private LinkedText() {}

    static List<Occurrence> read(Excerpt string, Written.Context context, Interest interest) {
        String text = string.text();
        List<Occurrence> occurrences = new ArrayList<>();
        Matcher tail = TAIL.matcher(text);
        ForwardSearch closers = ForwardSearch.of(text, ")");
        int open = -1;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '[' && open < 0) {
                open = at;
            } else if (c == ']' && open >= 0 && at > open + 1) {
                if (closers.next(at) >= 0 && tail.region(at, text.length()).lookingAt()) {
                    if (interest.claims(tail.group(1))) {
                        Written written = new Written.Destination(string.part(tail.start(1), tail.end(1)), context);
                        occurrences.add(Occurrence.of(string.span(open, tail.end()), written, Slot.KEEP));
                    }
                    at = tail.end() - 1;
                } else {
                    NearMiss.after(string, open, at, interest).ifPresent(occurrences::add);
                }
            }
            open = c == ']' || c == '\n' ? -1 : open;
        }
        return occurrences;
    }
}
