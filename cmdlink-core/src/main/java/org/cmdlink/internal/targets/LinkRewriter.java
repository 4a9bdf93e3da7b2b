package org.cmdlink.internal.targets;

import java.util.List;
import java.util.Map;
import java.util.Optional;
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
 * Puts a target's link in the place of one that was read. A command with an {@code href} is an ordinary link.
 *
 * @param clickable whether the output can run commands; if not, such a link gives way to its label
 */
public record LinkRewriter(Target target, Map<String, String> options, boolean clickable) {
    public LinkRewriter forPrint() {
        return new LinkRewriter(target, options, false);
    }
    /** Whether a link, which is in the syntax of this name, is what the target would have. */
    public boolean keeps(String syntax, LinkOccurrence occurrence, BoundCall call) {
        return clickable && hrefOf(call) == null && target.owns(syntax, occurrence.rawLink());
    }

    /**
     * Gives the edits of the link's file.
     *
     * @throws UnwritableException if the target or the place can't carry the call
     */
    public List<Edit> rewrite(LinkOccurrence occurrence, BoundCall call) throws UnwritableException {
        Template href = hrefOf(call);
        if (href == null && !clickable) {
            return occurrence.replacer().unlink(TemplateFiller.label(call));
        }
        if (occurrence.replacer() == LinkReplacer.KEEP) {
            return List.of();
        }
        OutputLink page = href == null ? null : pageOfSite(href, call, occurrence.replacer());
        List<Edit> edits = page != null
                ? occurrence.replacer().replace(page)
                : fill(
                        occurrence,
                        call,
                        href == null ? target.write(call, options) : TargetLink.of(TemplateFiller.href(href, call)));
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

    /** Null unless the address starts with a page that a site has a way of its own to link to. */
    private static @Nullable OutputLink pageOfSite(Template href, BoundCall call, LinkReplacer replacer)
            throws UnwritableException {
        BoundArgument page = href.leadingParameter().flatMap(call::argument).orElse(null);
        PageLink link = page == null ? null : page.inSite();
        if (page == null || link == null) {
            return null;
        }
        Optional<String> reference = link.crossReference().filter(unused -> replacer.takesCrossReference());
        String start = reference
                .or(link::address)
                .orElseThrow(() -> new UnwritableException(
                        link.crossReference().isPresent()
                                ? "only the site's generator knows that page's address, and it resolves no link of this kind; write it as an ordinary link of the text"
                                : Phrases.quote(page.text())
                                        + " is no page of this site, so the link would be dead; link to it as a file"));
        return new OutputLink(
                start + TemplateFiller.href(href.afterLeadingParameter(), call),
                TemplateFiller.label(call),
                null,
                Map.of(),
                call.options(),
                reference.isPresent());
    }

    private static List<Edit> fill(LinkOccurrence occurrence, BoundCall call, TargetLink address)
            throws UnwritableException {
        try {
            return fill(occurrence, call, address, address.data());
        } catch (UnwritableException e) {
            if (address.dataNeeded()) {
                throw e;
            }
            return fill(occurrence, call, address, Map.of());
        }
    }

    private static @Nullable Template hrefOf(BoundCall call) {
        CommandSpec command = call.command();
        return command == null ? null : command.href();
    }

    private static List<Edit> fill(
            LinkOccurrence occurrence, BoundCall call, TargetLink address, Map<String, String> data)
            throws UnwritableException {
        return occurrence
                .replacer()
                .replace(new OutputLink(
                        address.href(), TemplateFiller.label(call), address.cssClass(), data, call.options()));
    }
}
