package org.cmdlink.internal.site.mkdocs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.internal.markup.markdown.ProseBlocks;
import org.cmdlink.internal.text.ForwardSearch;
import org.cmdlink.internal.text.Limits;
import org.cmdlink.internal.text.UnreadableException;

/**
 * Splits lines into blocks, and collects the text that can contain links. Mirrors {@code BlockParser.parseBlocks} and
 * the processors in {@code markdown.blockprocessors} in Python-Markdown 3.4.1.
 *
 * <p>The unit of parsing is a <em>chunk</em>, a run of lines between blank lines. The block types are tried on each
 * chunk in a fixed order. Most types can start in the middle of a chunk, but a list can't. Lines that are indented by
 * four columns under a list item, a definition or an admonition belong to that block.
 */
final class PythonMarkdownBlockReader {
    /**
     * The opening line of each <em>panel</em>, a block with an indented body, by the name of its extension. The
     * patterns match {@code !!! note "Title"}, {@code ??? note "Title"} and {@code === "Title"}. Group 1 is the title.
     */
    private static final Map<String, String> PANELS = Map.of(
            "admonition", "!!! ?[\\w-]++(?: ++[\\w-]++)*+(?: ++\"(.*)\")? *+",
            "details", "\\?\\?\\?\\+? ?(?:[\\w-]++(?: ++[\\w-]++)*+)?(?: *+\"(.*)\")? *+",
            "tabbed", "===[!+]{0,2} ++\"(.*)\" *+");

    private static final Pattern ITEM = Pattern.compile("(?:\\d++\\.|[*+-])[ \\t]++");
    private static final Pattern UNDERLINE = Pattern.compile("[=-]++ *+$");
    private static final Pattern RULE = Pattern.compile("([-_*])(?: {0,2}+\\1){2,}+ *+$");
    private static final Pattern TABLE_RULE = Pattern.compile("[|: -]*\\|[|: -]*+");
    private static final Pattern DEFINITION = Pattern.compile(":[ \\t]{1,3}");
    private static final Pattern QUOTE = Pattern.compile("> ?");
    private static final Pattern FOOTNOTE = Pattern.compile("\\[\\^[^]]*+]: *+");
    private static final Pattern ABBREVIATION = Pattern.compile("\\*\\[[^]]*+] ?:");
    /** Matches a link reference definition such as {@code [id]: url "Title"}, or just {@code [id]:}. */
    private static final Pattern REFERENCE =
            Pattern.compile("\\[[^\\[\\]]*+]: *+(?:\\S++ *+(?:\".*\"|'.*'|\\(.*\\))? *+)?$");

    private final List<PythonMarkdownLine> lines;
    private final Set<String> extensions;
    private final List<Pattern> panels;
    private final ProseBlocks prose;
    private final int depth;
    /**
     * Caches where each block type next starts. Every type is searched for again after each block, which would
     * otherwise take quadratic time in a long chunk.
     */
    private final Map<Object, ForwardSearch> searches = new HashMap<>();

    private boolean inItem;
    private int lineIndex;

    /** The index after the current chunk, or of the line in it that starts another block. */
    private int chunkEnd;

    private PythonMarkdownBlockReader(
            List<PythonMarkdownLine> lines,
            Set<String> extensions,
            List<Pattern> panels,
            ProseBlocks prose,
            int depth) {
        if (depth > Limits.NESTING) {
            throw UnreadableException.nestedTooDeep("its blocks");
        }
        this.lines = lines;
        this.extensions = extensions;
        this.panels = panels;
        this.prose = prose;
        this.depth = depth;
    }

    static void read(List<PythonMarkdownLine> lines, Set<String> extensions, ProseBlocks prose) {
        new PythonMarkdownBlockReader(
                        lines,
                        extensions,
                        extensions.stream()
                                .filter(PANELS::containsKey)
                                .map(PANELS::get)
                                .map(Pattern::compile)
                                .toList(),
                        prose,
                        0)
                .read();
    }

