package org.cmdlink.internal.link;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cmdlink.Rule;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * A place where a command link is written, or nearly so.
 *
 * @param span the whole link; problems stand at its start
 * @param written what the link says; where the markup fails it, what it was meant to say
 * @param mistake how the markup fails it: it makes no link of it ({@code malformed-link}), changes its destination
 *     ({@code mangled-link}), or needs something that is not known here ({@code unverified})
 * @param fixedWidth whether a repair that changed its width would break the table or the title around it
 */
public record Occurrence(
        Span span, Written written, @Nullable Mistake mistake, Slot slot, boolean fixedWidth) {
    public static Occurrence of(Span span, Written written, Slot slot) {
        return new Occurrence(span, written, null, slot, false);
    }

    /** Text that is meant as a link, but is none. */
    public static Occurrence nearMiss(Span span, Written meant, Mistake mistake) {
        return new Occurrence(span, meant, mistake, Slot.KEEP, false);
    }

    public boolean isNearMiss() {
        return mistake != null && mistake.rule() == Rule.MALFORMED_LINK;
    }

    public Occurrence with(@Nullable Mistake found) {
        return new Occurrence(span, written, found, slot, fixedWidth);
    }

    public Occurrence withSlot(Slot other) {
        return new Occurrence(span, written, mistake, other, fixedWidth);
    }

    public Occurrence withFixedWidth() {
        return new Occurrence(span, written, mistake, slot, true);
    }

    /** One whose every rewriting brings further edits with it. */
    public Occurrence alsoEditing(List<Edit> further) {
        return withEdits(
                edits -> Stream.concat(edits.stream(), further.stream()).toList());
    }

    private Occurrence withEdits(Slot.Step<List<Edit>> change) {
        return withSlot(slot.between(anchor -> anchor, change));
    }

    public Occurrence withEachEdit(Slot.Step<Edit> change) {
        return withEdits(edits -> {
            List<Edit> changed = new ArrayList<>();
            for (Edit edit : edits) {
                changed.add(change.apply(edit));
            }
            return changed;
        });
    }

    public Occurrence withAnchors(Slot.Step<Anchor> change) {
        return withSlot(slot.between(change, edits -> edits));
    }
}
