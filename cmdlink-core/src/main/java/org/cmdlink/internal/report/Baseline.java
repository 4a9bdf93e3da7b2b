package org.cmdlink.internal.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cmdlink.CmdlinkException;
import org.cmdlink.internal.text.FileMessage;
import org.cmdlink.internal.text.InvalidFileException;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Phrases;
import org.cmdlink.internal.text.Source;

/**
 * The known problems of a project, which do not fail a run. Each line of the baseline file holds a file name, a rule id
 * and a link, separated by tabs. It holds no line number, so the link can move within its file. A problem that occurs
 * twice has two lines, so a third occurrence counts as new.
 */
public record Baseline(List<Entry> entries) {
    public static final Baseline EMPTY = new Baseline(List.of());

    private static final String HEADER = "cmdlink-baseline ";
    private static final String VERSION = "1";
    private static final Pattern ESCAPE = Pattern.compile("\\\\([\\\\tnr])");

    /** One known problem. {@code subject} is the {@link ReportedProblem#subject} that identifies it within its file. */
    public record Entry(String file, String rule, String subject) {
        public static Entry of(ReportedProblem problem) {
            return new Entry(
                    problem.file(), problem.rule().id(), problem.subject().strip());
        }

        String toLine() {
            return Stream.of(file, rule, subject)
                    .map(Baseline::escape)
                    .collect(Collectors.joining("\t"))
                    .stripTrailing();
        }
    }

    /**
     * The result of {@link #compare}: the problems that are not in the baseline, and the entries that match no problem.
     */
    public record Comparison(List<ReportedProblem> newProblems, List<Entry> unmatched) {}

    /**
     * Parses a baseline file.
     *
     * @throws CmdlinkException for the first invalid line
     */
    public static Baseline parse(Source source) {
        List<Entry> problems = new ArrayList<>();
        boolean headerSeen = false;
        for (int number = 1; number <= source.lineCount(); number++) {
            String line = source.text()
                    .substring(source.lineStart(number), source.lineEnd(number))
                    .stripTrailing();
            String[] fields = line.split("\t", 3);
            if (line.isBlank() || (line.startsWith("#") && fields.length == 1)) {
                continue;
            }
            if (headerSeen && fields.length > 1) {
                problems.add(new Entry(unescape(fields[0]), fields[1], fields.length == 2 ? "" : unescape(fields[2])));
            } else if (!headerSeen && line.equals(HEADER + VERSION)) {
                headerSeen = true;
            } else {
                throw new InvalidFileException(
                        FileMessage.atLine(source, number, describeInvalidLine(line, headerSeen)));
            }
        }
        return new Baseline(problems);
    }

    private static String describeInvalidLine(String line, boolean headerSeen) {
        if (headerSeen) {
            return "each line of a baseline must have a file, a rule and a link, separated by tabs; correct this line, or delete the file and record the baseline again";
        }
        if (line.startsWith(HEADER)) {
            return "this cmdlink reads baselines of version " + VERSION + ", not "
                    + Phrases.quote(line.substring(HEADER.length())) + "; upgrade cmdlink";
        }
        return "this is not a baseline file, whose first line must be '" + HEADER + VERSION + "'";
    }

    public Comparison compare(List<ReportedProblem> found) {
        Map<Entry, Integer> remaining = new LinkedHashMap<>();
        entries.forEach(entry -> remaining.merge(entry, 1, Integer::sum));
        List<ReportedProblem> newProblems = entries.isEmpty()
                ? found
                : found.stream()
                        .filter(problem -> remaining.merge(Entry.of(problem), -1, Integer::sum) < 0)
                        .toList();
        return new Comparison(
                newProblems,
                remaining.entrySet().stream()
                        .flatMap(counted ->
                                Collections.nCopies(Math.max(0, counted.getValue()), counted.getKey()).stream())
                        .toList());
    }

    /** Returns the content of the baseline file, with the entries sorted. */
    public String toText() {
        return "# Known problems, which don't fail the build: file, rule, link. Remove a line once its link is fixed.\n"
                + HEADER + VERSION + "\n"
                + entries.stream()
                        .map(Entry::toLine)
                        .sorted()
                        .map(line -> line + "\n")
                        .collect(Collectors.joining());
    }

    private static String escape(String field) {
        return field.replace("\\", "\\\\")
                .replace("\t", "\\t")
                .replace("\n", "\\n")
                .replace("\r", "\\r");
    }

    private static String unescape(String field) {
        return ESCAPE.matcher(field)
                .replaceAll(escape ->
                        Matcher.quoteReplacement(String.valueOf("\\\t\n\r".charAt("\\tnr".indexOf(escape.group(1))))));
    }

    /** Returns this baseline, whose paths start from one folder, with paths that start from another. */
    public Baseline relocated(Path from, Path to) {
        if (from.equals(to)) {
            return this;
        }
        return new Baseline(entries.stream()
                .map(entry ->
                        new Entry(PathText.relative(to, PathText.resolve(from, entry.file)), entry.rule, entry.subject))
                .toList());
    }
}
