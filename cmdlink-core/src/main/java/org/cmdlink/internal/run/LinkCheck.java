package org.cmdlink.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cmdlink.Rule;
import org.cmdlink.Severity;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.check.BoundCall;
import org.cmdlink.internal.check.Checker;
import org.cmdlink.internal.check.Surroundings;
import org.cmdlink.internal.host.Host;
import org.cmdlink.internal.markup.Flaw;
import org.cmdlink.internal.markup.Interest;
import org.cmdlink.internal.markup.Site;
import org.cmdlink.internal.markup.UnwritableException;
import org.cmdlink.internal.report.Finding;
import org.cmdlink.internal.report.FoundLink;
import org.cmdlink.internal.report.Place;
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
final class LinkCheck {
    private final Syntaxes syntaxes;
    private final Checker checker = new Checker(Registry.all(Host::checks));
    private final Findings findings;
    private final @Nullable Rewriter rewriter;

    LinkCheck(CommandIndex index, @Nullable Rewriter rewriter) {
        syntaxes = Syntaxes.of(Registry.all(Host::syntaxes), index);
        findings = new Findings(index);
        this.rewriter = rewriter;
    }

    Interest interest() {
        return syntaxes;
    }

    Entry check(Site site, Surroundings around) {
        Span span = site.span();
        if (span.end() - span.start() > Limits.LINK_CHARS) {
            throw UnreadableException.tooLong(
                    "the link at line " + span.line() + " of " + span.source().name());
        }
        Place place = Place.of(span.source(), span.start());
        Flaw flaw = site.flaw();
        List<Finding> flawed = flaw == null ? List.of() : findings.of(site, flaw);
        if (flaw != null && flaw.kind() == Flaw.Kind.NEAR_MISS) {
            return new Entry(around.file(), place, null, flawed, List.of());
        }
        LinkSyntax syntax = syntaxes.find(site.written()).orElseThrow();
        CommandIndex index = syntaxes.index().withBuiltIns(syntax.builtIns());
        Checker.Verdict verdict;
        try {
            verdict = checker.check(syntax.read(site.written(), syntaxes.index(), around.file()), index, around);
        } catch (NoCallException e) {
            return new Entry(
                    around.file(),
                    place,
                    null,
                    flaw == null ? findings.of(site, List.of(e.fault())) : flawed,
                    List.of());
        }
        FoundLink link = link(place, syntax, verdict.call());
        if (flaw != null) {
            // The markup does not pass on what was meant, so faults in that would only be guesses.
            return new Entry(around.file(), place, link, flawed, List.of());
        }
        List<Fault> faults = new ArrayList<>(verdict.faults());
        faults.replaceAll(fault -> fault.alsoAdvising(syntax.likelySlip(fault.rule(), site.written())));
        List<Edit> edits = rewrite(site, syntax, verdict.call(), faults);
        return new Entry(around.file(), place, link, findings.of(site, faults), edits);
    }

    /** A link with an error is rewritten where that is possible, since a run may be set to pass in spite of it. */
    private List<Edit> rewrite(Site site, LinkSyntax syntax, BoundCall call, List<Fault> faults) {
        if (rewriter == null
                || syntax.staysAsWritten(site.written())
                || faults.stream().anyMatch(fault -> fault.rule() == Rule.MALFORMED_LINK)) {
            return List.of();
        }
        if (rewriter.keeps(syntax.name(), site, call)) {
            // A host's own link may say more than its call, so an outdated one is mended rather than written anew.
            Optional<Fault> outdated = faults.stream()
                    .filter(fault -> fault.rule() == Rule.OUTDATED_SYNTAX)
                    .findFirst();
            List<Edit> repair = outdated.map(fault -> Findings.respell(site.call(), fault.repair()))
                    .orElse(List.of());
            if (outdated.isEmpty() || !repair.isEmpty()) {
                return repair;
            }
        }
        try {
            return rewriter.rewrite(site, call);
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

    private static FoundLink link(Place place, LinkSyntax syntax, BoundCall call) {
        List<FoundLink.Given> arguments = call.arguments().stream()
                .map(argument ->
                        new FoundLink.Given(argument.name(), argument.value().json()))
                .toList();
        return new FoundLink(place, syntax.name(), call.name().toString(), arguments);
    }
}
