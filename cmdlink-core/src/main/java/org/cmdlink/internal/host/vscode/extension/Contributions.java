package org.cmdlink.internal.host.vscode.extension;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.cmdlink.internal.format.Json;

/**
 * The command ids, view container ids and setting keys in the {@code contributes} section of an extension's manifest.
 */
public record Contributions(Set<String> commands, Set<String> containers, Set<String> settings) {
    public static Contributions of(Json contributes) {
        return new Contributions(
                new HashSet<>(contributes.get("commands").memberStrings("command")),
                contributes.get("viewsContainers").members().values().stream()
                        .flatMap(location -> location.memberStrings("id").stream())
                        .collect(Collectors.toSet()),
                contributes.get("configuration").items().stream()
                        .flatMap(section -> section.get("properties").members().keySet().stream())
                        .collect(Collectors.toSet()));
    }
}
