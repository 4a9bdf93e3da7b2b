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
 * Splits lines into blocks as Python-Markdown does. It goes by chunks, which are the lines between blank ones, and
 * tries the kinds of block in a fixed order. Most kinds may start in the middle of a chunk, but a list may not. What
 * is indented by four columns under an item, a definition or an admonition belongs to that.
 */
final class BlockReader {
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
    private static final Pattern REFERENCE =
            Pattern.compile("\\[[^\\[\\]]*+]: *+(?:\\S++ *+(?:\".*\"|'.*'|\\(.*\\))? *+)?$");

    private final List<Line> lines;
    private final Set<String> extensions;
    private final List<Pattern> panels;
    private final ProseBlocks prose;
    private final int depth;
    /** Each kind of block is looked for again after each block, which must not take quadratic time in a long chunk. */
    private final Map<Object, ForwardSearch> searches = new HashMap<>();

    private boolean inItem;
    private int at;

    /** Where the chunk ends, or the part of it that stands before the start of another block. */
    private int end;

    private BlockReader(List<Line> lines, Set<String> extensions, List<Pattern> panels, ProseBlocks prose, int depth) {
        if (depth > Limits.NESTING) {
            throw UnreadableException.nestedTooDeep("its blocks");
        }
        this.lines = lines;
        this.extensions = extensions;
        this.panels = panels;
        this.prose = prose;
        this.depth = depth;
    }

    static void read(List<Line> lines, Set<String> extensions, ProseBlocks prose) {
        new BlockReader(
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
        while (at < lines.size()) {
            if (lines.get(at).isBlank()) {
                at++;
            } else {
                end = next("blank", Line::isBlank);
                readBlock();
            }
        }
    }

    private void readBlock() {
        Line first = lines.get(at);
        if (startsWith("panel", line -> panel(line).isPresent())) {
            MatchResult opener = panel(lines.get(at++)).orElseThrow();
            if (opener.group(1) != null) {
                prose.addText(first.content().slice(opener.start(1), opener.end(1)));
            }
            nest(indented()).read();
        } else if (first.isIndented()) {
            at = find(at, end, line -> !line.isIndented());
        } else if (at + 1 < end
                && first.text().contains("|")
                && TABLE_RULE.matcher(lines.get(at + 1).text()).matches()) {
            take(end).forEach(row -> prose.addText(row.content()));
        } else if (startsWith(
                "heading", line -> line.indent() == 0 && line.text().startsWith("#"))) {
            prose.addHeading(lines.get(at++)
                    .content()
                    .sliceFrom(first.text().length()
                            - first.text().replaceFirst("^#++", "").length()));
        } else if (at + 1 < end
                && lines.get(at + 1).indent() == 0
                && lines.get(at + 1).starting(UNDERLINE).isPresent()) {
            prose.addHeading(take(at + 2).get(0).content());
        } else if (startsWith(RULE)) {
            at++;
        } else if (first.starting(ITEM).isPresent()) {
            readItem();
        } else if (extensions.contains("def_list") && startsWith(DEFINITION)) {
            // In a list item, what is indented further after a blank line is code.
            readHanging(DEFINITION, !inItem);
        } else if (startsWith(QUOTE)) {
            readQuote();
        } else if (extensions.contains("footnotes") && startsWith(FOOTNOTE)) {
            readHanging(FOOTNOTE, true);
        } else if (extensions.contains("abbr") && startsWith(ABBREVIATION)) {
            at++;
        } else if (startsWith(REFERENCE)) {
            Line.texts(take(first.text().stripTrailing().endsWith("]:") ? Math.min(end, at + 2) : at + 1)).stream()
                    .limit(1)
                    .forEach(prose::redefine);
        } else {
            Line.texts(take(end)).forEach(prose::addText);
        }
    }

    /** The lines right under an item are its text, however deep, up to the first item of an inner list. */
    private void readItem() {
        Line first = lines.get(at++);
        int next = find(at, end, line -> line.starting(ITEM).isPresent());
        int inner = find(
                at,
                next,
                line -> line.isIndented() && line.outdented().starting(ITEM).isPresent());
        List<Line> content = new ArrayList<>(
                List.of(first.from(first.starting(ITEM).orElseThrow().end())));
        content.addAll(take(inner));
        content.add(first.blank());
        take(next).forEach(line -> content.add(line.outdented()));
        content.addAll(laterChunks());
        BlockReader item = nest(content);
        item.inItem = true;
        item.read();
    }

    private void readHanging(Pattern mark, boolean withLaterChunks) {
        Line first = lines.get(at++);
        List<Line> content = new ArrayList<>(
                List.of(first.from(first.starting(mark).orElseThrow().end())));
        take(find(at, end, line -> line.starting(mark).isPresent())).forEach(line -> content.add(line.outdented()));
        content.addAll(withLaterChunks ? laterChunks() : List.of());
        nest(content).read();
    }

    /** Quotes with only blank lines between them are one. */
    private void readQuote() {
        List<Line> content = new ArrayList<>();
        do {
            take(end)
                    .forEach(line -> content.add(line.starting(QUOTE)
                            .map(mark -> line.from(mark.end()))
                            .orElse(line)));
            int next = find(at, lines.size(), line -> !line.isBlank());
            end = next > at
                            && next < lines.size()
                            && lines.get(next).starting(QUOTE).isPresent()
                    ? find(next, lines.size(), Line::isBlank)
                    : at;
        } while (end > at);
        nest(content).read();
    }

    /** The chunks from here on that start indented, up to any panel in them. */
    private List<Line> laterChunks() {
        List<Line> content = new ArrayList<>();
        for (int next;
                (next = find(at, lines.size(), line -> !line.isBlank())) > at
                        && next < lines.size()
                        && lines.get(next).isIndented(); ) {
            take(find(next, lines.size(), line -> line.isBlank() || panel(line).isPresent()))
                    .forEach(line -> content.add(line.outdented()));
        }
        return content;
    }

    private List<Line> indented() {
        return take(find(at, lines.size(), line -> !line.isBlank() && !line.isIndented())).stream()
                .map(Line::outdented)
                .toList();
    }

    private Optional<MatchResult> panel(Line line) {
        return line.indent() > 0
                ? Optional.empty()
                : panels.stream()
                        .map(opener -> opener.matcher(line.text()))
                        .filter(Matcher::matches)
                        .findFirst()
                        .map(Matcher::toMatchResult);
    }

    private boolean startsWith(Pattern mark) {
        return startsWith(mark, line -> line.starting(mark).isPresent());
    }

    /** Whether the chunk starts with such a line. If one comes later, the chunk ends before it. */
    private boolean startsWith(Object kind, Predicate<Line> test) {
        int found = Math.min(end, next(kind, test));
        end = found > at ? found : end;
        return found == at;
    }

    private int next(Object kind, Predicate<Line> test) {
        return searches.computeIfAbsent(kind, unused -> new ForwardSearch(from -> find(from, lines.size(), test)))
                .next(at);
    }

    private BlockReader nest(List<Line> content) {
        return new BlockReader(content, extensions, panels, prose, depth + 1);
    }

    private List<Line> take(int until) {
        List<Line> taken = lines.subList(at, until);
        at = until;
        return taken;
    }

    private int find(int from, int to, Predicate<Line> test) {
        int index = from;
        while (index < to && !test.test(lines.get(index))) {
            index++;
        }
        return index;
    }
}
