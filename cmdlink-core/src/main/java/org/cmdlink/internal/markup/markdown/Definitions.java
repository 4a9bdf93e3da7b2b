package org.cmdlink.internal.markup.markdown;

import com.vladsch.flexmark.ast.Reference;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cmdlink.internal.markup.Interest;
import org.cmdlink.internal.markup.Scan;
import org.cmdlink.internal.markup.Slot;
import org.cmdlink.internal.text.Excerpt;
import org.cmdlink.internal.text.Span;

/** The reference definitions that hold command links. Each is one link, at its own place, once something uses it. */
final class Definitions {
    private final Excerpt markdown;
    private final MarkdownSlots slots;
    private final Map<String, Claimed> claimed = new LinkedHashMap<>();

    private record Claimed(Reference reference, List<MarkdownSlots.Labelled> uses) {}

    Definitions(Excerpt markdown, Map<String, Reference> all, Interest interest, MarkdownSlots slots) {
        this.markdown = markdown;
        this.slots = slots;
        all.forEach((key, reference) -> {
            if (interest.claims(LinkGrammar.href(destination(reference).toString()))) {
                claimed.put(key, new Claimed(reference, new ArrayList<>()));
            }
        });
    }

    boolean anyClaimed() {
        return !claimed.isEmpty();
    }

    void use(String key, MarkdownSlots.Labelled link) {
        Claimed definition = claimed.get(key);
        if (definition != null) {
            definition.uses.add(link);
        }
    }

    void addUsedTo(Scan scan) {
        for (Claimed definition : claimed.values()) {
            if (!definition.uses.isEmpty()) {
                BasedSequence written = destination(definition.reference);
                Excerpt destination = markdown.part(written.getStartOffset(), written.getEndOffset());
                Span whole =
                        markdown.span(definition.reference.getOpeningMarker().getStartOffset(), written.getEndOffset());
                Slot slot = slots.definition(destination.span(), definition.uses);
                scan.add(Destinations.occurrence(whole, destination, slot));
            }
        }
    }

    private static BasedSequence destination(Reference reference) {
        BasedSequence url = reference.getUrl();
        int angles = reference.getUrlOpeningMarker().length();
        return url.baseSubSequence(url.getStartOffset() - angles, url.getEndOffset() + angles);
    }
}
