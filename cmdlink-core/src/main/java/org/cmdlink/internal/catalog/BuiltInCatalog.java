package org.cmdlink.internal.catalog;

import java.util.List;
import java.util.function.Consumer;
import org.cmdlink.internal.text.Resources;

/**
 * A catalog that ships with cmdlink, such as {@code builtin:vscode}.
 *
 * @param resources the names of resources next to the class {@code owner}: YAML catalogs, or {@code .txt} lists of
 *     commands that accept any arguments
 * @param extraDeclarations adds what the catalog format can't express, such as the namespaces that this catalog lists
 *     completely
 */
public record BuiltInCatalog(
        String name, Class<?> owner, List<String> resources, Consumer<Declarations> extraDeclarations) {
    public static final String PREFIX = "builtin:";

    /** Returns the ids in this catalog's {@code .txt} lists. */
    public List<String> ids() {
        return resources.stream()
                .filter(resource -> resource.endsWith(".txt"))
                .flatMap(list -> Resources.readText(owner, list).lines())
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
    }
}
