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

/** Makes problems of mistakes, with the severities that the catalog sets. A rule that is off gives none. */
public record ProblemFactory(CommandIndex index) {
    private static final int MESSAGES_OF_ONE_RULE = 5;
    private static final String MISREAD =
            "this file was read as Windows-1252; if that is wrong, save it as UTF-8 or give the setting 'encoding'";

    /** One problem for each rule that a link breaks. */
    public List<ReportedProblem> of(CheckedLink link) {
        if (link.mistakes().isEmpty()) {
            return List.of();
        }
        LinkOccurrence occurrence = link.occurrence();
        SourceSpan whole = occurrence.rawLink() instanceof RawLink.Destination destination
                ? destination.url().span()
                : occurrence.span();
        return link.mistakes().stream()
                .collect(Collectors.groupingBy(Mistake::rule, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(same -> merged(same).at(whole))
                .flatMap(mistake -> at(
                        occurrence.span(),
                        link.subject(),
                        canRepair(occurrence, mistake.repair()) ? mistake : mistake.withRepair())
                        .stream())
                .toList();
    }

    public Optional<ReportedProblem> at(SourceSpan span, String subject, Mistake mistake) {
        Source source = span.source();
        SourceSpan part = requireNonNullElse(mistake.part(), span);
        return index.severity(mistake.rule())
                .map(severity -> new ReportedProblem(
                        FilePosition.of(source, span.start()),
                        severity,
                        wording((mayBeMisread(source, subject, mistake) ? mistake.withAdvice(MISREAD) : mistake)
                                .reworded(text -> Placeholders.restore(text, source))),
                        new ReportedProblem.Part(FileRange.of(part), Snippet.of(part)),
                        subject,
                        mistake.repair().stream()
                                .map(edit -> new ReportedProblem.Change(
                                        new Edit(edit.start(), edit.end(), Placeholders.restore(edit.text(), source)),
                                        FileRange.of(source.span(edit.start(), edit.end()))))
                                .toList(),
                        null));
    }

    /** For a problem that has no text to show. */
    public Optional<ReportedProblem> at(FilePosition place, Mistake mistake) {
        return index.severity(mistake.rule())
                .map(severity -> new ReportedProblem(place, severity, wording(mistake), null, "", List.of(), null));
    }

    public Optional<ReportedProblem> unreadable(Path file, String name, String cause) {
        return ofWholeFile(new FilePosition(file, name, 1, 1), cause, false);
    }

    /** Reports an unexpected exception as a problem of the file that caused it, so that the other files are still checked. */
    public Optional<ReportedProblem> crash(Path file, String name, RuntimeException exception) {
        StackTraceElement[] frames = exception.getStackTrace();
        String cause = "cmdlink failed on it, which is a bug (" + exception
                + (frames.length == 0 ? "" : " at " + frames[0]) + ")";
        return ofWholeFile(new FilePosition(file, name, 1, 1), cause, true);
    }

    private Optional<ReportedProblem> ofWholeFile(FilePosition start, String cause, boolean crash) {
        ReportedProblem.Description description = new ReportedProblem.Description(
                Rule.UNREADABLE_FILE,
                "can't read this file: " + cause,
                null,
                "mend it, or leave it out with the setting 'excludes'",
                crash);
        return index.severity(Rule.UNREADABLE_FILE)
                .map(severity -> new ReportedProblem(start, severity, description, null, "", List.of(), null));
    }

    private static boolean canRepair(LinkOccurrence occurrence, List<Edit> repair) {
        return repair.stream()
                .allMatch(edit -> occurrence.span().source().encoding().canEncode(edit.text())
                        && (!occurrence.fixedWidth() || edit.text().length() == edit.end() - edit.start()));
    }

    /** Only where a message quotes such letters of the link, and nothing else says how to mend it. */
    private static boolean mayBeMisread(Source source, String subject, Mistake mistake) {
        return source.encoding().charset().equals(Encoding.WINDOWS_1252)
                && mistake.advice() == null
                && subject.chars().anyMatch(c -> c > '~' && mistake.message().indexOf(c) >= 0);
    }

    private static Mistake merged(List<Mistake> same) {
        Mistake first = same.get(0);
        String message = same.stream()
                .map(Mistake::message)
                .distinct()
                .limit(MESSAGES_OF_ONE_RULE)
                .collect(Collectors.joining("; "));
        return new Mistake(first.rule(), message, first.suggestion(), first.advice(), first.part(), first.repair());
    }

    private static ReportedProblem.Description wording(Mistake mistake) {
        return new ReportedProblem.Description(
                mistake.rule(), mistake.message(), mistake.suggestion(), mistake.advice(), false);
    }
}
