package org.cmdlink.internal.markup;

import java.util.List;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * A place where a command link is written, or nearly so.
 *
 * @param span the whole link; problems stand at its start
 * @param call the part that spells the command and its arguments, where a repair looks for a name to change
 * @param written what the link says; where there is a flaw, what it was meant to say
 * @param flaw what the markup does wrong with the link, if anything
 * @param fixedWidth whether a repair that changed its width would break the table or the title around it
 */
public record Occurrence(
        Span span, Span call, Written written, @Nullable Flaw flaw, Slot slot, boolean fixedWidth) {
    public Occurrence(Span span, Span call, Written written, @Nullable Flaw flaw, Slot slot) {
        this(span, call, written, flaw, slot, false);
    }

    public Occurrence withFixedWidth() {
        return new Occurrence(span, call, written, flaw, slot, true);
    }

    /** One whose every rewriting brings further edits with it. */
    public Occurrence alsoEditing(List<Edit> further) {
        return slot == Slot.KEEP
                ? this
                : new Occurrence(span, call, written, flaw, slot.followedBy(further), fixedWidth);
    }

    public static Occurrence of(Span span, Span call, Written written, Slot slot) {
        return new Occurrence(span, call, written, null, slot);
    }

    public static Occurrence flawed(Span span, Written meant, Flaw flaw) {
        return new Occurrence(span, span, meant, flaw, Slot.KEEP);
    }
}
