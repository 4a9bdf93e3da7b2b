package org.cmdlink.internal.markup.markdown;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cmdlink.internal.link.Interest;
import org.cmdlink.internal.markup.Scan;
import org.cmdlink.internal.text.Excerpt;

/** The reference definitions that hold command links. Each is one link, at its own place, once something uses it. */
final class Definitions {
    private final MarkdownSlots slots;
    private final Map<String, Claimed> claimed = new LinkedHashMap<>();

    private record Claimed(Prose.Definition definition, List<MarkdownSlots.Labelled> uses) {}

    Definitions(Map<String, Prose.Definition> all, Interest interest, MarkdownSlots slots) {
        this.slots = slots;
        all.forEach((key, definition) -> {
            if (interest.claims(LinkGrammar.href(definition.destination().text()))) {
                claimed.put(key, new Claimed(definition, new ArrayList<>()));
            }
        });
    }

    void use(String key, MarkdownSlots.Labelled link) {
        Claimed definition = claimed.get(key);
        if (definition != null) {
            definition.uses.add(link);
        }
    }

    void addUsedTo(Scan scan) {
        for (Claimed used : claimed.values()) {
            if (!used.uses.isEmpty()) {
                Excerpt destination = used.definition.destination();
                scan.add(Destinations.occurrence(
                        used.definition.whole(), destination, slots.definition(destination.span(), used.uses)));
            }
        }
    }
}
