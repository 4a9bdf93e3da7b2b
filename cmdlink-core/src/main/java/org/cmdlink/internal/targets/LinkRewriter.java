package org.cmdlink.internal.targets;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.cmdlink.internal.catalog.CommandSpec;
import org.cmdlink.internal.catalog.Template;
import org.cmdlink.internal.check.BoundArgument;
import org.cmdlink.internal.check.BoundCall;
import org.cmdlink.internal.check.PageLink;
import org.cmdlink.internal.link.LinkOccurrence;
import org.cmdlink.internal.link.LinkReplacer;
import org.cmdlink.internal.link.OutputLink;
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.Encoding;
import org.cmdlink.internal.text.Phrases;
import org.cmdlink.internal.text.Placeholders;
import org.jspecify.annotations.Nullable;

/**
 * Replaces a command link with the target's form of the same call. A link to a command that declares an {@code href}
 * becomes an ordinary link.
 *
 * @param options the target's section in the catalog, such as {@code targets.js}
 * @param medium what the output can do with a link; a link that it can't follow is replaced by its label
 * @param onWritten is told each URL that is written, from any thread
 */
public record LinkRewriter(Target target, Map<String, String> options, Medium medium, Consumer<String> onWritten) {
    public LinkRewriter(Target target, Map<String, String> options, Medium medium) {
        this(target, options, medium, url -> {});
    }

    /** The kind of output that the links end up in. */
    public enum Medium {
        /** A page in the target's host, where every link works. */
        INTERACTIVE,
        /** Output such as a PDF, which has ordinary links but can't run commands. */
        PRINT,
        /** Text without any links, such as a page's title in a feed. */
        PLAIN_TEXT
    }

    public LinkRewriter forMedium(Medium other) {
        return new LinkRewriter(target, options, other, onWritten);
    }

    public LinkRewriter withListener(Consumer<String> listener) {
        return new LinkRewriter(target, options, medium, listener);
    }
    /** Returns whether a link is already in the target's form. {@code syntax} is the name of the link's syntax. */
    public boolean isAlreadyInTargetForm(String syntax, LinkOccurrence occurrence, BoundCall call) {
        return medium == Medium.INTERACTIVE && hrefOf(call) == null && target.isOwnLink(syntax, occurrence.rawLink());
    }

    /**
     * Returns the edits that rewrite a link in its file.
     *
     * @throws UnwritableException if the call can't be expressed for the target, or at the link's place in the file
     */
    public List<Edit> rewrite(LinkOccurrence occurrence, BoundCall call) throws UnwritableException {
        Template href = hrefOf(call);
        if (medium == Medium.PLAIN_TEXT || (href == null && medium == Medium.PRINT && !canPrint(call))) {
            return occurrence.replacer().unlink(TemplateFiller.fillLabel(call));
        }
        if (occurrence.replacer() == LinkReplacer.KEEP) {
            return List.of();
        }
        OutputLink page = href == null ? null : linkToSitePage(href, call, occurrence.replacer());
        List<Edit> edits;
        if (page != null) {
            edits = occurrence.replacer().replace(page);
        } else if (href == null) {
            edits = replaceLink(occurrence, call, target.write(call, options));
        } else {
            edits = replaceLink(occurrence, call, TargetLink.of(TemplateFiller.fillHref(href, call)));
        }
        Encoding encoding = occurrence.span().source().encoding();
        if (!edits.stream().allMatch(edit -> encoding.canEncode(edit.text()))) {
            throw new UnwritableException(
                    "its label has characters that " + encoding.charset() + " lacks; save the file as UTF-8");
        }
        return edits.stream()
                .map(edit -> new Edit(
                        edit.start(),
                        edit.end(),
                        Placeholders.restore(edit.text(), occurrence.span().source())))
                .toList();
    }

    private boolean canPrint(BoundCall call) {
        try {
            target.write(call, options);
            return target.writesOrdinaryUrls();
        } catch (UnwritableException e) {
            return false;
        }
    }

    /**
     * Returns the link to a page in the form that the page's site needs. Returns null unless the {@code href} template
     * starts with a page parameter whose site has such a form.
     */
    private static @Nullable OutputLink linkToSitePage(Template href, BoundCall call, LinkReplacer replacer)
            throws UnwritableException {
        BoundArgument page = href.leadingParameter().flatMap(call::argument).orElse(null);
        PageLink link = page == null ? null : page.siteLink();
        if (page == null || link == null) {
            return null;
        }
        Optional<String> reference = Optional.empty();
        if (link.crossReference().isPresent() && replacer.supportsCrossReferences()) {
            reference = link.crossReference();
        }
        String pageUrl = reference
                .or(link::url)
                .orElseThrow(
                        () -> new UnwritableException(
                                link.crossReference().isPresent()
                                        ? "only the site's generator knows that page's URL, and it does not resolve a link in this place; move the link into the page's ordinary text"
                                        : Phrases.quote(page.text())
                                                + " is not a page of this site, so the link would be dead; link to it as a file"));
        return new OutputLink(
                pageUrl + TemplateFiller.fillHref(href.afterLeadingParameter(), call),
                TemplateFiller.fillLabel(call),
                null,
                Map.of(),
                call.options(),
                reference.isPresent() ? OutputLink.Kind.CROSS_REFERENCE : OutputLink.Kind.URL);
    }

    /**
     * Replaces the link. If the markup can't hold the {@code data-} attributes and they are optional, leaves them out.
     */
    private List<Edit> replaceLink(LinkOccurrence occurrence, BoundCall call, TargetLink targetLink)
            throws UnwritableException {
        onWritten.accept(targetLink.href());
        try {
            return replaceLink(occurrence, call, targetLink, targetLink.data());
        } catch (UnwritableException e) {
            if (targetLink.dataNeeded()) {
                throw e;
            }
            return replaceLink(occurrence, call, targetLink, Map.of());
        }
    }

    private static @Nullable Template hrefOf(BoundCall call) {
        CommandSpec command = call.command();
        return command == null ? null : command.href();
    }

    private List<Edit> replaceLink(
            LinkOccurrence occurrence, BoundCall call, TargetLink targetLink, Map<String, String> data)
            throws UnwritableException {
        return occurrence
                .replacer()
                .replace(new OutputLink(
                        targetLink.href(),
                        TemplateFiller.fillLabel(call),
                        targetLink.cssClass(),
                        data,
                        call.options(),
                        hrefOf(call) == null && !target.writesOrdinaryUrls()
                                ? OutputLink.Kind.COMMAND
                                : OutputLink.Kind.URL));
    }
}
