package org.cmdlink.internal.markup.asciidoc;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.Source;
import org.jspecify.annotations.Nullable;

/**
 * The lines that Asciidoctor is expected to read, starting with the last of the {@link ConsumedLines}, and the
 * rewritten text of each.
 */
public final class PredictedLines {
    private final ScanResult scan;
    private final ConsumedLines consumed;
    private final List<AsciiDocLine> expected = new ArrayList<>();

    /**
     * The indexes of the expected lines that close a block which can't hold links. The content of such a block is not
     * predicted, so any lines may come before its closing delimiter.
     */
    private final BitSet closingDelimiters = new BitSet();

    private final IdentityHashMap<AsciiDocLine, List<String>> rewritten = new IdentityHashMap<>();
    private final Map<String, List<List<String>>> rewrittenInCells = new HashMap<>();
    private int next;
    private @Nullable AsciiDocLine current;

    PredictedLines(ScanResult scan, ConsumedLines consumed) {
        this.scan = scan;
        this.consumed = consumed;
        if (!consumed.consumed().isEmpty()) {
            expected.add(consumed.last());
        }
    }

    public ScanResult scan() {
        return scan;
    }

    /** Appends a predicted line. Of a block that can't hold links, only the last line is kept. */
    void expect(AsciiDocLine line, LineReader.Mode mode) {
        if (mode != LineReader.Mode.ALL && closingDelimiters.get(expected.size() - 1)) {
            expected.remove(expected.size() - 1);
        }
        closingDelimiters.set(expected.size(), mode != LineReader.Mode.ALL);
        expected.add(line);
    }

    /** Computes the rewritten text of each line that the edits touch. */
    public void applyEdits(Map<Source, ? extends Collection<Edit>> edits) {
        Map<Source, List<AsciiDocLine>> bySource =
                expected.stream().collect(Collectors.groupingBy(AsciiDocLine::source));
        edits.forEach((source, sourceEdits) -> rewrite(bySource.getOrDefault(source, List.of()), sourceEdits));
        for (ScanResult.Inclusion inclusion : scan.inclusions()) {
            Source source = inclusion.source();
            if (edits.containsKey(source) && !bySource.containsKey(source)) {
                List<AsciiDocLine> lines = inclusion.lines().stream()
                        .mapToObj(number -> AsciiDocLine.of(source, number))
                        .toList();
                rewrite(lines, edits.get(source));
                lines.stream()
                        .filter(rewritten::containsKey)
                        .forEach(line -> rewrittenInCells
                                .computeIfAbsent(line.text(), unused -> new ArrayList<>())
                                .add(rewritten.get(line)));
            }
        }
    }

    /**
     * Moves on to the last consumed line, and returns whether it was predicted. After a false result, the rest of the
     * prediction is invalid too.
     */
    public boolean advance() {
        if (next == expected.size()) {
            return false;
        }
        AsciiDocLine actual = consumed.last();
        AsciiDocLine predicted = expected.get(next);
        boolean same = predicted.text().equals(actual.text())
                && (!rewritten.containsKey(predicted)
                        || predicted.source().path().equals(actual.source().path()));
        boolean asPredicted = same || closingDelimiters.get(next);
        current = same ? expected.get(next++) : null;
        return asPredicted;
    }

    /**
     * Returns the replacement for the last consumed line: one line, or an empty list if a rewritten link has absorbed
     * the line. Returns null if the line is unchanged.
     */
    public @Nullable List<String> replacement() {
        return rewritten.get(current);
    }

    /**
     * Returns the replacement, as {@link #replacement} does, for a line of a file that is included at the start of a
     * table cell. Asciidoctor reads such a file later with a separate reader, so its lines are looked up by their text.
     *
     * @param earlier the number of such lines with the same text that came before this one
     */
    public @Nullable List<String> replacementInCell(String text, int earlier) {
        List<List<String>> all = rewrittenInCells.getOrDefault(text, List.of());
        return all.isEmpty() ? null : all.get(Math.min(earlier, all.size() - 1));
    }

    /** Applies edits to lines of one source. Lines that an edit spans are rewritten together. */
    private void rewrite(List<AsciiDocLine> lines, Collection<Edit> edits) {
        Deque<Edit> waiting = edits.stream()
                .sorted(Comparator.comparingInt(Edit::start))
                .collect(Collectors.toCollection(ArrayDeque::new));
        for (int first = 0, last = 0; first < lines.size(); first = ++last) {
            int start = lines.get(first).start();
            List<Edit> lineEdits = new ArrayList<>();
            while (!waiting.isEmpty()
                    && waiting.getFirst().start() <= lines.get(last).end()) {
                Edit edit = waiting.removeFirst();
                while (edit.start() >= start
                        && last + 1 < lines.size()
                        && edit.end() > lines.get(last).end()) {
                    last++;
                }
                if (edit.start() >= start && edit.end() <= lines.get(last).end()) {
                    lineEdits.add(new Edit(edit.start() - start, edit.end() - start, edit.text()));
                }
            }
            if (!lineEdits.isEmpty()) {
                String joined = lines.get(first)
                        .source()
                        .span(start, lines.get(last).end())
                        .text();
                assignToLines(Edit.apply(joined, lineEdits), lines.subList(first, last + 1));
            }
        }
    }

    /**
     * Splits rewritten text over the original lines. Extra lines are joined to the last, and unused lines are dropped.
     */
    private void assignToLines(String text, List<AsciiDocLine> lines) {
        String[] parts = text.split("\\r\\n?|\\n", lines.size());
        for (int i = 0; i < lines.size(); i++) {
            rewritten.put(
                    lines.get(i),
                    i < parts.length
                            ? List.of(parts[i].replaceAll("\\r\\n?|\\n", " ").stripTrailing())
                            : List.of());
        }
    }
}
