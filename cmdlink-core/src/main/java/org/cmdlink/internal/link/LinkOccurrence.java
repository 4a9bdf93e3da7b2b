package org.cmdlink.internal.link;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cmdlink.Rule;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.SourceSpan;
import org.jspecify.annotations.Nullable;

/**
 * A place where a command link is written, or nearly so.
 *
 * @param span the whole link; problems stand at its start
 * @param rawLink what the link says; where the markup fails it, what it was meant to say
 * @param mistake how the markup fails it: it makes no link of it ({@code malformed-link}), changes its destination
 *     ({@code mangled-link}), or needs something that is not known here ({@code unverified})
 * @param fixedWidth whether a repair that changed its width would break the table or the title around it
 */
public record LinkOccurrence(
        SourceSpan span, RawLink rawLink, @Nullable Mistake mistake, LinkReplacer replacer, boolean fixedWidth) {
    public static LinkOccurrence of(SourceSpan span, RawLink written, LinkReplacer replacer) {
        return new LinkOccurrence(span, written, null, replacer, false);
    }

    /** Text that is meant as a link, but is none. */
    public static LinkOccurrence nearMiss(SourceSpan span, RawLink meant, Mistake mistake) {
        return new LinkOccurrence(span, meant, mistake, LinkReplacer.KEEP, false);
    }

    public boolean isNearMiss() {
        return mistake != null && mistake.rule() == Rule.MALFORMED_LINK;
    }

    public LinkOccurrence withMistake(@Nullable Mistake found) {
        return new LinkOccurrence(span, rawLink, found, replacer, fixedWidth);
    }

    public LinkOccurrence withReplacer(LinkReplacer other) {
        return new LinkOccurrence(span, rawLink, mistake, other, fixedWidth);
    }

    public LinkOccurrence withFixedWidth() {
        return new LinkOccurrence(span, rawLink, mistake, replacer, true);
    }

    /** One whose every rewriting brings further edits with it. */
    public LinkOccurrence withExtraEdits(List<Edit> further) {
        return withEdits(
                edits -> Stream.concat(edits.stream(), further.stream()).toList());
    }

    private LinkOccurrence withEdits(LinkReplacer.Step<List<Edit>> change) {
        return withReplacer(replacer.wrap(anchor -> anchor, change));
    }

    public LinkOccurrence mapEachEdit(LinkReplacer.Step<Edit> change) {
        return withEdits(edits -> {
            List<Edit> changed = new ArrayList<>();
            for (Edit edit : edits) {
                changed.add(change.apply(edit));
            }
            return changed;
        });
    }

    public LinkOccurrence mapOutputLink(LinkReplacer.Step<OutputLink> change) {
        return withReplacer(replacer.wrap(change, edits -> edits));
    }
}
