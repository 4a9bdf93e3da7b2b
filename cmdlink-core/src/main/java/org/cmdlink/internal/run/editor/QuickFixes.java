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

/**
 * Finds the quick fixes for a problem: its repair or its suggestion, and a suppression comment. A suggestion or a
 * comment is tried in memory first, and is only offered if it removes the problem.
 */
public record QuickFixes(EditorSession session) {
    /** The comment forms of HTML, Markdown and XML, of AsciiDoc, of MDX, and of reStructuredText. */
    private static final List<String> COMMENT_FORMS = List.of("<!-- %s -->\n", "// %s\n", "{/* %s */}\n", ".. %s\n\n");

    /**
     * A quick fix, with edits to the problem's file. It is {@code certain} if the {@code fix} goal would apply it too.
     */
    public record Fix(String title, List<Edit> edits, boolean certain) {}

    public List<Fix> fixesFor(ReportedProblem problem, Source file) {
        List<Edit> repair =
                problem.repair().stream().map(ReportedProblem.Change::edit).toList();
        Optional<Fix> fix =
                repair.isEmpty() ? suggestionFix(problem, file) : Optional.of(new Fix("Repair the link", repair, true));
        return Stream.concat(fix.stream(), suppressionFix(problem, file).stream())
                .toList();
    }

    /**
     * Returns a fix that applies the problem's suggestion, or empty if none works. The suggestion may replace the whole
     * wrong part, or only its first or last word, such as a catalog's name.
     */
    private Optional<Fix> suggestionFix(ReportedProblem problem, Source file) {
        ReportedProblem.Part part = problem.part();
        if (part == null || problem.suggestion().isEmpty()) {
            return Optional.empty();
        }
        String suggestion = problem.suggestion().get();
        SourceSpan whole = file.span(
                offset(part.range().start(), file), offset(part.range().end(), file));
        return Stream.of(whole, Completion.wordAt(file, whole.start()), Completion.wordAt(file, whole.end()))
                .flatMap(wrong ->
                        ValueEscapers.ALL.stream().map(escaper -> wrong.replaceWith(escaper.apply(suggestion))))
                .distinct()
                .filter(edit -> removesProblem(edit, problem, file))
                .findFirst()
                .map(edit -> new Fix("Change to '" + suggestion + "'", List.of(edit), false));
    }

    private Optional<Fix> suppressionFix(ReportedProblem problem, Source file) {
        int start = file.lineStart(problem.line());
        String indent =
                file.text().substring(start, file.lineEnd(problem.line())).replaceFirst("(?s)[^\\s>].*", "");
        if (problem.part() == null || problem.rule() == Rule.UNUSED_SUPPRESSION) {
            return Optional.empty();
        }
        return COMMENT_FORMS.stream()
                .filter(form -> !(form.contains(" %s ") && continuesTable(file, problem.line())))
                .map(form -> Edit.insert(
                        start,
                        indent
                                + form.formatted(ScanResult.COMMENT_PREFIX + "ignore "
                                                + problem.rule().id())
                                        .replace("\n", file.newline())))
                .filter(edit -> removesProblem(edit, problem, file))
                .findFirst()
                .map(edit -> new Fix("Ignore " + problem.rule().id() + " in this line", List.of(edit), false));
    }

    /** Returns whether this line and the previous one look like rows of a Markdown table, which a comment would end. */
    private static boolean continuesTable(Source file, int line) {
        return line > 1
                && IntStream.of(line - 1, line)
                        .allMatch(row -> file.span(file.lineStart(row), file.lineEnd(row))
                                .text()
                                .contains("|"));
    }

    /**
     * Returns whether the edit leaves fewer problems of this problem's rule, no more of any other rule, and no fewer
     * links.
     */
    private boolean removesProblem(Edit edit, ReportedProblem problem, Source file) {
        Source after = file.withText(Edit.apply(file.text(), List.of(edit)));
        if (session.links(after, span -> true).size()
                < session.links(file, span -> true).size()) {
            return false;
        }
        Map<Rule, Integer> countChanges = new EnumMap<>(Rule.class);
        session.problemsWith(after).forEach(found -> countChanges.merge(found.rule(), 1, Integer::sum));
        session.problems().stream()
                .filter(found -> found.position().path().equals(file.path()))
                .forEach(found -> countChanges.merge(found.rule(), -1, Integer::sum));
        return countChanges.getOrDefault(problem.rule(), 0) < 0
                && countChanges.values().stream().allMatch(count -> count <= 0);
    }

    private static int offset(FilePosition position, Source file) {
        return file.lineStart(position.line()) + position.column() - 1;
    }
}
