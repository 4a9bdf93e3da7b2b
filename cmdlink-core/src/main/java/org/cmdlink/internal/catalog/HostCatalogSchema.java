package org.cmdlink.internal.catalog;

import java.util.List;

/**
 * Everything that the hosts add to the catalog format: manifest readers, built-in catalogs and extra YAML sections.
 *
 * @param bindings the host-specific sections that a command may have
 * @param targets the sections that are allowed under {@code targets}
 */
public record HostCatalogSchema(
        List<ManifestReader> manifests, List<BuiltInCatalog> builtIns, List<Section> bindings, List<Section> targets) {
    /** A YAML mapping with a fixed set of keys, whose values are text. */
    public record Section(String name, List<Key> keys) {}

    /**
     * A key of a section.
     *
     * @param expected describes a valid value, for the message about one that doesn't match {@code pattern}
     * @param namesParameter whether the value is the name of one of the command's parameters
     */
    public record Key(String name, boolean required, String pattern, String expected, boolean namesParameter) {
        public static Key optional(String name, String pattern, String expected) {
            return new Key(name, false, pattern, expected, false);
        }
    }
}
