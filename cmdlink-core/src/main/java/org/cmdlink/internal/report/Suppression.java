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
 * A comment that hides problems, and the lines that it covers. {@code cmdlink-ignore} covers the next non-blank line,
 * and {@code cmdlink-off} covers all lines up to {@code cmdlink-on}. Rule ids and a reason may follow either, as in
 * {@code cmdlink-ignore unknown-id -- added at run time}.
 *
 * @param lastLine the last covered line, or 0 for a {@code cmdlink-on} that has no {@code cmdlink-off} before it
 * @param rules the ids of the rules to hide; empty to hide all rules
 * @param problemIfUnused the problem to report if the comment hides nothing; empty if that is not to be reported
 */
public record Suppression(
        FilePosition position,
        int firstLine,
        int lastLine,
        Set<String> rules,
        Optional<ReportedProblem> problemIfUnused) {
    /** Matches a comment such as {@code cmdlink-off unknown-id -- reason}. Group 2 is the text after the keyword. */
    private static final Pattern DIRECTIVE =
            Pattern.compile("(?s)" + ScanResult.COMMENT_PREFIX + "(ignore|off|on)(?:[\\s:](.*))?");

    /** Parses the suppression comments of a document and of the files that it includes. */
    public static List<Suppression> parseAll(List<ScanResult.Comment> comments, ProblemFactory problemFactory) {
        return comments.isEmpty()
                ? List.of()
                : comments.stream()
                        .collect(Collectors.groupingBy(comment -> comment.span().source()))
                        .values()
                        .stream()
                        .flatMap(fileComments -> parseFile(fileComments, problemFactory).stream())
                        .toList();
    }

    private static List<Suppression> parseFile(List<ScanResult.Comment> comments, ProblemFactory problemFactory) {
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
        List<ScanResult.Comment> unclosedOffs = new ArrayList<>();
        int ignoredLine = 0;
        for (ScanResult.Comment comment : directives) {
            SourceSpan span = comment.span();
            if (comment.text().startsWith(ScanResult.COMMENT_PREFIX + "ignore")) {
                ignoredLine = nextLine(span.source(), Math.max(ignoredLine, lastLine(span) + 1), commentLines);
                found.add(parseComment(comment, ignoredLine, ignoredLine, problemFactory));
            } else if (comment.text().startsWith(ScanResult.COMMENT_PREFIX + "off")) {
                unclosedOffs.add(comment);
            } else if (unclosedOffs.isEmpty()) {
                found.add(parseComment(comment, 0, 0, problemFactory));
            } else {
                unclosedOffs.forEach(
                        off -> found.add(parseComment(off, off.span().line(), span.line(), problemFactory)));
                unclosedOffs.clear();
            }
        }
        unclosedOffs.forEach(off -> found.add(parseComment(off, off.span().line(), Integer.MAX_VALUE, problemFactory)));
        return found;
    }

    boolean hides(ReportedProblem problem) {
        return problem.line() >= firstLine
                && problem.line() <= lastLine
                && (rules.isEmpty() || rules.contains(problem.rule().id()));
    }

    private static Suppression parseComment(
            ScanResult.Comment comment, int firstLine, int lastLine, ProblemFactory problemFactory) {
        String ruleList = DIRECTIVE.matcher(comment.text()).replaceFirst("$2").split("(^|\\s)--(\\s|$)", 2)[0];
        Set<String> rules = Stream.of(ruleList.split("[\\s,]+", -1))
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
                        .withFallbackAdvice("list only rule ids, and put any reason after ' -- '"))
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
        // Whether a target supports a link depends on the run, so another run may need a comment that this one does
        // not.
        Optional<ReportedProblem> ifUnused = rules.contains(Rule.UNSUPPORTED_BY_TARGET.id())
                ? Optional.empty()
                : problemFactory.problemAt(span, comment.text(), mistake);
        return new Suppression(FilePosition.of(span.source(), span.start()), firstLine, lastLine, rules, ifUnused);
    }

    /** Returns the first line, starting at {@code from}, that is neither blank nor filled by a suppression comment. */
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

    /** Returns whether the range holds only whitespace and the {@code >} markers of a Markdown block quote. */
    private static boolean isBlank(Source source, int start, int end) {
        return IntStream.range(start, end).map(source.text()::charAt).allMatch(c -> c <= ' ' || c == '>');
    }

    private static int lastLine(SourceSpan span) {
        return span.source().line(span.end() - 1);
    }
}
