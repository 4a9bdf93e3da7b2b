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

/** Parses one link, checks it against the catalog, and rewrites it for the target if there is one. */
final class LinkPipeline {
    private final SyntaxSet syntaxes;
    private final CatalogCheck catalogCheck = new CatalogCheck(Registry.fromAllHosts(Host::rules));
    private final @Nullable LinkRewriter rewriter;

    LinkPipeline(CommandIndex index, @Nullable LinkRewriter rewriter) {
        syntaxes = SyntaxSet.of(Registry.fromAllHosts(Host::syntaxes), index);
        this.rewriter = rewriter;
    }

    LinkFilter linkFilter() {
        return syntaxes;
    }

    CheckedLink check(LinkOccurrence occurrence, LinkContext context) {
        SourceSpan span = occurrence.span();
        if (span.end() - span.start() > Limits.LINK_CHARS) {
            throw UnreadableException.tooLong(
                    "the link at line " + span.line() + " of " + span.source().name());
        }
        RawLink rawLink = occurrence.rawLink();
        List<Mistake> markupMistakes = Stream.ofNullable(occurrence.mistake()).toList();
        if (occurrence.isNearMiss()
                || (!markupMistakes.isEmpty() && syntaxes.find(rawLink).isEmpty())) {
            return new CheckedLink(
                    occurrence,
                    Placeholders.restore(rawLink.subject(), span.source()),
                    "",
                    Optional.empty(),
                    markupMistakes,
                    List.of());
        }
        LinkSyntax syntax = syntaxes.find(rawLink).orElseThrow();
        Optional<BoundCall> call = Optional.empty();
        List<Mistake> mistakes = new ArrayList<>();
        try {
            CatalogCheck.Verdict verdict = catalogCheck.check(
                    syntax.parse(rawLink, syntaxes.index(), context.file()),
                    syntaxes.index().withBuiltIns(syntax.builtInCatalogs()),
                    context);
            call = Optional.of(verdict.call());
            verdict.mistakes()
                    .forEach(mistake ->
                            mistakes.add(mistake.withExtraAdvice(syntax.likelyCause(mistake.rule(), rawLink))));
        } catch (UnparsableLinkException e) {
            mistakes.add(e.mistake());
        }
        List<Edit> edits = call.isPresent() && markupMistakes.isEmpty()
                ? rewrite(occurrence, syntax, call.get(), mistakes)
                : List.of();
        // If the markup has a mistake, the parsed call may not be what the author meant, so its mistakes are dropped.
        return new CheckedLink(
                occurrence,
                Placeholders.restore(syntax.subject(rawLink), span.source()),
                syntax.name(),
                call,
                markupMistakes.isEmpty() ? mistakes : markupMistakes,
                edits);
    }

    /** Parses a link and binds its arguments, for an editor. Returns empty if no command can be parsed from it. */
    Optional<ResolvedLink> resolve(LinkOccurrence occurrence, LinkContext context) {
        Optional<LinkSyntax> found = syntaxes.find(occurrence.rawLink());
        if (found.isEmpty() || occurrence.isNearMiss()) {
            return Optional.empty();
        }
        LinkSyntax syntax = found.get();
        try {
            Call call = syntax.parse(occurrence.rawLink(), syntaxes.index(), context.file());
            CommandIndex index = syntaxes.index().withBuiltIns(syntax.builtInCatalogs());
            return Optional.of(new ResolvedLink(
                    occurrence.span(),
                    call,
                    catalogCheck.check(call, index, context).call(),
                    index,
                    context));
        } catch (UnparsableLinkException e) {
            return Optional.empty();
        }
    }

    /**
     * Returns the edits that rewrite a link, and adds to {@code mistakes} if the target does not support it. A link
     * with an error is still rewritten where possible, because the run may be set to pass in spite of errors.
     */
    private List<Edit> rewrite(LinkOccurrence occurrence, LinkSyntax syntax, BoundCall call, List<Mistake> mistakes) {
        if (rewriter == null
                || syntax.staysAsWritten(occurrence.rawLink())
                || mistakes.stream().anyMatch(mistake -> mistake.rule() == Rule.MALFORMED_LINK)) {
            return List.of();
        }
        if (rewriter.isAlreadyInTargetForm(syntax.name(), occurrence, call)) {
            // A link in the host's own syntax may carry more than its call does, so an outdated one is repaired instead
            // of being generated again.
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
                        "the target '" + rewriter.target().name() + "' can't express this link: " + e.getMessage()));
            }
            return List.of();
        }
    }
}
