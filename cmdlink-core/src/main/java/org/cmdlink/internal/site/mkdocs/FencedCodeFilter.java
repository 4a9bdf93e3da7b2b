package org.cmdlink.internal.site.mkdocs;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Collects lines, and replaces each fenced code block with one stand-in line. A fence that is never closed stays
 * ordinary text. Mirrors {@code FencedBlockPreprocessor} in Python-Markdown 3.4.1 and
 * {@code SuperFencesBlockPreprocessor} in PyMdown Extensions 9.5.
 */
final class FencedCodeFilter {
    /**
     * Matches an opening fence such as {@code ~~~python title="a.py"}, <code>~~~python {title="a.py"}</code> or <code>&gt; ~~~ {.python}</code>. Group 1 is
     * the block quote markers, and group 2 is the fence.
     */
    private static final Pattern OPENER = Pattern.compile(
            "((?:>[ \\t]*+)*+)(`{3,}+|~{3,}+)[ \\t]*+"
                    + "(?:[\\w#.+-]++(?!=))?[ \\t]*+(?:\\{.*}|(?:[A-Za-z]\\w*+(?:=(?:\"[^\"]*+\"|'[^']*+'))?[ \\t]*+)*+)[ \\t]*+");

    private final boolean superFences;
    private final List<PythonMarkdownLine> lines = new ArrayList<>();
    private @Nullable OpenFence open;

    /** A block that is not closed yet: the index of its first line, its block quote markers, and its fence. */
    private record OpenFence(int index, String quotes, String fence) {}

    /** Creates a collector. With {@code superFences}, a fence may be indented or inside a block quote. */
    FencedCodeFilter(boolean superFences) {
        this.superFences = superFences;
    }

    boolean isOpen() {
        return open != null;
    }

    List<PythonMarkdownLine> lines() {
        return lines;
    }

    void add(PythonMarkdownLine line) {
        lines.add(line);
        OpenFence current = open;
        if (current == null) {
            Matcher opener = OPENER.matcher(line.text());
            if (opener.matches()
                    && (superFences || (line.indent() == 0 && opener.group(1).isEmpty()))) {
                open = new OpenFence(lines.size() - 1, opener.group(1), opener.group(2));
            }
            return;
        }
        PythonMarkdownLine first = lines.get(current.index);
        if (line.indent() == first.indent() && line.text().stripTrailing().equals(current.quotes + current.fence)) {
            lines.subList(current.index, lines.size()).clear();
            PythonMarkdownLine standIn = new PythonMarkdownLine(
                    first.indent(),
                    first.content()
                            .slice(0, current.quotes.length() + 1)
                            .decodedAs(current.quotes + PythonMarkdownLine.FENCE_STAND_IN));
            lines.addAll(superFences ? List.of(standIn) : List.of(standIn.blank(), standIn, standIn.blank()));
            open = null;
        } else if (!line.isBlank()
                && (line.indent() < first.indent()
                        || (!current.quotes.isEmpty() && !line.text().startsWith(">")))) {
            open = null;
        }
    }
}
