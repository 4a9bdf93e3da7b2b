package org.cmdlink.internal.report;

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
import org.cmdlink.internal.text.Phrases;
import org.cmdlink.internal.text.Source;

/**
 * Problems that are known, and so don't count. Each is a line of the file, the rule and the link, without a line
 * number, so that text can move. A problem that occurs twice has two lines, so a third copy is new.
 */
public record Baseline(List<Entry> problems) {
    public static final Baseline EMPTY = new Baseline(List.of());

    private static final String HEADER = "cmdlink-baseline ";
    private static final String VERSION = "1";
    private static final Pattern ESCAPE = Pattern.compile("\\\\([\\\\tnr])");

    /** One of them. */
    public record Entry(String file, String rule, String subject) {
        public static Entry of(ReportedProblem problem) {
            return new Entry(
                    problem.file(), problem.rule().id(), problem.subject().strip());
        }

        String line() {
            return Stream.of(file, rule, subject)
                    .map(Baseline::escape)
                    .collect(Collectors.joining("\t"))
                    .stripTrailing();
        }
    }

    /** The problems that are not in a baseline, and its lines that no problem matches. */
    public record Comparison(List<ReportedProblem> fresh, List<Entry> unmatched) {}

    /**
     * Reads a baseline.
     *
     * @throws CmdlinkException at a line that can't be read
     */
    public static Baseline parse(Source source) {
        List<Entry> problems = new ArrayList<>();
        boolean versioned = false;
        for (int number = 1; number <= source.lineCount(); number++) {
            String line = source.text()
                    .substring(source.lineStart(number), source.lineEnd(number))
                    .stripTrailing();
            String[] fields = line.split("\t", 3);
            if (line.isBlank() || (line.startsWith("#") && fields.length == 1)) {
                continue;
            }
            if (versioned && fields.length > 1) {
                problems.add(new Entry(unescape(fields[0]), fields[1], fields.length == 2 ? "" : unescape(fields[2])));
            } else if (!versioned && line.equals(HEADER + VERSION)) {
                versioned = true;
            } else {
                throw new CmdlinkException(source.name() + ":" + number + ": "
                        + (versioned
                                ? "a line of a baseline has a file, a rule and a link, with tabs between them; mend it, or delete the file and record it anew"
                                : line.startsWith(HEADER)
                                        ? "this cmdlink reads baselines of version " + VERSION + ", not "
                                                + Phrases.quote(line.substring(HEADER.length())) + "; a newer one may"
                                        : "this is no baseline, which starts with '" + HEADER + VERSION + "'"));
            }
        }
        return new Baseline(problems);
    }

    public Comparison compare(List<ReportedProblem> found) {
        Map<Entry, Integer> left = new LinkedHashMap<>();
        problems.forEach(known -> left.merge(known, 1, Integer::sum));
        List<ReportedProblem> fresh = problems.isEmpty()
                ? found
                : found.stream()
                        .filter(problem -> left.merge(Entry.of(problem), -1, Integer::sum) < 0)
                        .toList();
        return new Comparison(
                fresh,
                left.entrySet().stream()
                        .flatMap(rest -> Collections.nCopies(Math.max(0, rest.getValue()), rest.getKey()).stream())
                        .toList());
    }

    public String text() {
        return "# Known problems, which don't fail the build: file, rule, link. Remove a line once its link is mended.\n"
                + HEADER + VERSION + "\n"
                + problems.stream()
                        .map(Entry::line)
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
}
