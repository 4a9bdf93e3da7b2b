package org.cmdlink.internal.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cmdlink.Rule;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.text.Phrases;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;
import org.cmdlink.internal.text.SpellingSuggester;

/**
 * What a comment hides: {@code cmdlink-ignore} the next line that is not blank, and {@code cmdlink-off} all up to
 * {@code cmdlink-on}. Rule ids may follow either, and then a reason after {@code --}.
 *
 * @param rules empty for all
 * @param ifUnused the problem that it is if it hides none
 */
public record Suppression(
        FilePosition position, int firstLine, int lastLine, Set<String> rules, Optional<ReportedProblem> ifUnused) {
    private static final Pattern DIRECTIVE =
            Pattern.compile("(?s)" + ScanResult.DIRECTIVE + "(ignore|off|on)(?:[\\s:](.*))?");

    /** Reads the comments of a document and of the files that it includes. */
    public static List<Suppression> of(List<ScanResult.Comment> comments, ProblemFactory reporter) {
        return comments.isEmpty()
                ? List.of()
                : comments.stream()
                        .collect(Collectors.groupingBy(comment -> comment.span().source()))
                        .values()
                        .stream()
                        .flatMap(ofFile -> ofFile(ofFile, reporter).stream())
                        .toList();
    }

    private static List<Suppression> ofFile(List<ScanResult.Comment> comments, ProblemFactory reporter) {
        List<ScanResult.Comment> directives = comments.stream()
                .filter(comment -> DIRECTIVE.matcher(comment.text()).matches())
                .sorted(Comparator.comparingInt(comment -> comment.span().start()))
                .toList();
        BitSet commentLines = new BitSet();
        directives.stream()
                .map(ScanResult.Comment::span)
                .filter(Suppression::fillsItsLines)
                .forEach(span -> commentLines.set(span.line(), lastLine(span) + 1));
        List<Suppression> found = new ArrayList<>();
        List<ScanResult.Comment> open = new ArrayList<>();
        int next = 0;
        for (ScanResult.Comment comment : directives) {
            SourceSpan span = comment.span();
            if (comment.text().startsWith(ScanResult.DIRECTIVE + "ignore")) {
                next = nextLine(span.source(), Math.max(next, lastLine(span) + 1), commentLines);
                found.add(of(comment, next, next, reporter));
            } else if (comment.text().startsWith(ScanResult.DIRECTIVE + "off")) {
                open.add(comment);
            } else if (open.isEmpty()) {
                found.add(of(comment, 0, 0, reporter));
            } else {
                open.forEach(off -> found.add(of(off, off.span().line(), span.line(), reporter)));
                open.clear();
            }
        }
        open.forEach(off -> found.add(of(off, off.span().line(), Integer.MAX_VALUE, reporter)));
        return found;
    }

    boolean hides(ReportedProblem problem) {
        return problem.line() >= firstLine
                && problem.line() <= lastLine
                && (rules.isEmpty() || rules.contains(problem.rule().id()));
    }

    private static Suppression of(ScanResult.Comment comment, int firstLine, int lastLine, ProblemFactory reporter) {
        String words = DIRECTIVE.matcher(comment.text()).replaceFirst("$2").split("(^|\\s)--(\\s|$)", 2)[0];
        Set<String> rules = Stream.of(words.split("[\\s,]+", -1))
                .filter(word -> !word.isEmpty())
                .collect(Collectors.toCollection(TreeSet::new));
        Mistake mistake = rules.stream()
                .filter(id -> Rule.withId(id).isEmpty())
                .findFirst()
                .map(id -> Mistake.of(
                                Rule.UNUSED_SUPPRESSION,
                                "this comment hides no problem: there is no rule " + Phrases.quote(id))
                        .withSuggestion(SpellingSuggester.of(
                                        Stream.of(Rule.values()).map(Rule::id).toList())
                                .nearest(id))
                        .withFallbackAdvice("name rules only, and put a reason after ' -- '"))
                .orElse(Mistake.of(
                                Rule.UNUSED_SUPPRESSION,
                                lastLine == 0
                                        ? "there is no cmdlink-off before this comment"
                                        : "this comment hides no problem")
                        .withAdvice(
                                lastLine == 0 || fillsItsLines(comment.span())
                                        ? "remove it"
                                        : "remove it, or move it to the line above the link"));
        SourceSpan span = comment.span();
        // Whether a target can carry a link depends on the run, so such a comment may be idle in this one.
        Optional<ReportedProblem> ifUnused = rules.contains(Rule.UNSUPPORTED_BY_TARGET.id())
                ? Optional.empty()
                : reporter.at(span, comment.text(), mistake);
        return new Suppression(FilePosition.of(span.source(), span.start()), firstLine, lastLine, rules, ifUnused);
    }

    private static int nextLine(Source source, int from, BitSet commentLines) {
        int line = from;
        while (line <= source.lineCount()
                && (commentLines.get(line) || isBlank(source, source.lineStart(line), source.lineEnd(line)))) {
            line++;
        }
        return line;
    }

    private static boolean fillsItsLines(SourceSpan span) {
        Source source = span.source();
        return isBlank(source, source.lineStart(span.line()), span.start())
                && isBlank(source, span.end(), source.lineEnd(lastLine(span)));
    }

    /** The marks of a Markdown quote don't count. */
    private static boolean isBlank(Source source, int start, int end) {
        return IntStream.range(start, end).map(source.text()::charAt).allMatch(c -> c <= ' ' || c == '>');
    }

    private static int lastLine(SourceSpan span) {
        return span.source().line(span.end() - 1);
    }
}
