package org.cmdlink.internal.markup.asciidoc;

import java.util.List;
import org.cmdlink.internal.markup.BracketLexer;
import org.cmdlink.internal.text.ForwardSearch;

/** Steps through what may start a link in inline text: a word with a colon, an attribute reference, or {@code [=}. */
final class Openers {
    /** Asciidoctor finds these at the end of any word. */
    private static final List<String> UNBOUNDED = List.of("link:", "xref:", "image:");

    private final String text;
    private final List<ForwardSearch> searches;
    private int start;
    private int end;

    Openers(String text) {
        this.text = text;
        searches = List.of(
                ForwardSearch.of(text, ":"), ForwardSearch.of(text, "{"), ForwardSearch.of(text, BracketLexer.OPENER));
    }

    /** Moves to the first that starts at or after an index, and says whether there is one. */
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
        for (String name : UNBOUNDED) {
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

    private int referenceEnd(int brace) {
        int at = brace + 1;
        while (at < text.length() && (Pair.isWord(text.charAt(at)) || text.charAt(at) == '-')) {
            at++;
        }
        return text.startsWith("}", at) ? at + 1 : brace;
    }
}
