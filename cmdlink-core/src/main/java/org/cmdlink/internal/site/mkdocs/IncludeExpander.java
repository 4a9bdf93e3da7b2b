package org.cmdlink.internal.site.mkdocs;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.internal.markup.IncludeLoader;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.Source;
import org.jspecify.annotations.Nullable;

/**
 * Replaces each <code>{!intro.md!}</code> with the lines of that file, before anything else reads them. Mirrors
 * {@code IncludePreprocessor.run} in markdown-include 0.8.1.
 */
final class IncludeExpander {
    /** Matches <code>{!a.md!}</code> or <code>{! a.md !lines=1 3-5}</code>, with the path in group 1 and the line numbers in group 2. */
    private static final Pattern DIRECTIVE = Pattern.compile("\\{!\\s*+([^!{}]{1,1000}?)\\s*+!(?:lines=([0-9 -]++))?}");

    /** Matches {@code 3} or {@code 3-5}. */
    private static final Pattern LINE_RANGE = Pattern.compile("(\\d{1,9})(?:-(\\d{1,9}))?");

    private final IncludeLoader includes;
    private final FencedCodeFilter fences;
    private final Consumer<PythonMarkdownLine> output;
    private final Deque<Path> includeStack = new ArrayDeque<>();

    IncludeExpander(IncludeLoader includes, FencedCodeFilter fences, Consumer<PythonMarkdownLine> output) {
        this.includes = includes;
        this.fences = fences;
        this.output = output;
    }

    void read(List<MappedText> lines) {
        lines.forEach(line -> readLine(PythonMarkdownLine.of(line)));
    }

    /** Text before or after a directive goes on a line of its own, since one line can't come from two files. */
    private void readLine(PythonMarkdownLine line) {
        MappedText content = line.content();
        int copied = 0;
        for (Matcher directive = DIRECTIVE.matcher(content.text()); directive.find(); copied = directive.end()) {
            if (directive.start() > copied) {
                output.accept(new PythonMarkdownLine(line.indent(), content.slice(copied, directive.start())));
            }
            include(content.slice(directive.start(1), directive.end(1)), directive.group(2), line.indent());
        }
        if (copied == 0 || copied < content.text().length()) {
            output.accept(new PythonMarkdownLine(line.indent(), content.sliceFrom(copied)));
        }
    }

    private void include(MappedText path, @Nullable String ranges, int indent) {
        if (fences.isOpen()) {
            includes.addCodeSample(path.span(), path.text());
            return;
        }
        ScanResult.Inclusion inclusion = includes.open(
                        path.span(), path.text(), null, source -> selectLines(source, ranges))
                .orElse(null);
        if (inclusion == null || includeStack.contains(inclusion.source().path())) {
            return;
        }
        Source source = inclusion.source();
        includeStack.push(source.path());
        includes.recordInclusion(inclusion, includeStack.size());
        // Only the first line of text takes the directive's place, and with that its indentation.
        boolean started = false;
        for (int number : inclusion.lines().stream().toArray()) {
            PythonMarkdownLine line =
                    PythonMarkdownLine.of(MappedText.of(source.span(source.lineStart(number), source.lineEnd(number))));
            if (started || !line.isBlank()) {
                readLine(started ? line : new PythonMarkdownLine(indent, line.content()));
                started = true;
            }
        }
        includeStack.pop();
    }

    private static BitSet selectLines(Source source, @Nullable String ranges) {
        BitSet all = IncludeLoader.allLines(source);
        if (ranges == null) {
            return all;
        }
        BitSet selected = new BitSet();
        LINE_RANGE.matcher(ranges).results().forEach(range -> {
            int first = Math.min(Integer.parseInt(range.group(1)), source.lineCount());
            int last = range.group(2) == null ? first : Math.min(Integer.parseInt(range.group(2)), source.lineCount());
            selected.set(first, Math.max(first, last) + 1);
        });
        selected.and(all);
        return selected;
    }
}
