package org.cmdlink.internal.host.vscode;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.cmdlink.internal.catalog.BuiltIn;
import org.cmdlink.internal.lazy.Lazy;
import org.cmdlink.internal.text.Resources;

/** What VS Code itself declares. {@code it/vscode/lists} writes {@code commands.txt} and {@code settings.txt}. */
final class BuiltInLists {
    static final String NAME = "vscode";
    static final BuiltIn COMMANDS =
            new BuiltIn(NAME, BuiltInLists.class, List.of("commands.txt", "unlisted.txt"), declarations -> {
                declarations.nameDeclarer("extension's package.json");
                declarations.addFact(new CommandSlips());
            });
    static final Lazy<Set<String>> COMMAND_PREFIXES = Lazy.of(() -> Ownership.prefixes(COMMANDS.ids()));
    static final Lazy<Set<String>> SETTINGS = Lazy.of(() -> Resources.text(BuiltInLists.class, "settings.txt")
            .lines()
            .filter(line -> !line.startsWith("#"))
            .collect(Collectors.toSet()));
    static final Lazy<Set<String>> SETTING_PREFIXES = Lazy.of(() -> Ownership.prefixes(SETTINGS.get()));

    private BuiltInLists() {}
}
