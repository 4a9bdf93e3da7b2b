package org.cmdlink.internal.site.mkdocs;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.internal.markup.IncludeLoader;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.Source;
import org.jspecify.annotations.Nullable;

/**
 * Replaces snippet directives such as {@code --8<-- "intro.md"} with the lines of the named file, and passes all lines
 * on to a {@link FencedCodeFilter}. Mirrors {@code SnippetPreprocessor.parse_snippets} in PyMdown Extensions 9.5, plus
 * the line ranges and named sections of later versions.
 */
final class SnippetExpander {
    /** Matches a directive for one file, such as {@code --8<-- "intro.md"}. */
    private static final Pattern SINGLE_FILE = Pattern.compile("-++8<-++[ \\t]++([\"'])(.+)\\1");
    /** Matches the line {@code --8<--}, which opens and closes a list with one file on each line. */
    private static final Pattern FILE_LIST_DELIMITER = Pattern.compile("-++8<-++");
    /** Matches a path with an optional line range or section: {@code a.md}, {@code a.md:3:8} or {@code a.md:intro}. */
    private static final Pattern TARGET = Pattern.compile("(.+?)(?::(\\d{0,9})(?::(\\d{0,9}))?|:([A-Za-z][\\w-]*+))?");
    /** Matches a section marker in an included file, such as {@code --8<-- [start:intro]}. */
    private static final Pattern SECTION_MARKER =
            Pattern.compile("-8<-++[ \\t]++\\[[ \\t]*+(start|end)[ \\t]*+:[ \\t]*+([A-Za-z][\\w-]*+)[ \\t]*+]");

    private final IncludeLoader includes;
    private final boolean enabled;
    private final FencedCodeFilter fences;
    private final Deque<Path> includeStack = new ArrayDeque<>();
    private boolean inFileList;

    SnippetExpander(IncludeLoader includes, boolean enabled, FencedCodeFilter fences) {
        this.includes = includes;
        this.enabled = enabled;
        this.fences = fences;
    }

    /** Expands the snippets in a file's lines, and indents every line by {@code indent} more columns. */
    void read(List<PythonMarkdownLine> lines, int indent) {
        for (PythonMarkdownLine line : lines) {
            Matcher singleFile = SINGLE_FILE.matcher(line.text());
            if (enabled && FILE_LIST_DELIMITER.matcher(line.text()).matches()) {
                inFileList = !inFileList;
            } else if (enabled && !line.isBlank() && (inFileList || singleFile.matches())) {
                include(
                        inFileList
                                ? line.content().strip()
                                : line.content()
                                        .slice(singleFile.start(2), singleFile.end(2))
                                        .strip(),
                        indent + line.indent());
            } else if (!enabled || !SECTION_MARKER.matcher(line.text()).find()) {
                fences.add(line.indentedBy(indent));
            }
        }
    }

    /**
     * Includes one snippet, such as {@code a.md:3:8}. A target that starts with {@code ;} is commented out. Inside a
     * fenced block, the file is only recorded as a code sample.
     */
    void include(MappedText target, int indent) {
        Matcher targetParts = TARGET.matcher(target.text());
        if (target.text().startsWith(";") || !targetParts.matches()) {
            return;
        }
        if (fences.isOpen()) {
            includes.addCodeSample(target.span(), targetParts.group(1));
            return;
        }
        includes.open(target.span(), targetParts.group(1), null, source -> selectLines(source, targetParts))
                .filter(inclusion -> !includeStack.contains(inclusion.source().path()))
                .ifPresent(inclusion -> {
                    Source source = inclusion.source();
                    includeStack.push(source.path());
                    includes.recordInclusion(inclusion, includeStack.size());
                    boolean outerInFileList = inFileList;
                    inFileList = false;
                    read(
                            inclusion.lines().stream()
                                    .mapToObj(number -> PythonMarkdownLine.of(MappedText.of(
                                            source.span(source.lineStart(number), source.lineEnd(number)))))
                                    .toList(),
                            indent);
                    inFileList = outerInFileList;
                    includeStack.pop();
                });
    }

    /** Returns the numbers of the lines that the target's range or section selects, counted from 1. */
    private static BitSet selectLines(Source source, MatchResult targetParts) {
        BitSet lines = new BitSet();
        int first = parseLineNumber(targetParts.group(2), 1);
        int last = Math.min(
                parseLineNumber(targetParts.group(3), Integer.MAX_VALUE),
                source.lineStart(source.lineCount()) == source.text().length()
                        ? source.lineCount() - 1
                        : source.lineCount());
        if (targetParts.group(4) != null) {
            Map<String, Integer> markerLines = new HashMap<>();
            SECTION_MARKER
                    .matcher(source.text())
                    .results()
                    .filter(marker -> marker.group(2).equals(targetParts.group(4)))
                    .forEach(marker -> markerLines.putIfAbsent(marker.group(1), source.line(marker.start())));
            first = markerLines.getOrDefault("start", last) + 1;
            last = markerLines.getOrDefault("end", last + 1) - 1;
        }
        lines.set(first, Math.max(first, last + 1));
        return lines;
    }

    private static int parseLineNumber(@Nullable String digits, int defaultValue) {
        return digits == null || digits.isEmpty() ? defaultValue : Math.max(1, Integer.parseInt(digits));
    }
}
