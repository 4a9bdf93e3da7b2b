package org.cmdlink.internal.catalog;

import java.util.List;

/**
 * What the hosts add to the catalog format.
 *
 * @param bindings the sections that a command may have
 * @param targets the sections under {@code targets}
 */
public record HostCatalogSchema(
        List<ManifestReader> manifests, List<BuiltInCatalog> builtIns, List<Section> bindings, List<Section> targets) {
    /** A mapping of fixed keys to text. */
    public record Section(String name, List<Key> keys) {}

    /**
     * A key of a section.
     *
     * @param expected what a value that fails {@code pattern} should be instead
     * @param namesParameter whether the value is the name of one of the command's parameters
     */
    public record Key(String name, boolean required, String pattern, String expected, boolean namesParameter) {
        public static Key optional(String name, String pattern, String expected) {
            return new Key(name, false, pattern, expected, false);
        }
    }
}
