package org.cmdlink.internal.targets;

import java.util.List;
import java.util.Map;
import org.cmdlink.internal.catalog.CommandSpec;
import org.cmdlink.internal.catalog.Template;
import org.cmdlink.internal.check.BoundCall;
import org.cmdlink.internal.markup.Anchor;
import org.cmdlink.internal.markup.Occurrence;
import org.cmdlink.internal.markup.Slot;
import org.cmdlink.internal.markup.UnwritableException;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.Encoding;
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
        Address address = href == null ? target.write(call, options) : Address.of(Templates.href(href, call));
        List<Edit> edits;
        try {
            edits = fill(occurrence, call, address, address.data());
        } catch (UnwritableException e) {
            if (address.dataNeeded()) {
                throw e;
            }
            edits = fill(occurrence, call, address, Map.of());
        }
        Encoding encoding = occurrence.span().source().encoding();
        if (!edits.stream().allMatch(edit -> encoding.canEncode(edit.text()))) {
            throw new UnwritableException(
                    "its label has characters that " + encoding.charset() + " lacks; save the file as UTF-8");
        }
        return edits;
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