    private void read() {
        while (lineIndex < lines.size()) {
            if (lines.get(lineIndex).isBlank()) {
                lineIndex++;
            } else {
                chunkEnd = findNextCached("blank", PythonMarkdownLine::isBlank);
                readBlock();
            }
        }
    }

    private void readBlock() {
        PythonMarkdownLine first = lines.get(lineIndex);
        if (startsHereOrCutChunk("panel", line -> matchPanel(line).isPresent())) {
            MatchResult opener = matchPanel(lines.get(lineIndex++)).orElseThrow();
            if (opener.group(1) != null) {
                prose.addText(first.content().slice(opener.start(1), opener.end(1)));
            }
            nestedReader(takeIndentedLines()).read();
        } else if (first.isIndented()) {
            lineIndex = find(lineIndex, chunkEnd, line -> !line.isIndented());
        } else if (lineIndex + 1 < chunkEnd
                && first.text().contains("|")
                && TABLE_RULE.matcher(lines.get(lineIndex + 1).text()).matches()) {
            take(chunkEnd).forEach(row -> prose.addText(row.content()));
        } else if (startsHereOrCutChunk(
                "heading", line -> line.indent() == 0 && line.text().startsWith("#"))) {
            prose.addHeading(lines.get(lineIndex++)
                    .content()
                    .sliceFrom(first.text().length()
                            - first.text().replaceFirst("^#++", "").length()));
        } else if (lineIndex + 1 < chunkEnd
                && lines.get(lineIndex + 1).indent() == 0
                && lines.get(lineIndex + 1).matchStart(UNDERLINE).isPresent()) {
            prose.addHeading(take(lineIndex + 2).get(0).content());
        } else if (startsHereOrCutChunk(RULE)) {
            lineIndex++;
        } else if (first.matchStart(ITEM).isPresent()) {
            readItem();
        } else if (extensions.contains("def_list") && startsHereOrCutChunk(DEFINITION)) {
            // Inside a list item, a further indented chunk after a blank line is code, not part of the definition.
            readHanging(DEFINITION, !inItem);
        } else if (startsHereOrCutChunk(QUOTE)) {
            readQuote();
        } else if (extensions.contains("footnotes") && startsHereOrCutChunk(FOOTNOTE)) {
            readHanging(FOOTNOTE, true);
        } else if (extensions.contains("abbr") && startsHereOrCutChunk(ABBREVIATION)) {
            lineIndex++;
        } else if (startsHereOrCutChunk(REFERENCE)) {
            PythonMarkdownLine.joinByFile(take(
                            first.text().stripTrailing().endsWith("]:")
                                    ? Math.min(chunkEnd, lineIndex + 2)
                                    : lineIndex + 1))
                    .stream()
                    .limit(1)
                    .forEach(prose::redefine);
        } else {
            PythonMarkdownLine.joinByFile(take(chunkEnd)).forEach(prose::addText);
        }
    }

    /**
     * Reads a list item. The lines directly below it continue its text, however far they are indented, up to the first
     * item of a nested list.
     */
    private void readItem() {
        PythonMarkdownLine first = lines.get(lineIndex++);
        int next = find(lineIndex, chunkEnd, line -> line.matchStart(ITEM).isPresent());
        int nestedItem = find(
                lineIndex,
                next,
                line -> line.isIndented() && line.outdented().matchStart(ITEM).isPresent());
        List<PythonMarkdownLine> content = new ArrayList<>(
                List.of(first.sliceFrom(first.matchStart(ITEM).orElseThrow().end())));
        content.addAll(take(nestedItem));
        content.add(first.blank());
        take(next).forEach(line -> content.add(line.outdented()));
        content.addAll(takeIndentedChunks());
        PythonMarkdownBlockReader item = nestedReader(content);
        item.inItem = true;
        item.read();
    }

