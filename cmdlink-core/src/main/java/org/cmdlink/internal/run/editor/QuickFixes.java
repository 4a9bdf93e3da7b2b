package org.cmdlink.internal.run.editor;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cmdlink.Rule;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.report.FilePosition;
import org.cmdlink.internal.report.ReportedProblem;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;

/** The ways to be rid of a problem. Each but a certain repair is tried first, and offered only if it works. */
public record QuickFixes(EditorSession session) {
    private static final List<String> COMMENTS = List.of("<!-- %s -->\n", "// %s\n", "{/* %s */}\n", ".. %s\n\n");

    /** Some edits of the problem's file. */
    public record Fix(String title, List<Edit> edits, boolean certain) {}

    public List<Fix> of(ReportedProblem problem, Source file) {
        Optional<Fix> repair = Optional.of(new Fix(
                        "Repair the link",
                        problem.repair().stream()
                                .map(ReportedProblem.Change::edit)
                                .toList(),
                        true))
                .filter(fix -> !fix.edits.isEmpty());
        return Stream.concat(repair.or(() -> suggestion(problem, file)).stream(), suppression(problem, file).stream())
                .toList();
    }

    /** What is suggested is the whole wrong part, or a piece of it such as a catalog's name. */
    private Optional<Fix> suggestion(ReportedProblem problem, Source file) {
        ReportedProblem.Part part = problem.part();
        if (part == null || problem.suggestion().isEmpty()) {
            return Optional.empty();
        }
        String meant = problem.suggestion().get();
        SourceSpan whole = file.span(
                offset(part.range().start(), file), offset(part.range().end(), file));
        return Stream.of(whole, Completion.wordAt(file, whole.start()), Completion.wordAt(file, whole.end()))
                .flatMap(wrong -> ValueEscapers.ALL.stream().map(escape -> wrong.replaceWith(escape.apply(meant))))
                .distinct()
                .filter(edit -> mends(edit, problem, file))
                .findFirst()
                .map(edit -> new Fix("Change to '" + meant + "'", List.of(edit), false));
    }

    private Optional<Fix> suppression(ReportedProblem problem, Source file) {
        int start = file.lineStart(problem.line());
        String indent =
                file.text().substring(start, file.lineEnd(problem.line())).replaceFirst("(?s)[^\\s>].*", "");
        return COMMENTS.stream()
                .filter(form -> !(form.contains(" %s ") && continuesTable(file, problem.line())))
                .filter(unused -> problem.part() != null && problem.rule() != Rule.UNUSED_SUPPRESSION)
                .map(form -> Edit.insert(
                        start,
                        indent
                                + form.formatted(ScanResult.DIRECTIVE + "ignore "
                                                + problem.rule().id())
                                        .replace("\n", file.newline())))
                .filter(edit -> mends(edit, problem, file))
                .findFirst()
                .map(edit -> new Fix("Ignore " + problem.rule().id() + " in this line", List.of(edit), false));
    }

    /** A comment between two rows would end a table of Markdown. */
    private static boolean continuesTable(Source file, int line) {
        return line > 1
                && IntStream.of(line - 1, line)
                        .allMatch(row -> file.span(file.lineStart(row), file.lineEnd(row))
                                .text()
                                .contains("|"));
    }

    /** Whether the file then has fewer problems of that rule, no more of any other, and all its links. */
    private boolean mends(Edit edit, ReportedProblem problem, Source file) {
        Source after = file.withText(Edit.apply(file.text(), List.of(edit)));
        if (session.links(after, span -> true).size()
                < session.links(file, span -> true).size()) {
            return false;
        }
        Map<Rule, Integer> growth = new EnumMap<>(Rule.class);
        session.problemsWith(after).forEach(found -> growth.merge(found.rule(), 1, Integer::sum));
        session.problems().stream()
                .filter(found -> found.position().path().equals(file.path()))
                .forEach(found -> growth.merge(found.rule(), -1, Integer::sum));
        return growth.getOrDefault(problem.rule(), 0) < 0
                && growth.values().stream().allMatch(count -> count <= 0);
    }

    private static int offset(FilePosition place, Source file) {
        return file.lineStart(place.line()) + place.column() - 1;
    }
}
