package org.cmdlink.internal.markup.asciidoc;

import java.util.List;
import org.cmdlink.internal.markup.BracketLexer;
import org.cmdlink.internal.text.ForwardSearch;

/**
 * Iterates over the positions in AsciiDoc inline text where a link may start: a word with a colon such as
 * {@code link:}, an attribute reference, or {@code [=}.
 */
final class LinkStartFinder {
    /** The macros that Asciidoctor recognizes even at the end of a longer word, as in {@code hyperlink:a[b]}. */
    private static final List<String> MID_WORD_MACROS = List.of("link:", "xref:", "image:");

    private final String text;
    private final List<ForwardSearch> searches;
    private int start;
    private int end;

    LinkStartFinder(String text) {
        this.text = text;
        searches = List.of(
                ForwardSearch.of(text, ":"), ForwardSearch.of(text, "{"), ForwardSearch.of(text, BracketLexer.OPENER));
    }

    /** Moves to the first candidate that starts at or after an index. Returns false if there is none. */
    boolean find(int from) {
        for (int at = next(from); at < text.length(); at = next(at + 1)) {
            start = text.charAt(at) == ':' ? wordStart(at, from) : at;
            end = text.charAt(at) == '{' ? referenceEnd(at) : at + 1;
            if (end > start + 1 || text.charAt(at) == '[') {
                return true;
            }
        }
        return false;
    }

    int start() {
        return start;
    }

    int end() {
        return end;
    }

    private int next(int from) {
        int first = text.length();
        for (ForwardSearch search : searches) {
            int at = search.next(from);
            first = at < 0 ? first : Math.min(first, at);
        }
        return first;
    }

    private int wordStart(int colon, int from) {
        for (String name : MID_WORD_MACROS) {
            if (colon + 1 - name.length() >= from && text.startsWith(name, colon + 1 - name.length())) {
                return colon + 1 - name.length();
            }
        }
        int at = colon;
        while (at > from && text.charAt(at - 1) < 0x80 && Character.isLetter(text.charAt(at - 1))) {
            at--;
        }
        return at;
    }

    /** Returns the end of the attribute reference that starts at a brace, or {@code brace} if none starts there. */
    private int referenceEnd(int brace) {
        int at = brace + 1;
        while (at < text.length() && (DelimiterPair.isWordChar(text.charAt(at)) || text.charAt(at) == '-')) {
            at++;
        }
        return text.startsWith("}", at) ? at + 1 : brace;
    }
}
