package org.cmdlink.internal.report;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.cmdlink.Rule;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.check.CheckedLink;
import org.cmdlink.internal.link.LinkOccurrence;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.Encoding;
import org.cmdlink.internal.text.Placeholders;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;

/**
 * Turns a {@link Mistake} into a {@link ReportedProblem}, with the severity that the catalog sets for its rule. Each
 * method returns no problem for a rule that is turned off.
 */
public record ProblemFactory(CommandIndex index) {
    private static final int MAX_MESSAGES_PER_RULE = 5;
    private static final String MISREAD_ADVICE =
            "this file was read as Windows-1252; if that is wrong, save it as UTF-8 or give the setting 'encoding'";

    /** Returns one problem for each rule that the link breaks. Mistakes of the same rule are merged. */
    public List<ReportedProblem> problemsOf(CheckedLink link) {
        if (link.mistakes().isEmpty()) {
            return List.of();
        }
        LinkOccurrence occurrence = link.occurrence();
        SourceSpan wholeLink = occurrence.rawLink() instanceof RawLink.Destination destination
                ? destination.url().span()
                : occurrence.span();
        return link.mistakes().stream()
                .collect(Collectors.groupingBy(Mistake::rule, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(sameRule -> merge(sameRule).at(wholeLink))
                .flatMap(mistake -> problemAt(
                        occurrence.span(),
                        link.subject(),
                        canRepair(occurrence, mistake.repair()) ? mistake : mistake.withRepair())
                        .stream())
                .toList();
    }

    /**
     * Returns a problem at the start of {@code span}. Its snippet marks the wrong part, or the whole span if the
     * mistake names no part.
     */
    public Optional<ReportedProblem> problemAt(SourceSpan span, String subject, Mistake mistake) {
        Source source = span.source();
        SourceSpan part = requireNonNullElse(mistake.part(), span);
        return index.severity(mistake.rule())
                .map(severity -> new ReportedProblem(
                        FilePosition.of(source, span.start()),
                        severity,
                        describe((mayBeMisread(source, subject, mistake) ? mistake.withAdvice(MISREAD_ADVICE) : mistake)
                                .mapTexts(text -> Placeholders.restore(text, source))),
                        new ReportedProblem.Part(FileRange.of(part), Snippet.of(part)),
                        subject,
                        mistake.repair().stream()
                                .map(edit -> new ReportedProblem.Change(
                                        new Edit(edit.start(), edit.end(), Placeholders.restore(edit.text(), source)),
                                        FileRange.of(source.span(edit.start(), edit.end()))))
                                .toList(),
                        null));
    }

    /** Returns a problem that has a position, but no snippet. */
    public Optional<ReportedProblem> problemAt(FilePosition position, Mistake mistake) {
        return index.severity(mistake.rule())
                .map(severity -> new ReportedProblem(position, severity, describe(mistake), null, "", List.of(), null));
    }

    public Optional<ReportedProblem> unreadable(Path file, String name, String cause) {
        return wholeFileProblem(new FilePosition(file, name, 1, 1), cause, false);
    }

    /**
     * Reports an unexpected exception as a problem of the file that caused it, so that the other files are still
     * checked.
     */
    public Optional<ReportedProblem> crash(Path file, String name, RuntimeException exception) {
        StackTraceElement[] frames = exception.getStackTrace();
        String cause = "cmdlink has a bug and failed on it (" + exception
                + (frames.length == 0 ? "" : " at " + frames[0]) + ")";
        return wholeFileProblem(new FilePosition(file, name, 1, 1), cause, true);
    }

    private Optional<ReportedProblem> wholeFileProblem(FilePosition start, String cause, boolean crash) {
        ReportedProblem.Description description = new ReportedProblem.Description(
                Rule.UNREADABLE_FILE,
                "can't read this file: " + cause,
                null,
                "fix the file, or skip it with the setting 'excludes'",
                crash);
        return index.severity(Rule.UNREADABLE_FILE)
                .map(severity -> new ReportedProblem(start, severity, description, null, "", List.of(), null));
    }

    /** Returns whether the file's encoding can represent the edits, and whether a fixed-width link keeps its width. */
    private static boolean canRepair(LinkOccurrence occurrence, List<Edit> repair) {
        return repair.stream()
                .allMatch(edit -> occurrence.span().source().encoding().canEncode(edit.text())
                        && (!occurrence.fixedWidth() || edit.text().length() == edit.end() - edit.start()));
    }

    /**
     * Returns whether a wrong encoding may have caused the mistake: the file was read as Windows-1252, the message
     * quotes a non-ASCII character of the link, and the mistake has no other advice.
     */
    private static boolean mayBeMisread(Source source, String subject, Mistake mistake) {
        return source.encoding().charset().equals(Encoding.WINDOWS_1252)
                && mistake.advice() == null
                && subject.chars().anyMatch(c -> c > '~' && mistake.message().indexOf(c) >= 0);
    }

    private static Mistake merge(List<Mistake> sameRule) {
        Mistake first = sameRule.get(0);
        String message = sameRule.stream()
                .map(Mistake::message)
                .distinct()
                .limit(MAX_MESSAGES_PER_RULE)
                .collect(Collectors.joining("; "));
        return new Mistake(first.rule(), message, first.suggestion(), first.advice(), first.part(), first.repair());
    }

    private static ReportedProblem.Description describe(Mistake mistake) {
        return new ReportedProblem.Description(
                mistake.rule(), mistake.message(), mistake.suggestion(), mistake.advice(), false);
    }
}
