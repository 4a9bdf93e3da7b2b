package org.cmdlink.internal.host.vscode.extension;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.catalog.IdCorrector;
import org.cmdlink.internal.text.SpellingSuggester;

/**
 * Corrects two common errors in VS Code command ids: a repeated scheme, as in {@code command:command:app.open}, and a
 * wrong form of a view container's command, such as {@code workbench.view.tools} for
 * {@code workbench.view.extension.tools}.
 */
public final class CommandIdCorrector implements IdCorrector {
    /** The prefix of the command that opens a view container. The container's id follows it. */
    public static final String CONTAINER_COMMAND_PREFIX = "workbench.view.extension.";

    /** Matches what people put around a container's id, such as {@code workbench.views.} or {@code .focus}. */
    private static final Pattern CONTAINER_AFFIXES = Pattern.compile(
            "^(?:(?:workbench\\.)?(?:(?:views?|actions?)(?:Containers?)?\\.)++(?:extensions?\\.)?)?|\\.focus$");

    @Override
    public Optional<String> correct(String id, CommandIndex index) {
        if (id.startsWith("command:")) {
            return Optional.of(id.replaceFirst("^(?:command:)++", ""));
        }
        List<String> containers = index.facts(VsCodeExtension.class).stream()
                .flatMap(extension -> extension.contributions().containers().stream())
                .toList();
        String containerId = CONTAINER_AFFIXES.matcher(id).replaceAll("");
        return Optional.of(containerId)
                .filter(containers::contains)
                .or(() -> id.startsWith(CONTAINER_COMMAND_PREFIX)
                        ? SpellingSuggester.of(containers).nearMiss(containerId)
                        : Optional.empty())
                .map(container -> CONTAINER_COMMAND_PREFIX + container);
    }
}
