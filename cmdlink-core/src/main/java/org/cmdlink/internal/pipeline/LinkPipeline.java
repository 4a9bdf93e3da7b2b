package org.cmdlink.internal.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cmdlink.Rule;
import org.cmdlink.Severity;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.check.BoundCall;
import org.cmdlink.internal.check.CatalogCheck;
import org.cmdlink.internal.check.Surroundings;
import org.cmdlink.internal.host.Host;
import org.cmdlink.internal.markup.Flaw;
import org.cmdlink.internal.markup.Interest;
import org.cmdlink.internal.markup.Occurrence;
import org.cmdlink.internal.markup.UnwritableException;
import org.cmdlink.internal.registry.Registry;
import org.cmdlink.internal.report.Place;
import org.cmdlink.internal.report.ReportedLink;
import org.cmdlink.internal.report.ReportedProblem;
import org.cmdlink.internal.syntax.Fault;
import org.cmdlink.internal.syntax.LinkSyntax;
import org.cmdlink.internal.syntax.NoCallException;
import org.cmdlink.internal.syntax.Syntaxes;
import org.cmdlink.internal.targets.Rewriter;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.Limits;
import org.cmdlink.internal.text.Span;
import org.cmdlink.internal.text.UnreadableException;
import org.jspecify.annotations.Nullable;

/** Takes one link through the pipeline: syntax, catalog check, and the target if there is one. */
final class LinkPipeline {
    private final Syntaxes syntaxes;
    private final CatalogCheck checker = new CatalogCheck(Registry.all(Host::rules));
    private final Findings findings;
    private final @Nullable Rewriter rewriter;

    LinkPipeline(CommandIndex index, @Nullable Rewriter rewriter) {
        syntaxes = Syntaxes.of(Registry.all(Host::syntaxes), index);
        findings = new Findings(index);
        this.rewriter = rewriter;
    }

    Interest interest() {
        return syntaxes;
    }

    Entry check(Occurrence occurrence, Surroundings around) {
        Span span = occurrence.span();
        if (span.end() - span.start() > Limits.LINK_CHARS) {
            throw UnreadableException.tooLong(
                    "the link at line " + span.line() + " of " + span.source().name());
        }
        Place place = Place.of(span.source(), span.start());
        Flaw flaw = occurrence.flaw();
        List<ReportedProblem> flawed = flaw == null ? List.of() : findings.of(occurrence, flaw);
        if (flaw != null && flaw.kind() == Flaw.Kind.NEAR_MISS) {
            return new Entry(around.file(), place, null, flawed, List.of());
        }
        LinkSyntax syntax = syntaxes.find(occurrence.written()).orElseThrow();
        CommandIndex index = syntaxes.index().withBuiltIns(syntax.builtIns());
        CatalogCheck.Verdict verdict;
        try {
            verdict = checker.check(syntax.read(occurrence.written(), syntaxes.index(), around.file()), index, around);
        } catch (NoCallException e) {
            return new Entry(
                    around.file(),
                    place,
                    null,
                    flaw == null ? findings.of(occurrence, List.of(e.fault())) : flawed,
                    List.of());
        }
        ReportedLink link = link(place, syntax, verdict.call());
        if (flaw != null) {
            // The markup does not pass on what was meant, so faults in that would only be guesses.
            return new Entry(around.file(), place, link, flawed, List.of());
        }
        List<Fault> faults = new ArrayList<>(verdict.faults());
        faults.replaceAll(fault -> fault.alsoAdvising(syntax.likelySlip(fault.rule(), occurrence.written())));
        List<Edit> edits = rewrite(occurrence, syntax, verdict.call(), faults);
        return new Entry(around.file(), place, link, findings.of(occurrence, faults), edits);
    }

    /** A link with an error is rewritten where that is possible, since a run may be set to pass in spite of it. */
    private List<Edit> rewrite(Occurrence occurrence, LinkSyntax syntax, BoundCall call, List<Fault> faults) {
        if (rewriter == null
                || syntax.staysAsWritten(occurrence.written())
                || faults.stream().anyMatch(fault -> fault.rule() == Rule.MALFORMED_LINK)) {
            return List.of();
        }
        if (rewriter.keeps(syntax.name(), occurrence, call)) {
            // A host's own link may say more than its call, so an outdated one is mended rather than written anew.
            Optional<Fault> outdated = faults.stream()
                    .filter(fault -> fault.rule() == Rule.OUTDATED_SYNTAX)
                    .findFirst();
            List<Edit> repair = outdated.map(fault -> Findings.respell(occurrence.call(), fault.repair()))
                    .orElse(List.of());
            if (outdated.isEmpty() || !repair.isEmpty()) {
                return repair;
            }
        }
        try {
            return rewriter.rewrite(occurrence, call);
        } catch (UnwritableException e) {
            if (faults.stream()
                    .noneMatch(fault -> syntaxes.index().severity(fault.rule()).equals(Optional.of(Severity.ERROR)))) {
                faults.add(Fault.of(
                        Rule.UNSUPPORTED_BY_TARGET,
                        "the target '" + rewriter.target().name() + "' can't carry this link: " + e.getMessage()));
            }
            return List.of();
        }
    }

    private static ReportedLink link(Place place, LinkSyntax syntax, BoundCall call) {
        List<ReportedLink.Given> arguments = call.arguments().stream()
                .map(argument ->
                        new ReportedLink.Given(argument.name(), argument.value().json()))
                .toList();
        return new ReportedLink(place, syntax.name(), call.name().toString(), arguments);
    }
}
