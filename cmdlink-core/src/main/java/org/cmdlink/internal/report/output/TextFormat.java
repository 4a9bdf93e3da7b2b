package org.cmdlink.internal.report.output;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.cmdlink.Problem;
import org.cmdlink.internal.report.ReportedProblem;
import org.cmdlink.internal.report.Snippet;
import org.cmdlink.internal.text.DisplayWidth;

/** The console's form: the place and the message, the line with the wrong part marked, and how to mend it. */
public final class TextFormat implements ReportFormat {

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
        for (ConsoleLayout.Item item : ConsoleLayout.whole(report.problems())) {
            out.append(item.text()).append('\n');
        }
        out.append(report.summary()).append('\n');
    }

    /** A problem's first line. */
    public static String headline(Problem problem) {
        return printable(problem.file() + ":" + problem.line() + ":" + problem.column() + ": "
                + problem.severity().id() + ": " + problem.message() + " ["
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

    /** The first of some problems in full, with notes under it, and the places of the others. */
    static String entry(List<ReportedProblem> group, List<String> notes) {
        ReportedProblem first = group.get(0);
        List<String> lines = new ArrayList<>(List.of(headline(first)));
        ReportedProblem.Part part = first.part();
        String number = String.valueOf(
                part == null ? first.line() : part.range().start().line());
        String gutter = " ".repeat(Math.max(GUTTER, number.length()));
        if (part != null) {
            Snippet snippet = part.snippet();
            lines.add(gutter.substring(number.length()) + number + " | " + snippet.before() + snippet.marked()
                    + snippet.after());
            lines.add(gutter + " | " + " ".repeat(width(snippet.before()))
                    + "^".repeat(Math.max(1, width(snippet.marked()))));
        }
        notes.forEach(note -> lines.add(gutter + " = " + note));
        group.stream().skip(1).forEach(other -> lines.add(gutter + " = also at " + other.position()));
        return lines.stream().map(TextFormat::printable).collect(Collectors.joining("\n"));
    }

    static String note(String text) {
        return " ".repeat(GUTTER) + " = " + printable(text);
    }

    private static int width(String text) {
        return DisplayWidth.of(printable(text));
    }
}
