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

/**
 * Writes problems as the console shows them: the position and the message, the source line with the wrong part marked,
 * and hints on how to fix it.
 */
public final class TextFormat implements ReportFormat {

    private static final int GUTTER_WIDTH = 5;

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
        for (ConsoleLayout.Item item : ConsoleLayout.layOutInFull(report.problems())) {
            out.append(item.text()).append('\n');
        }
        out.append(report.summary()).append('\n');
    }

    /** Returns the first line of a problem, such as {@code a.md:4:6: error: message [unknown-id]}. */
    public static String headline(Problem problem) {
        return printable(problem.file() + ":" + problem.line() + ":" + problem.column() + ": "
                + problem.severity().id() + ": " + problem.message() + " ["
                + problem.rule().id() + "]");
    }

    /**
     * Replaces control characters, bidirectional controls and invalid Unicode with a space or {@code ?}, so that text
     * from a document can't send control codes to a terminal or reorder what it shows.
     */
    public static String printable(String text) {
        StringBuilder safe = new StringBuilder(text);
        for (int i = 0; i < safe.length(); i++) {
            char c = safe.charAt(i);
            boolean unpairedSurrogate = Character.isHighSurrogate(c)
                    ? i + 1 == safe.length() || !Character.isLowSurrogate(safe.charAt(i + 1))
                    : Character.isLowSurrogate(c) && (i == 0 || !Character.isHighSurrogate(safe.charAt(i - 1)));
            if (unpairedSurrogate
                    || c >= 0xFFFE
                    || Character.isISOControl(c)
                    || (c >= 0x2028 && c <= 0x202E)
                    || (c >= 0x2066 && c <= 0x2069)) {
                safe.setCharAt(i, Character.isWhitespace(c) ? ' ' : '?');
            }
        }
        return safe.toString();
    }

    /** Formats the group's first problem in full, followed by the notes and the positions of the other problems. */
    static String formatEntry(List<ReportedProblem> group, List<String> notes) {
        ReportedProblem first = group.get(0);
        List<String> lines = new ArrayList<>(List.of(headline(first)));
        ReportedProblem.Part part = first.part();
        String number = String.valueOf(
                part == null ? first.line() : part.range().start().line());
        String gutter = " ".repeat(Math.max(GUTTER_WIDTH, number.length()));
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

    static String formatNote(String text) {
        return " ".repeat(GUTTER_WIDTH) + " = " + printable(text);
    }

    private static int width(String text) {
        return DisplayWidth.of(printable(text));
    }
}
