package org.cmdlink.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cmdlink.Console;
import org.cmdlink.Problem;
import org.cmdlink.Rule;
import org.cmdlink.Severity;
import org.cmdlink.internal.text.DisplayWidth;

/** The console's form: the place and the message, the line with the link marked, and how to mend it. */
public final class TextFormat implements Format {
    /** These say the same of every link to one id, so their places share an entry. */
    private static final Set<Rule> GROUPED = Set.of(Rule.UNKNOWN_ID, Rule.UNKNOWN_COMMAND, Rule.UNVERIFIED);

    private static final int GUTTER = 5;

    @Override
    public String name() {
        return "text";
    }

    @Override
    public String fileName() {
        return "report.txt";
    }

    @Override
    public void write(Report report, Writer out) throws IOException {
        for (List<ReportedProblem> group : groups(report.problems())) {
            out.append(entry(group)).append('\n');
        }
        out.append(report.summary()).append('\n');
    }

    public static void print(List<ReportedProblem> problems, Console console) {
        groups(problems).forEach(group -> console.print(level(group.get(0)), entry(group)));
    }

    /** A problem's first line. */
    public static String headline(Problem problem) {
        Place place = new Place(problem.file(), problem.line(), problem.column());
        return printable(place + ": " + problem.severity().id() + ": " + problem.message() + " ["
                + problem.rule().id() + "]");
    }

    /** Keeps a document from sending control codes to a terminal, or from reordering what it shows. */
    public static String printable(String text) {
        StringBuilder safe = new StringBuilder(text);
        for (int i = 0; i < safe.length(); i++) {
            char c = safe.charAt(i);
            boolean half = Character.isHighSurrogate(c)
                    ? i + 1 == safe.length() || !Character.isLowSurrogate(safe.charAt(i + 1))
                    : Character.isLowSurrogate(c) && (i == 0 || !Character.isHighSurrogate(safe.charAt(i - 1)));
            if (half
                    || c >= 0xFFFE
                    || Character.isISOControl(c)
                    || (c >= 0x2028 && c <= 0x202E)
                    || (c >= 0x2066 && c <= 0x2069)) {
                safe.setCharAt(i, Character.isWhitespace(c) ? ' ' : '?');
            }
        }
        return safe.toString();
    }

    private static Console.Level level(ReportedProblem problem) {
        return problem.severity() == Severity.ERROR ? Console.Level.ERROR : Console.Level.WARNING;
    }

    private static Collection<List<ReportedProblem>> groups(List<ReportedProblem> problems) {
        Map<Object, List<ReportedProblem>> groups = new LinkedHashMap<>();
        for (ReportedProblem problem : problems) {
            Object key = GROUPED.contains(problem.rule()) ? problem.fault() : new Object();
            groups.computeIfAbsent(key, unused -> new ArrayList<>(1)).add(problem);
        }
        return groups.values();
    }

    static String entry(List<ReportedProblem> group) {
        ReportedProblem first = group.get(0);
        List<String> lines = new ArrayList<>();
        lines.add(headline(first));
        String number = String.valueOf(first.line());
        String gutter = " ".repeat(Math.max(GUTTER, number.length()));
        Snippet snippet = first.snippet();
        if (snippet != null) {
            lines.add(gutter.substring(number.length()) + number + " | " + snippet.before() + snippet.marked()
                    + snippet.after());
            lines.add(gutter + " | " + " ".repeat(width(snippet.before()))
                    + "^".repeat(Math.max(1, width(snippet.marked()))));
        }
        first.hints().forEach(hint -> lines.add(gutter + " = " + hint));
        group.stream().skip(1).forEach(other -> lines.add(gutter + " = also at " + other.place()));
        return lines.stream().map(TextFormat::printable).collect(Collectors.joining("\n"));
    }

    private static int width(String text) {
        return DisplayWidth.of(printable(text));
    }
}
