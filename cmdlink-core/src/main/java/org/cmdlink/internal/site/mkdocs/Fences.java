package org.cmdlink.internal.site.mkdocs;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gathers lines, with one in the place of each fenced block. A fence that is never closed is text. */
final class Fences {
    private static final Pattern OPENER = Pattern.compile(
            "((?:>[ \\t]*+)*+)(`{3,}+|~{3,}+)[ \\t]*+"
                    + "(?:\\{[^}]*+}|(?:[\\w#.+-]++(?!=))?[ \\t]*+(?:[A-Za-z]\\w*+(?:=(?:\"[^\"]*+\"|'[^']*+'))?[ \\t]*+)*+)[ \\t]*+");

    private final boolean nested;
    private final List<Line> lines = new ArrayList<>();
    private @Nullable Open open;

    /** The index of a block's first line, the marks of the quotes around it, and its fence. */
    private record Open(int index, String quotes, String fence) {}

    /** Takes whether a fence may stand in other blocks, as with SuperFences. */
    Fences(boolean nested) {
        this.nested = nested;
    }

    boolean isOpen() {
        return open != null;
    }

    List<Line> lines() {
        return lines;
    }

    void add(Line line) {
        lines.add(line);
        Open current = open;
        if (current == null) {
            Matcher opener = OPENER.matcher(line.text());
            if (opener.matches()
                    && (nested || (line.indent() == 0 && opener.group(1).isEmpty()))) {
                open = new Open(lines.size() - 1, opener.group(1), opener.group(2));
            }
            return;
        }
        Line first = lines.get(current.index);
        if (line.indent() == first.indent() && line.text().stripTrailing().equals(current.quotes + current.fence)) {
            lines.subList(current.index, lines.size()).clear();
            Line word = new Line(
                    first.indent(),
                    first.content().slice(0, current.quotes.length() + 1).decodedAs(current.quotes + Line.FENCED));
            lines.addAll(nested ? List.of(word) : List.of(word.blank(), word, word.blank()));
            open = null;
        } else if (!line.isBlank()
                && (line.indent() < first.indent()
                        || (!current.quotes.isEmpty() && !line.text().startsWith(">")))) {
            open = null;
        }
    }
}
