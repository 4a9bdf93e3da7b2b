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

/** A reading of a {@link ConsumedLines}: the lines that it expects from the last one on, and what each must become. */
public final class PredictedLines {
    private final ScanResult scan;
    private final ConsumedLines transcript;
    private final List<AsciiDocLine> expected = new ArrayList<>();

    /** Which of those close a block that can hold no link. Any lines may come before such a one. */
    private final BitSet closers = new BitSet();

    private final IdentityHashMap<AsciiDocLine, List<String>> rewritten = new IdentityHashMap<>();
    private final Map<String, List<List<String>>> rewrittenInCells = new HashMap<>();
    private int next;
    private @Nullable AsciiDocLine current;

    PredictedLines(ScanResult scan, ConsumedLines transcript) {
        this.scan = scan;
        this.transcript = transcript;
        if (!transcript.taken().isEmpty()) {
            expected.add(transcript.last());
        }
    }

    public ScanResult scan() {
        return scan;
    }

    void expect(AsciiDocLine line, Lines.Mode mode) {
        if (mode != Lines.Mode.ALL && closers.get(expected.size() - 1)) {
            expected.remove(expected.size() - 1);
        }
        closers.set(expected.size(), mode != Lines.Mode.ALL);
        expected.add(line);
    }

    /** Works out what the lines become. */
    public void apply(Map<Source, ? extends Collection<Edit>> edits) {
        Map<Source, List<AsciiDocLine>> bySource =
                expected.stream().collect(Collectors.groupingBy(AsciiDocLine::source));
        edits.forEach((source, own) -> rewrite(bySource.getOrDefault(source, List.of()), own));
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

    /** Steps on to the transcript's last line, and says whether it was foreseen. If not, the rest is void too. */
    public boolean advance() {
        if (next == expected.size()) {
            return false;
        }
        AsciiDocLine real = transcript.last();
        AsciiDocLine guess = expected.get(next);
        boolean same = guess.text().equals(real.text())
                && (!rewritten.containsKey(guess)
                        || guess.source().path().equals(real.source().path()));
        boolean foreseen = same || closers.get(next);
        current = same ? expected.get(next++) : null;
        return foreseen;
    }

    /** What stands for the transcript's last line: one line, or none if a link has swallowed it. Null if it stays. */
    public @Nullable List<String> replacement() {
        return rewritten.get(current);
    }

    /**
     * The same for a line of a file that starts a table cell. Asciidoctor reads that apart and later, so it is no part
     * of the transcript.
     *
     * @param earlier how many such lines had this text before
     */
    public @Nullable List<String> replacementInCell(String text, int earlier) {
        List<List<String>> all = rewrittenInCells.getOrDefault(text, List.of());
        return all.isEmpty() ? null : all.get(Math.min(earlier, all.size() - 1));
    }

    private void rewrite(List<AsciiDocLine> lines, Collection<Edit> edits) {
        Deque<Edit> waiting = edits.stream()
                .sorted(Comparator.comparingInt(Edit::start))
                .collect(Collectors.toCollection(ArrayDeque::new));
        for (int first = 0, last = 0; first < lines.size(); first = ++last) {
            int start = lines.get(first).start();
            List<Edit> own = new ArrayList<>();
            while (!waiting.isEmpty()
                    && waiting.getFirst().start() <= lines.get(last).end()) {
                Edit edit = waiting.removeFirst();
                while (edit.start() >= start
                        && last + 1 < lines.size()
                        && edit.end() > lines.get(last).end()) {
                    last++;
                }
                if (edit.start() >= start && edit.end() <= lines.get(last).end()) {
                    own.add(new Edit(edit.start() - start, edit.end() - start, edit.text()));
                }
            }
            if (!own.isEmpty()) {
                String joined = lines.get(first)
                        .source()
                        .span(start, lines.get(last).end())
                        .text();
                distribute(Edit.apply(joined, own), lines.subList(first, last + 1));
            }
        }
    }

    private void distribute(String text, List<AsciiDocLine> lines) {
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
