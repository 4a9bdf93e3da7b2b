package org.cmdlink.catalog;

import java.util.Collection;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Builds and serializes the maps and lists of a catalog file. Commands that are declared in code take this form, so
 * that the loader of {@code cmdlink.yaml} reads and validates them too.
 */
final class DeclarationMaps {
    private DeclarationMaps() {}

    /** Returns a copy of the map with one entry added or replaced. */
    static Map<String, Object> withEntry(Map<String, Object> mapping, String key, Object value) {
        Map<String, Object> changed = new LinkedHashMap<>(mapping);
        changed.put(key, value);
        return Collections.unmodifiableMap(changed);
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
            return list.stream().map(DeclarationMaps::toJson).collect(Collectors.joining(",", "[", "]"));
        }
        return quote(value.toString());
    }

    /** Escapes control characters, which YAML rejects, and the characters that it would take for line breaks. */
    private static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int c : text.codePoints().toArray()) {
            if (c == '"' || c == '\\') {
                quoted.append('\\').appendCodePoint(c);
            } else if (Character.isISOControl(c) || c == 0x2028 || c == 0x2029) {
                quoted.append("\\u").append(HexFormat.of().toHexDigits((char) c));
            } else {
                quoted.appendCodePoint(c);
            }
        }
        return quoted.append('"').toString();
    }
}
