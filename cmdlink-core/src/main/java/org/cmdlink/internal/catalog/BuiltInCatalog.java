package org.cmdlink.internal.catalog;

import java.util.List;
import java.util.function.Consumer;
import org.cmdlink.internal.text.Resources;

/**
 * A catalog that ships with cmdlink.
 *
 * @param resources beside the class {@code owner}: catalogs, or {@code .txt} lists of ids that take any arguments
 * @param further declares what the catalog format can't say, such as the namespaces in which it is complete
 */
public record BuiltInCatalog(String name, Class<?> owner, List<String> resources, Consumer<Declarations> further) {
    public static final String PREFIX = "builtin:";

    /** The ids in its lists. */
    public List<String> ids() {
        return resources.stream()
                .filter(resource -> resource.endsWith(".txt"))
                .flatMap(list -> Resources.text(owner, list).lines())
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
    }
}
