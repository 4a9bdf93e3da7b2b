package org.cmdlink.internal.markup.markdown;

import java.util.BitSet;
import java.util.regex.Pattern;
import org.cmdlink.internal.text.ForwardSearch;

/**
 * Splits Markdown into sections that parse independently, except for link reference definitions.
 *
 * <p>An unindented line after a blank line closes every quote, list and paragraph, so it starts a section. Only a
 * fenced code block and some kinds of HTML block continue past such a line. The simple cases of those are skipped. If
 * only a full parser could tell where one ends, the rest of the text becomes one section.
 */
final class SectionSplitter {
    /** Matches the start of an HTML block that may contain blank lines, such as {@code <pre} or {@code <!--}. */
    private static final Pattern LONG_HTML_BLOCK = Pattern.compile("(?i)<(?:[!?]|pre|script|style|textarea)");

    private static final int CODE_INDENT = 4;
    private static final int MIN_FENCE_LENGTH = 3;

    private final String text;
    private final BitSet starts = new BitSet();

    /** The index at which the current line starts. */
    private int lineStart;

    /** The index of the current line's first character that is not a space. */
    private int contentStart;

    private SectionSplitter(String text) {
        this.text = text;
    }

    /**
     * Returns the start index of each section, and the text's length. Text with a lone carriage return is not split.
     */
    static BitSet findSectionStarts(String text) {
        SectionSplitter splitter = new SectionSplitter(text);
        if (ForwardSearch.of(text, "\r", at -> !text.startsWith("\n", at + 1)).next(0) < 0) {
            splitter.findStarts();
        }
        splitter.starts.set(0);
        splitter.starts.set(text.length());
        return splitter.starts;
    }

    private void findStarts() {
        boolean afterBlank = false;
        boolean mayBeInHtml = false;
        for (boolean more = moveTo(0); more; more = nextLine()) {
            boolean blank = isBlankFrom(contentStart);
            char c = text.charAt(contentStart);
            if (blank) {
                mayBeInHtml = false;
            } else if (contentStart - lineStart < CODE_INDENT) {
                if (afterBlank && contentStart == lineStart && c > ' ') {
                    starts.set(lineStart);
                }
                if (opensLongBlock(c)) {
                    if (mayBeInHtml || !skipBlock(c)) {
                        return;
                    }
                } else {
                    mayBeInHtml |= c == '<';
                }
            }
            afterBlank = blank;
        }
    }

    /** Returns whether the current line, which starts with {@code c}, opens a block that may contain blank lines. */
    private boolean opensLongBlock(char c) {
        return c == '<'
                ? LONG_HTML_BLOCK
                        .matcher(text)
                        .region(contentStart, text.length())
                        .lookingAt()
                : (c == '`' || c == '~')
                        && runLength(c) >= MIN_FENCE_LENGTH
                        && (c == '~' || !restOfLineContains("`", contentStart + runLength(c)));
    }

    /**
     * Moves to the line that closes a fenced block or an HTML comment. An indented block may be in a list item, so its
     * end is only certain if none of its lines is indented less than the first.
     *
     * @return whether the closing line was found for certain
     */
    private boolean skipBlock(char c) {
        int indent = contentStart - lineStart;
        int length = runLength(c);
        if (c == '<'
                ? !text.startsWith("<!--", contentStart)
                : restOfLineContains("~", contentStart + length) && c == '~') {
            return false;
        }
        boolean closed = c == '<' && restOfLineContains("-->", contentStart);
        while (!closed && nextLine() && (contentStart - lineStart >= indent || isBlankFrom(contentStart))) {
            closed = c == '<'
                    ? restOfLineContains("-->", contentStart)
                    : contentStart - lineStart < CODE_INDENT
                            && runLength(c) >= length
                            && isBlankFrom(contentStart + runLength(c));
        }
        return closed;
    }

    private boolean nextLine() {
        int end = text.indexOf('\n', contentStart);
        return end >= 0 && moveTo(end + 1);
    }

    private boolean moveTo(int start) {
        lineStart = start;
        contentStart = start;
        while (contentStart < text.length() && text.charAt(contentStart) == ' ') {
            contentStart++;
        }
        return contentStart < text.length();
    }

    /** Returns how many times a character is repeated at the start of the current line, after the indentation. */
    private int runLength(char c) {
        int end = contentStart;
        while (end < text.length() && text.charAt(end) == c) {
            end++;
        }
        return end - contentStart;
    }

    private boolean isBlankFrom(int from) {
        int at = LinkGrammar.skipSpacesAndTabs(text, from);
        return at == text.length() || text.charAt(at) == '\n' || text.charAt(at) == '\r';
    }

    private boolean restOfLineContains(String wanted, int from) {
        int end = text.indexOf('\n', from);
        return text.substring(from, end < 0 ? text.length() : end).contains(wanted);
    }
}
