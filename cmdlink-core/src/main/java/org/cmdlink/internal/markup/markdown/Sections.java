package org.cmdlink.internal.markup.markdown;

import java.util.BitSet;
import java.util.regex.Pattern;
import org.cmdlink.internal.text.ForwardSearch;

/**
 * Cuts Markdown where the parts read alike with and without each other, definitions aside.
 *
 * <p>A line that starts in the first column after a blank one closes every quote, list and paragraph. Only a code fence
 * or some kinds of HTML block reach past it. Those that are plain are passed over. From one that only a parser could
 * judge, the rest of the text is one section.
 */
final class Sections {
    private static final Pattern LONG_HTML = Pattern.compile("(?i)<(?:[!?]|pre|script|style|textarea)");
    private static final int CODE_INDENT = 4;
    private static final int SHORTEST_FENCE = 3;

    private final String text;
    private final BitSet starts = new BitSet();

    /** The start of the current line, and its first character that is no space. */
    private int line;

    private int first;

    private Sections(String text) {
        this.text = text;
    }

    /** The index at which each starts, and the text's length. */
    static BitSet startsIn(String text) {
        Sections sections = new Sections(text);
        if (ForwardSearch.of(text, "\r", at -> !text.startsWith("\n", at + 1)).next(0) < 0) {
            sections.read();
        }
        sections.starts.set(0);
        sections.starts.set(text.length());
        return sections.starts;
    }

    private void read() {
        boolean afterBlank = false;
        boolean mayBeInHtml = false;
        for (boolean more = moveTo(0); more; more = nextLine()) {
            boolean blank = isBlankFrom(first);
            char c = text.charAt(first);
            if (blank) {
                mayBeInHtml = false;
            } else if (first - line < CODE_INDENT) {
                if (afterBlank && first == line && c > ' ') {
                    starts.set(line);
                }
                if (opensLongBlock(c)) {
                    if (mayBeInHtml || !passBlock(c)) {
                        return;
                    }
                } else {
                    mayBeInHtml |= c == '<';
                }
            }
            afterBlank = blank;
        }
    }

    private boolean opensLongBlock(char c) {
        return c == '<'
                ? LONG_HTML.matcher(text).region(first, text.length()).lookingAt()
                : (c == '`' || c == '~') && run(c) >= SHORTEST_FENCE && (c == '~' || !holds("`", first + run(c)));
    }

    /**
     * Moves to the line that closes a fence or a comment. An indented one may be in a list item, so none of its lines
     * may be indented less.
     *
     * @return whether that is certain
     */
    private boolean passBlock(char c) {
        int indent = first - line;
        int length = run(c);
        if (c == '<' ? !text.startsWith("<!--", first) : holds("~", first + length) && c == '~') {
            return false;
        }
        boolean closed = c == '<' && holds("-->", first);
        while (!closed && nextLine() && (first - line >= indent || isBlankFrom(first))) {
            closed = c == '<'
                    ? holds("-->", first)
                    : first - line < CODE_INDENT && run(c) >= length && isBlankFrom(first + run(c));
        }
        return closed;
    }

    private boolean nextLine() {
        int end = text.indexOf('\n', first);
        return end >= 0 && moveTo(end + 1);
    }

    private boolean moveTo(int start) {
        line = start;
        first = start;
        while (first < text.length() && text.charAt(first) == ' ') {
            first++;
        }
        return first < text.length();
    }

    /** How often the line repeats a character at its start. */
    private int run(char c) {
        int end = first;
        while (end < text.length() && text.charAt(end) == c) {
            end++;
        }
        return end - first;
    }

    private boolean isBlankFrom(int from) {
        int at = LinkGrammar.skipBlanks(text, from);
        return at == text.length() || text.charAt(at) == '\n' || text.charAt(at) == '\r';
    }

    private boolean holds(String wanted, int from) {
        int end = text.indexOf('\n', from);
        return text.substring(from, end < 0 ? text.length() : end).contains(wanted);
    }
}
