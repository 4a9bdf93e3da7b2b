package org.cmdlink.internal.targets;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cmdlink.internal.catalog.CommandSpec;
import org.cmdlink.internal.catalog.Template;
import org.cmdlink.internal.check.Argument;
import org.cmdlink.internal.check.BoundCall;
import org.cmdlink.internal.check.PageLink;
import org.cmdlink.internal.link.Anchor;
import org.cmdlink.internal.link.Occurrence;
import org.cmdlink.internal.link.Slot;
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.internal.text.Blanks;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.Encoding;
import org.cmdlink.internal.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Puts a target's link in the place of one that was read. A command with an {@code href} is an ordinary link.
 *
 * @param clickable whether the output can run commands; if not, such a link gives way to its label
 */
public record Rewriter(Target target, Map<String, String> options, boolean clickable) {
    public Rewriter forPrint() {
        return new Rewriter(target, options, false);
    }
    /** Whether a link, which is in the syntax of this name, is what the target would have. */
    public boolean keeps(String syntax, Occurrence occurrence, BoundCall call) {
        return clickable && hrefOf(call) == null && target.owns(syntax, occurrence.written());
    }

    /**
     * Gives the edits of the link's file.
     *
     * @throws UnwritableException if the target or the place can't carry the call
     */
    public List<Edit> rewrite(Occurrence occurrence, BoundCall call) throws UnwritableException {
        Template href = hrefOf(call);
        if (href == null && !clickable) {
            return occurrence.slot().unlink(Templates.label(call));
        }
        if (occurrence.slot() == Slot.KEEP) {
            return List.of();
        }
        Anchor page = href == null ? null : pageOfSite(href, call, occurrence.slot());
        List<Edit> edits = page != null
                ? occurrence.slot().fill(page)
                : fill(
                        occurrence,
                        call,
                        href == null ? target.write(call, options) : Address.of(Templates.href(href, call)));
        Encoding encoding = occurrence.span().source().encoding();
        if (!edits.stream().allMatch(edit -> encoding.canEncode(edit.text()))) {
            throw new UnwritableException(
                    "its label has characters that " + encoding.charset() + " lacks; save the file as UTF-8");
        }
        return edits.stream()
                .map(edit -> new Edit(
                        edit.start(),
                        edit.end(),
                        Blanks.restore(edit.text(), occurrence.span().source())))
                .toList();
    }

    /** Null unless the address starts with a page that a site has a way of its own to link to. */
    private static @Nullable Anchor pageOfSite(Template href, BoundCall call, Slot slot) throws UnwritableException {
        Argument page = href.leadingParameter().flatMap(call::argument).orElse(null);
        PageLink link = page == null ? null : page.inSite();
        if (page == null || link == null) {
            return null;
        }
        Optional<String> reference = link.crossReference().filter(unused -> slot.takesCrossReference());
        String start = reference
                .or(link::address)
                .orElseThrow(() -> new UnwritableException(
                        link.crossReference().isPresent()
                                ? "only the site's generator knows that page's address, and it resolves no link of this kind; write it as an ordinary link of the text"
                                : Words.quote(page.text())
                                        + " is no page of this site, so the link would be dead; link to it as a file"));
        return new Anchor(
                start + Templates.href(href.afterLeadingParameter(), call),
                Templates.label(call),
                null,
                Map.of(),
                call.options(),
                reference.isPresent());
    }

    private static List<Edit> fill(Occurrence occurrence, BoundCall call, Address address) throws UnwritableException {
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

    private static List<Edit> fill(Occurrence occurrence, BoundCall call, Address address, Map<String, String> data)
            throws UnwritableException {
        return occurrence
                .slot()
                .fill(new Anchor(address.href(), Templates.label(call), address.cssClass(), data, call.options()));
    }
}
