package org.cmdlink.internal.host.vscode;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cmdlink.internal.json.Json;

/** The ids that an extension's manifest declares. */
record Contributions(Set<String> commands, Set<String> containers, Set<String> settings) {
    static Contributions of(Json contributes) {
        return new Contributions(
                ids(contributes.get("commands").items().stream(), "command"),
                ids(
                        contributes.get("viewsContainers").members().values().stream()
                                .flatMap(place -> place.items().stream()),
                        "id"),
                contributes.get("configuration").items().stream()
                        .flatMap(section -> section.get("properties").members().keySet().stream())
                        .collect(Collectors.toSet()));
    }

    private static Set<String> ids(Stream<Json> items, String key) {
        return items.flatMap(item -> item.get(key).string().stream()).collect(Collectors.toSet());
    }
}
