package org.cmdlink.internal.host.vscode.extension;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.catalog.IdCorrector;
import org.cmdlink.internal.text.SpellingSuggester;

/** A scheme that is written twice, and the ways to get a view container's command wrong. */
public final class CommandIdCorrector implements IdCorrector {
    public static final String OF_CONTAINER = "workbench.view.extension.";
    private static final Pattern LEAD = Pattern.compile(
            "^(?:(?:workbench\\.)?(?:(?:views?|actions?)(?:Containers?)?\\.)++(?:extensions?\\.)?)?|\\.focus$");

    @Override
    public Optional<String> meant(String id, CommandIndex index) {
        if (id.startsWith("command:")) {
            return Optional.of(id.replaceFirst("^(?:command:)++", ""));
        }
        List<String> containers = index.facts(VsCodeExtension.class).stream()
                .flatMap(extension -> extension.contributions().containers().stream())
                .toList();
        String bare = LEAD.matcher(id).replaceAll("");
        return Optional.of(bare)
                .filter(containers::contains)
                .or(() -> id.startsWith(OF_CONTAINER)
                        ? SpellingSuggester.of(containers).nearMiss(bare)
                        : Optional.empty())
                .map(container -> OF_CONTAINER + container);
    }
}
