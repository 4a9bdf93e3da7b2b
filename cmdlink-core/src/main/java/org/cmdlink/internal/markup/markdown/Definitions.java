package org.cmdlink.internal.markup.markdown;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cmdlink.internal.link.LinkFilter;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.text.MappedText;

/** The reference definitions that hold command links. Each is one link, at its own place, once something uses it. */
final class Definitions {
    private final MarkdownLinkWriter slots;
    private final Map<String, Claimed> claimed = new LinkedHashMap<>();

    private record Claimed(ProseBlocks.Definition definition, List<MarkdownLinkWriter.Labelled> uses) {}

    Definitions(Map<String, ProseBlocks.Definition> all, LinkFilter linkFilter, MarkdownLinkWriter slots) {
        this.slots = slots;
        all.forEach((key, definition) -> {
            if (linkFilter.claims(LinkGrammar.href(definition.destination().text()))) {
                claimed.put(key, new Claimed(definition, new ArrayList<>()));
            }
        });
    }

    void use(String key, MarkdownLinkWriter.Labelled link) {
        Claimed definition = claimed.get(key);
        if (definition != null) {
            definition.uses.add(link);
        }
    }

    void addUsedTo(ScanResult scan) {
        for (Claimed used : claimed.values()) {
            if (!used.uses.isEmpty()) {
                MappedText destination = used.definition.destination();
                scan.add(Destinations.occurrence(
                        used.definition.whole(), destination, slots.definition(destination.span(), used.uses)));
            }
        }
    }
}
