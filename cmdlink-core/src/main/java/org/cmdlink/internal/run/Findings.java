package org.cmdlink.internal.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.cmdlink.Rule;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.markup.Flaw;
import org.cmdlink.internal.markup.Site;
import org.cmdlink.internal.report.Finding;
import org.cmdlink.internal.report.Place;
import org.cmdlink.internal.report.Snippet;
import org.cmdlink.internal.syntax.Fault;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.Span;

/** Makes problems of faults, with the severities that the catalog sets. */
public record Findings(CommandIndex index) {
    private static final int MESSAGES_OF_ONE_RULE = 5;

    /** One problem for each rule that a link breaks. */
    List<Finding> of(Site site, List<Fault> faults) {
        if (faults.isEmpty()) {
            return List.of();
        }
        Map<Rule, List<Fault>> byRule = faults.stream()
                .distinct()
                .collect(Collectors.groupingBy(Fault::rule, TreeMap::new, Collectors.toList()));
        return byRule.values().stream()
                .flatMap(same -> at(
                        site.span(),
                        merged(same),
                        respell(site.call(), same.get(0).repair()))
                        .stream())
                .toList();
    }

    List<Finding> of(Site site, Flaw flaw) {
        Rule rule = switch (flaw.kind()) {
            case NEAR_MISS -> Rule.MALFORMED_LINK;
            case MANGLED -> Rule.MANGLED_LINK;
            case UNRESOLVED -> Rule.UNVERIFIED;
        };
        return at(site.span(), Fault.of(rule, flaw.message()).advising(flaw.advice()), flaw.repair()).stream()
                .toList();
    }

    /** Empty if the rule is off. */
    Optional<Finding> at(Span span, Fault fault, List<Edit> repair) {
        Source source = span.source();
        return index.severity(fault.rule())
                .map(severity -> new Finding(
                        Place.of(source, span.start()),
                        severity,
                        fault,
                        Snippet.of(span),
                        span.text(),
                        repair.stream()
                                .map(edit -> Finding.Change.of(source, edit))
                                .toList()));
    }

    /** For a problem that has no text to show. */
    Optional<Finding> at(Place place, Fault fault) {
        return index.severity(fault.rule()).map(severity -> new Finding(place, severity, fault, null, "", List.of()));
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
            int at = call.text().indexOf(change.from());
            if (at < 0) {
                return List.of();
            }
            edits.add(new Edit(
                    call.start() + at, call.start() + at + change.from().length(), change.to()));
        }
        return edits;
    }
}
