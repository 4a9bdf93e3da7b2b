package org.cmdlink.internal.host.vscode.extension;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.cmdlink.internal.catalog.BuiltInCatalog;
import org.cmdlink.internal.catalog.IncompleteList;
import org.cmdlink.internal.text.Lazy;
import org.cmdlink.internal.text.Resources;

/**
 * The command ids and setting keys that are built into VS Code. The script {@code it/vscode/lists} generates
 * {@code commands.txt} and {@code settings.txt} from a running VS Code, and {@code unlisted.txt} adds the commands that
 * it misses.
 */
public final class BuiltInLists {
    public static final String NAME = "vscode";
    public static final BuiltInCatalog COMMANDS =
            new BuiltInCatalog(NAME, BuiltInLists.class, List.of("commands.txt", "unlisted.txt"), declarations -> {
                declarations.setDeclaringFileKind("extension's package.json");
                declarations.services().idCorrectors().add(new CommandIdCorrector());
                declarations.addFact(new IncompleteList(
                        BuiltInLists::commandPrefixes,
                        "it is not in cmdlink's list of VS Code's commands, but that list is incomplete"));
            });
    public static final Lazy<Set<String>> COMMAND_PREFIXES = Lazy.of(() -> PrefixOwnership.prefixes(COMMANDS.ids()));
    public static final Lazy<Set<String>> SETTINGS =
            Lazy.of(() -> Resources.readText(BuiltInLists.class, "settings.txt")
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .collect(Collectors.toSet()));
    public static final Lazy<Set<String>> SETTING_PREFIXES = Lazy.of(() -> PrefixOwnership.prefixes(SETTINGS.get()));

    private BuiltInLists() {}

    private static Set<String> commandPrefixes() {
        return COMMAND_PREFIXES.get();
    }
}
