package org.cmdlink.internal.run.export;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.cmdlink.catalog.CatalogFactory;
import org.cmdlink.internal.catalog.PackagedCatalog;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.common.FlowStyle;

/** Writes the catalogs of a factory as YAML for people to read. The order in which they were declared does not show. */
final class ExportedYaml {
    private ExportedYaml() {}

    static String of(CatalogFactory factory) {
        Map<String, Object> declared = factory.toMap();
        Map<String, Object> file = new LinkedHashMap<>();
        file.put("version", 1);
        file.put("commands", sorted(declared.get("commands"), command -> command));
        file.put(
                "catalogs",
                sorted(
                        declared.get("catalogs"),
                        catalog -> sorted(catalog, commands -> sorted(commands, command -> command))));
        file.put("sets", sorted(declared.get("sets"), ids -> new ArrayList<>((Collection<?>) ids)));
        file.values().removeIf(Map.of()::equals);
        DumpSettings settings = DumpSettings.builder()
                .setDefaultFlowStyle(FlowStyle.AUTO)
                .setSplitLines(false)
                .setDereferenceAliases(true)
                .build();
        return PackagedCatalog.EXPORT_HEADER + "\n" + new Dump(settings).dumpToString(file);
    }

    private static Map<String, Object> sorted(@Nullable Object map, UnaryOperator<Object> convert) {
        Map<String, Object> sorted = new TreeMap<>();
        ((Map<?, ?>) requireNonNull(map)).forEach((key, value) -> sorted.put(key.toString(), convert.apply(value)));
        return sorted;
    }
}
