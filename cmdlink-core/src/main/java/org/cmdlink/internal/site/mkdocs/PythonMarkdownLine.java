package org.cmdlink.internal.site.mkdocs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.internal.text.MappedText;

/**
 * A line of Markdown, split into indentation and content. Tabs expand as in {@code NormalizeWhitespace} in
 * Python-Markdown 3.4.1.
 *
 * @param indent the width of the leading whitespace, with a tab stop every four columns
 * @param content the text after that whitespace
 */
record PythonMarkdownLine(int indent, MappedText content) {
    static final int TAB_WIDTH = 4;

    /** Stands in for a fenced code block. The block parser treats it as an ordinary word. */
    static final String FENCE_STAND_IN = "\u0002";

    static PythonMarkdownLine of(MappedText line) {
        String text = line.text();
        int indent = 0;
        int at = 0;
        for (; text.startsWith(" ", at) || text.startsWith("\t", at); at++) {
            indent = text.charAt(at) == ' ' ? indent + 1 : (indent / TAB_WIDTH + 1) * TAB_WIDTH;
        }
        return new PythonMarkdownLine(indent, line.sliceFrom(at));
    }

    /** Joins the lines, and returns one text for each run of consecutive lines from the same file. */
    static List<MappedText> joinByFile(List<PythonMarkdownLine> lines) {
        List<MappedText> texts = new ArrayList<>();
        for (int start = 0, end = 1; start < lines.size(); end++) {
            if (end == lines.size()
                    || lines.get(end).content.source()
                            != lines.get(start).content.source()) {
                texts.add(MappedText.ofLines(lines.subList(start, end).stream()
                        .map(PythonMarkdownLine::content)
                        .toList()));
                start = end;
            }
        }
        return texts;
    }

    String text() {
        return content.text();
    }

    boolean isBlank() {
        return text().isEmpty();
    }

    boolean isIndented() {
        return indent >= TAB_WIDTH && !isBlank();
    }

    /** Returns this line with one level of indentation removed, or unchanged if it is not indented. */
    PythonMarkdownLine outdented() {
        return isIndented() ? indentedBy(-TAB_WIDTH) : this;
    }

    PythonMarkdownLine indentedBy(int columns) {
        return new PythonMarkdownLine(indent + columns, content);
    }

    PythonMarkdownLine sliceFrom(int index) {
        return of(content.sliceFrom(index));
    }

    /** Returns an empty line at this line's position in the source. */
    PythonMarkdownLine blank() {
        return new PythonMarkdownLine(0, content.slice(0, 0));
    }

    /**
     * Matches a marker at the start of the text. Returns empty if it is not there, or if the line is indented by four
     * or more columns.
     */
    Optional<MatchResult> matchStart(Pattern marker) {
        Matcher matcher = marker.matcher(text());
        return indent < TAB_WIDTH && matcher.lookingAt() ? Optional.of(matcher) : Optional.empty();
    }
}
