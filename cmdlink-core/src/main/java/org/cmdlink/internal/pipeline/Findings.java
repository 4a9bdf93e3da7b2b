package org.cmdlink.internal.pipeline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cmdlink.Rule;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.markup.Flaw;
import org.cmdlink.internal.markup.Occurrence;
import org.cmdlink.internal.markup.Written;
import org.cmdlink.internal.report.Place;
import org.cmdlink.internal.report.ReportedProblem;
import org.cmdlink.internal.report.Snippet;
import org.cmdlink.internal.syntax.Fault;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.Encoding;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.Span;

/** Makes problems of faults, with the severities that the catalog sets. */
record Findings(CommandIndex index) {
    private static final int MESSAGES_OF_ONE_RULE = 5;
    private static final String MISREAD =
            "this file was read as Windows-1252; if that is wrong, save it as UTF-8 or give the setting 'encoding'";

    /** One problem for each rule that a link breaks. */
    List<ReportedProblem> of(Occurrence occurrence, List<Fault> faults) {
        if (faults.isEmpty()) {
            return List.of();
        }
        Map<Rule, List<Fault>> byRule = faults.stream()
                .distinct()
                .collect(Collectors.groupingBy(Fault::rule, TreeMap::new, Collectors.toList()));
        return byRule.values().stream()
                .flatMap(same ->
                        at(
                                occurrence,
                                merged(same),
                                respell(occurrence.call(), same.get(0).repair()))
                                .stream())
                .toList();
    }

    List<ReportedProblem> of(Occurrence occurrence, Flaw flaw) {
        Rule rule = switch (flaw.kind()) {
            case NEAR_MISS -> Rule.MALFORMED_LINK;
            case MANGLED -> Rule.MANGLED_LINK;
            case UNRESOLVED -> Rule.UNVERIFIED;
        };
        return at(occurrence, Fault.of(rule, flaw.message()).advising(flaw.advice()), flaw.repair()).stream()
                .toList();
    }

    private Optional<ReportedProblem> at(Occurrence occurrence, Fault fault, List<Edit> repair) {
        boolean fits = !occurrence.fixedWidth()
                || repair.stream().allMatch(edit -> edit.text().length() == edit.end() - edit.start());
        boolean encodable = repair.stream()
                .allMatch(edit -> occurrence.span().source().encoding().canEncode(edit.text()));
        return at(occurrence.span(), subject(occurrence.written()), fault, fits && encodable ? repair : List.of());
    }

    /** What a link says, without its label and its line breaks. Baselines hold this text, so it must never change. */
    private static String subject(Written written) {
        if (written instanceof Written.Bracket bracket) {
            return subject(bracket.name(), bracket.words());
        } else if (written instanceof Written.Macro macro) {
            return subject(macro.name(), macro.words());
        } else if (written instanceof Written.Element tag) {
            return tag.element()
                    .attributes()
                    .getOrDefault("serialization", tag.element().get("id"));
        }
        return ((Written.Destination) written).href();
    }

    private static String subject(String name, List<Written.Word> words) {
        return name
                + words.stream()
                        .map(word -> " " + (word.name() == null ? "" : word.name() + "=") + word.value())
                        .collect(Collectors.joining());
    }

    /** Empty if the rule is off. */
    Optional<ReportedProblem> at(Span span, String subject, Fault fault, List<Edit> repair) {
        Source source = span.source();
        return index.severity(fault.rule())
                .map(severity -> new ReportedProblem(
                        Place.of(source, span.start()),
                        severity,
                        mayBeMisread(source, subject, fault) ? fault.advising(MISREAD) : fault,
                        Snippet.of(span),
                        subject,
                        repair.stream()
                                .map(edit -> ReportedProblem.Change.of(source, edit))
                                .toList()));
    }

    /** Only where a message quotes such letters of the link, and nothing else says how to mend it. */
    private static boolean mayBeMisread(Source source, String subject, Fault fault) {
        return source.encoding().charset().equals(Encoding.WINDOWS_1252)
                && fault.advice() == null
                && subject.chars().anyMatch(c -> c > '~' && fault.message().indexOf(c) >= 0);
    }

    /** For a problem that has no text to show. */
    Optional<ReportedProblem> at(Place place, Fault fault) {
        return index.severity(fault.rule())
                .map(severity -> new ReportedProblem(place, severity, fault, null, "", List.of()));
    }

    Entry unreadable(Path file, String name, String cause) {
        Place place = new Place(name, 1, 1);
        Fault fault = Fault.of(Rule.UNREADABLE_FILE, "can't read this file: " + cause)
                .advising("mend it, or leave it out with the setting 'excludes'");
        return new Entry(file, place, null, at(place, fault).stream().toList(), List.of());
    }

    private static Fault merged(List<Fault> same) {
        Fault first = same.get(0);
        String message =
                same.stream().limit(MESSAGES_OF_ONE_RULE).map(Fault::message).collect(Collectors.joining("; "));
        return new Fault(first.rule(), message, first.suggestion(), first.advice(), first.repair());
    }

    /** Nothing unless every text is found as it is, which an entity or an attribute in it may prevent. */
    static List<Edit> respell(Span call, List<Fault.Respelling> changes) {
        List<Edit> edits = new ArrayList<>();
        for (Fault.Respelling change : changes) {
            // A name must not be found as a part of a longer one, or of the scheme.
            String before = Character.isLetterOrDigit(change.from().charAt(0)) ? "(?:(?<![\\w.-])|(?<=%2[27]))" : "";
            String after = change.from().endsWith(":") ? "" : "(?![\\w.-])";
            Matcher found = Pattern.compile(before + Pattern.quote(change.from()) + after)
                    .matcher(call.text());
            if (!found.find()) {
                return List.of();
            }
            edits.add(new Edit(call.start() + found.start(), call.start() + found.end(), change.to()));
        }
        return edits;
    }
}