    /** Reads a definition or a footnote: a marker followed by text with a hanging indent. */
    private void readHanging(Pattern marker, boolean withLaterChunks) {
        PythonMarkdownLine first = lines.get(lineIndex++);
        List<PythonMarkdownLine> content = new ArrayList<>(
                List.of(first.sliceFrom(first.matchStart(marker).orElseThrow().end())));
        take(find(lineIndex, chunkEnd, line -> line.matchStart(marker).isPresent()))
                .forEach(line -> content.add(line.outdented()));
        content.addAll(withLaterChunks ? takeIndentedChunks() : List.of());
        nestedReader(content).read();
    }

    /** Reads a block quote. Quotes that are separated only by blank lines merge into one. */
    private void readQuote() {
        List<PythonMarkdownLine> content = new ArrayList<>();
        do {
            take(chunkEnd)
                    .forEach(line -> content.add(line.matchStart(QUOTE)
                            .map(marker -> line.sliceFrom(marker.end()))
                            .orElse(line)));
            int next = find(lineIndex, lines.size(), line -> !line.isBlank());
            chunkEnd = next > lineIndex
                            && next < lines.size()
                            && lines.get(next).matchStart(QUOTE).isPresent()
                    ? find(next, lines.size(), PythonMarkdownLine::isBlank)
                    : lineIndex;
        } while (chunkEnd > lineIndex);
        nestedReader(content).read();
    }

    /**
     * Consumes the following chunks that start with an indented line, and returns them outdented. Stops at the opening
     * line of a panel.
     */
    private List<PythonMarkdownLine> takeIndentedChunks() {
        List<PythonMarkdownLine> content = new ArrayList<>();
        for (int next;
                (next = find(lineIndex, lines.size(), line -> !line.isBlank())) > lineIndex
                        && next < lines.size()
                        && lines.get(next).isIndented(); ) {
            take(find(
                            next,
                            lines.size(),
                            line -> line.isBlank() || matchPanel(line).isPresent()))
                    .forEach(line -> content.add(line.outdented()));
        }
        return content;
    }

    /** Consumes the following indented or blank lines, and returns them outdented. */
    private List<PythonMarkdownLine> takeIndentedLines() {
        return take(find(lineIndex, lines.size(), line -> !line.isBlank() && !line.isIndented())).stream()
                .map(PythonMarkdownLine::outdented)
                .toList();
    }

    private Optional<MatchResult> matchPanel(PythonMarkdownLine line) {
        return line.indent() > 0
                ? Optional.empty()
                : panels.stream()
                        .map(opener -> opener.matcher(line.text()))
                        .filter(Matcher::matches)
                        .findFirst()
                        .map(Matcher::toMatchResult);
    }

    private boolean startsHereOrCutChunk(Pattern marker) {
        return startsHereOrCutChunk(marker, line -> line.matchStart(marker).isPresent());
    }

    /**
     * Returns whether the current line passes the test. If only a later line of the chunk does, the chunk is cut off
     * before that line. {@code kind} is the cache key for the test.
     */
    private boolean startsHereOrCutChunk(Object kind, Predicate<PythonMarkdownLine> test) {
        int found = Math.min(chunkEnd, findNextCached(kind, test));
        chunkEnd = found > lineIndex ? found : chunkEnd;
        return found == lineIndex;
    }

    private int findNextCached(Object kind, Predicate<PythonMarkdownLine> test) {
        return searches.computeIfAbsent(kind, unused -> new ForwardSearch(from -> find(from, lines.size(), test)))
                .next(lineIndex);
    }

    private PythonMarkdownBlockReader nestedReader(List<PythonMarkdownLine> content) {
        return new PythonMarkdownBlockReader(content, extensions, panels, prose, depth + 1);
    }

    private List<PythonMarkdownLine> take(int until) {
        List<PythonMarkdownLine> taken = lines.subList(lineIndex, until);
        lineIndex = until;
        return taken;
    }

    /** Returns the index of the first line in the range that passes the test, or {@code to} if none does. */
    private int find(int from, int to, Predicate<PythonMarkdownLine> test) {
        int index = from;
        while (index < to && !test.test(lines.get(index))) {
            index++;
        }
        return index;
    }
}
