package org.cmdlink.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cmdlink.Rule;
import org.cmdlink.Severity;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.check.BoundCall;
import org.cmdlink.internal.check.CatalogCheck;
import org.cmdlink.internal.check.CheckedLink;
import org.cmdlink.internal.check.LinkContext;
import org.cmdlink.internal.host.Host;
import org.cmdlink.internal.link.LinkFilter;
import org.cmdlink.internal.link.LinkOccurrence;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.internal.project.Registry;
import org.cmdlink.internal.syntax.Call;
import org.cmdlink.internal.syntax.LinkSyntax;
import org.cmdlink.internal.syntax.SyntaxSet;
import org.cmdlink.internal.syntax.UnparsableLinkException;
import org.cmdlink.internal.targets.LinkRewriter;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.Limits;
import org.cmdlink.internal.text.Placeholders;
import org.cmdlink.internal.text.SourceSpan;
import org.cmdlink.internal.text.UnreadableException;
import org.jspecify.annotations.Nullable;

/** Takes one link through its syntax, the catalog check, and the target if there is one. */
final class LinkPipeline {
    private final SyntaxSet syntaxes;
    private final CatalogCheck catalog = new CatalogCheck(Registry.all(Host::rules));
    private final @Nullable LinkRewriter rewriter;

    LinkPipeline(CommandIndex index, @Nullable LinkRewriter rewriter) {
        syntaxes = SyntaxSet.of(Registry.all(Host::syntaxes), index);
        this.rewriter = rewriter;
    }

    LinkFilter linkFilter() {
        return syntaxes;
    }

    CheckedLink check(LinkOccurrence occurrence, LinkContext around) {
        SourceSpan span = occurrence.span();
        if (span.end() - span.start() > Limits.LINK_CHARS) {
            throw UnreadableException.tooLong(
                    "the link at line " + span.line() + " of " + span.source().name());
        }
        RawLink written = occurrence.rawLink();
        List<Mistake> ofMarkup = Stream.ofNullable(occurrence.mistake()).toList();
        if (occurrence.isNearMiss()
                || (!ofMarkup.isEmpty() && syntaxes.find(written).isEmpty())) {
            return new CheckedLink(
                    occurrence,
                    Placeholders.restore(written.subject(), span.source()),
                    "",
                    Optional.empty(),
                    ofMarkup,
                    List.of());
        }
        LinkSyntax syntax = syntaxes.find(written).orElseThrow();
        Optional<BoundCall> call = Optional.empty();
        List<Mistake> mistakes = new ArrayList<>();
        try {
            CatalogCheck.Verdict verdict = catalog.check(
                    syntax.read(written, syntaxes.index(), around.file()),
                    syntaxes.index().withBuiltIns(syntax.builtIns()),
                    around);
            call = Optional.of(verdict.call());
            verdict.mistakes()
                    .forEach(mistake ->
                            mistakes.add(mistake.withExtraAdvice(syntax.likelyCause(mistake.rule(), written))));
        } catch (UnparsableLinkException e) {
            mistakes.add(e.mistake());
        }
        List<Edit> edits =
                call.isPresent() && ofMarkup.isEmpty() ? rewrite(occurrence, syntax, call.get(), mistakes) : List.of();
        // Where the markup does not pass on what was meant, mistakes in that would only be guesses.
        return new CheckedLink(
                occurrence,
                Placeholders.restore(syntax.subject(written), span.source()),
                syntax.name(),
                call,
                ofMarkup.isEmpty() ? mistakes : ofMarkup,
                edits);
    }

    /** Empty if no command can be made out. */
    Optional<ResolvedLink> read(LinkOccurrence occurrence, LinkContext around) {
        return syntaxes.find(occurrence.rawLink())
                .filter(unused -> !occurrence.isNearMiss())
                .flatMap(syntax -> {
                    try {
                        Call call = syntax.read(occurrence.rawLink(), syntaxes.index(), around.file());
                        CommandIndex index = syntaxes.index().withBuiltIns(syntax.builtIns());
                        return Optional.of(new ResolvedLink(
                                occurrence.span(),
                                call,
                                catalog.check(call, index, around).call(),
                                index,
                                around));
                    } catch (UnparsableLinkException e) {
                        return Optional.empty();
                    }
                });
    }

    /** A link with an error is rewritten where that is possible, since a run may be set to pass in spite of it. */
    private List<Edit> rewrite(LinkOccurrence occurrence, LinkSyntax syntax, BoundCall call, List<Mistake> mistakes) {
        if (rewriter == null
                || syntax.staysAsWritten(occurrence.rawLink())
                || mistakes.stream().anyMatch(mistake -> mistake.rule() == Rule.MALFORMED_LINK)) {
            return List.of();
        }
        if (rewriter.keeps(syntax.name(), occurrence, call)) {
            // A host's own link may say more than its call, so an outdated one is mended rather than written anew.
            Optional<Mistake> outdated = mistakes.stream()
                    .filter(mistake -> mistake.rule() == Rule.OUTDATED_SYNTAX)
                    .findFirst();
            if (outdated.isEmpty() || !outdated.get().repair().isEmpty()) {
                return outdated.map(Mistake::repair).orElse(List.of());
            }
        }
        try {
            return rewriter.rewrite(occurrence, call);
        } catch (UnwritableException e) {
            if (mistakes.stream()
                    .noneMatch(
                            mistake -> syntaxes.index().severity(mistake.rule()).equals(Optional.of(Severity.ERROR)))) {
                mistakes.add(Mistake.of(
                        Rule.UNSUPPORTED_BY_TARGET,
                        "the target '" + rewriter.target().name() + "' can't carry this link: " + e.getMessage()));
            }
            return List.of();
        }
    }
}
