package org.cmdlink.internal.markup.markdown;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cmdlink.internal.link.LinkFilter;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.text.MappedText;

/**
 * Tracks the link reference definitions that contain command links, such as {@code [open]: cmd:app.open}, and the links
 * that use them. A definition that is used counts as one link, at the position of the definition. An unused one is
 * ignored.
 */
final class CommandLinkDefinitions {
    private final MarkdownLinkWriter writer;
    private final Map<String, TrackedDefinition> byLabel = new LinkedHashMap<>();

    private record TrackedDefinition(ProseBlocks.Definition definition, List<MarkdownLinkWriter.LabelledLink> uses) {}

    CommandLinkDefinitions(Map<String, ProseBlocks.Definition> all, LinkFilter linkFilter, MarkdownLinkWriter writer) {
        this.writer = writer;
        all.forEach((key, definition) -> {
            if (linkFilter.recognizes(LinkGrammar.href(definition.destination().text()))) {
                byLabel.put(key, new TrackedDefinition(definition, new ArrayList<>()));
            }
        });
    }

    /** Records a reference link. It is ignored unless the definition of its label is a command link. */
    void addUse(String key, MarkdownLinkWriter.LabelledLink link) {
        TrackedDefinition definition = byLabel.get(key);
        if (definition != null) {
            definition.uses.add(link);
        }
    }

    void addUsedTo(ScanResult scanResult) {
        for (TrackedDefinition tracked : byLabel.values()) {
            if (!tracked.uses.isEmpty()) {
                MappedText destination = tracked.definition.destination();
                scanResult.add(DestinationReader.createOccurrence(
                        tracked.definition.whole(),
                        destination,
                        writer.forDefinition(destination.span(), tracked.uses)));
            }
        }
    }
}
