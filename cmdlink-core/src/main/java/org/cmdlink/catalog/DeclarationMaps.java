package org.cmdlink.catalog;

import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.cmdlink.internal.format.Json;

/** The model's values as the mappings and lists of a catalog file, so that one loader and its rules serve both. */
final class DeclarationMaps {
    private DeclarationMaps() {}

    static Map<String, Object> with(Map<String, Object> mapping, String key, Object value) {
        Map<String, Object> changed = new TreeMap<>(mapping);
        changed.put(key, value);
        return changed;
    }

    /** Writes JSON, which is YAML too. Each key starts a line, so that no line grows long. */
    static String text(Object value) {
        if (value instanceof Map<?, ?> mapping) {
            return mapping.entrySet().stream()
                    .map(entry -> text(entry.getKey()) + ": " + text(entry.getValue()))
                    .collect(Collectors.joining(",\n ", "{", "}"));
        }
        if (value instanceof Collection<?> list) {
            return Json.array(list.stream().map(DeclarationMaps::text).toList());
        }
        return Json.quote(value.toString());
    }
}
