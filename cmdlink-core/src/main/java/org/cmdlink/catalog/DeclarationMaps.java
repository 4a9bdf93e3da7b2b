package org.cmdlink.catalog;

import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.cmdlink.internal.format.Json;

/**
 * Builds and serializes the maps and lists of a catalog file. Commands that are declared in code take this form, so
 * that the loader of {@code cmdlink.yaml} reads and validates them too.
 */
final class DeclarationMaps {
    private DeclarationMaps() {}

    /** Returns a copy of the map with one entry added or replaced. */
    static Map<String, Object> withEntry(Map<String, Object> mapping, String key, Object value) {
        Map<String, Object> changed = new TreeMap<>(mapping);
        changed.put(key, value);
        return changed;
    }

    /**
     * Serializes a value as JSON, which is also valid YAML. Every scalar becomes a string. A line break follows each
     * entry of a map, which keeps the lines short.
     */
    static String toJson(Object value) {
        if (value instanceof Map<?, ?> mapping) {
            return mapping.entrySet().stream()
                    .map(entry -> toJson(entry.getKey()) + ": " + toJson(entry.getValue()))
                    .collect(Collectors.joining(",\n ", "{", "}"));
        }
        if (value instanceof Collection<?> list) {
            return Json.array(list.stream().map(DeclarationMaps::toJson).toList());
        }
        return Json.quote(value.toString());
    }
}
