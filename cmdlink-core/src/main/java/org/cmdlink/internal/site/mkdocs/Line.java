package org.cmdlink.internal.site.mkdocs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.internal.text.MappedText;

/**
 * A line as Python-Markdown's block parser sees it.
 *
 * @param indent the columns of white space before its text, with a tab stop at every fourth
 * @param content the rest
 */
record Line(int indent, MappedText content) {
    static final int TAB = 4;

    /** Stands for a fenced block, which the block parser takes for a word. */
    static final String FENCED = "\u0002";

    static Line of(MappedText line) {
        String text = line.text();
        int indent = 0;
        int at = 0;
        for (; text.startsWith(" ", at) || text.startsWith("\t", at); at++) {
            indent = text.charAt(at) == ' ' ? indent + 1 : (indent / TAB + 1) * TAB;
        }
        return new Line(indent, line.sliceFrom(at));
    }

    /** The texts of some lines: one for each run of them from the same file. */
    static List<MappedText> texts(List<Line> lines) {
        List<MappedText> texts = new ArrayList<>();
        for (int start = 0, end = 1; start < lines.size(); end++) {
            if (end == lines.size()
                    || lines.get(end).content.source()
                            != lines.get(start).content.source()) {
                texts.add(MappedText.ofLines(
                        lines.subList(start, end).stream().map(Line::content).toList()));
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
        return indent >= TAB && !isBlank();
    }

    /** One level less deep, if it is indented. */
    Line outdented() {
        return isIndented() ? indentedBy(-TAB) : this;
    }

    Line indentedBy(int columns) {
        return new Line(indent + columns, content);
    }

    Line from(int index) {
        return of(content.sliceFrom(index));
    }

    Line blank() {
        return new Line(0, content.slice(0, 0));
    }

    /** Whether its text starts with something, less than a level deep. */
    Optional<MatchResult> starting(Pattern mark) {
        Matcher matcher = mark.matcher(text());
        return indent < TAB && matcher.lookingAt() ? Optional.of(matcher) : Optional.empty();
    }
}
