package org.cmdlink.internal.link;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cmdlink.Rule;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.SourceSpan;
import org.jspecify.annotations.Nullable;

/**
 * A command link found in a file, or a near miss: text that was meant as a link but that the markup does not treat as
 * one.
 *
 * @param span the whole link; problems are reported at its start
 * @param rawLink the link's content; for a near miss, the content that the author intended
 * @param mistake the problem with the link's markup, or null if there is none: the text does not become a link
 *     ({@code malformed-link}), the markup changes the destination ({@code mangled-link}), or the link depends on
 *     something that cmdlink does not know ({@code unverified})
 * @param replacer writes another link in place of this one
 * @param fixedWidth whether a repair that changes the link's width would break the table or title around it
 */
public record LinkOccurrence(
        SourceSpan span, RawLink rawLink, @Nullable Mistake mistake, LinkReplacer replacer, boolean fixedWidth) {
    public static LinkOccurrence of(SourceSpan span, RawLink rawLink, LinkReplacer replacer) {
        return new LinkOccurrence(span, rawLink, null, replacer, false);
    }

    /** Creates an occurrence for text that was meant as a link but is not one. It is never rewritten. */
    public static LinkOccurrence nearMiss(SourceSpan span, RawLink intended, Mistake mistake) {
        return new LinkOccurrence(span, intended, mistake, LinkReplacer.KEEP, false);
    }

    public boolean isNearMiss() {
        return mistake != null && mistake.rule() == Rule.MALFORMED_LINK;
    }

    public LinkOccurrence withMistake(@Nullable Mistake newMistake) {
        return new LinkOccurrence(span, rawLink, newMistake, replacer, fixedWidth);
    }

    public LinkOccurrence withReplacer(LinkReplacer newReplacer) {
        return new LinkOccurrence(span, rawLink, mistake, newReplacer, fixedWidth);
    }

    public LinkOccurrence withFixedWidth() {
        return new LinkOccurrence(span, rawLink, mistake, replacer, true);
    }

    /** Returns a copy whose replacer adds the given edits whenever it rewrites or removes the link. */
    public LinkOccurrence withExtraEdits(List<Edit> extraEdits) {
        return mapEdits(
                edits -> Stream.concat(edits.stream(), extraEdits.stream()).toList());
    }

    private LinkOccurrence mapEdits(LinkReplacer.Step<List<Edit>> change) {
        return withReplacer(replacer.wrap(link -> link, change));
    }

    /** Returns a copy whose replacer passes each of its edits through {@code change}. */
    public LinkOccurrence mapEachEdit(LinkReplacer.Step<Edit> change) {
        return mapEdits(edits -> {
            List<Edit> changed = new ArrayList<>();
            for (Edit edit : edits) {
                changed.add(change.apply(edit));
            }
            return changed;
        });
    }

    /** Returns a copy whose replacer passes the new link through {@code change} before writing it. */
    public LinkOccurrence mapOutputLink(LinkReplacer.Step<OutputLink> change) {
        return withReplacer(replacer.wrap(change, edits -> edits));
    }
}
