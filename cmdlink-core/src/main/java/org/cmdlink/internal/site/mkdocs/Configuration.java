package org.cmdlink.internal.site.mkdocs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.format.YamlReader;
import org.cmdlink.internal.site.SiteFiles;
import org.cmdlink.internal.text.Limits;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.UnreadableException;

/**
 * A {@code mkdocs.yml}.
 *
 * @param layers its own values, and then those of the files that it inherits from
 */
record Configuration(Source source, List<Json> layers) {
    private static final List<String> IN_EXTRA = List.of("abbr", "attr_list", "def_list", "footnotes", "md_in_html");

    /**
     * Reads one.
     *
     * @throws UnreadableException if it, or one that it inherits from, is no YAML
     */
    static Configuration of(Source source, SiteFiles files) {
        List<Json> layers = new ArrayList<>();
        for (Optional<Source> next = Optional.of(source); next.isPresent() && layers.size() < Limits.INCLUDE_DEPTH; ) {
            Json layer = YamlReader.parse(next.get());
            Path folder = next.get().folder();
            layers.add(layer);
            next = layer.get("INHERIT").string().flatMap(path -> files.read(files.resolve(folder, path)));
        }
        return new Configuration(source, layers);
    }

    Json get(String key) {
        return layers.stream()
                .map(layer -> layer.get(key))
                .filter(value -> !value.equals(Json.Literal.ABSENT))
                .findFirst()
                .orElse(Json.Literal.ABSENT);
    }

    /** The options of each Markdown extension, by its short name. */
    Map<String, Json> extensions() {
        Map<String, Json> extensions = new HashMap<>();
        named("markdown_extensions")
                .forEach((name, options) -> extensions.put(
                        name.replaceFirst("^markdown\\.extensions\\.|^pymdownx\\.", "")
                                .replaceFirst(":.*", ""),
                        options));
        if (extensions.containsKey("extra")) {
            IN_EXTRA.forEach(name -> extensions.putIfAbsent(name, Json.Literal.ABSENT));
        }
        if (named("markdown_extensions").containsKey("pymdownx.extra")) {
            extensions.putIfAbsent("superfences", Json.Literal.ABSENT);
        }
        return extensions;
    }

    /** A list of names, each with its options if it has any, or a mapping of the same. Only mappings merge with what is inherited. */
    Map<String, Json> named(String key) {
        Map<String, Json> named = new HashMap<>();
        for (Json layer : layers) {
            for (Json item : layer.get(key).items()) {
                item.string().ifPresent(name -> named.putIfAbsent(name, Json.Literal.ABSENT));
                item.members().forEach(named::putIfAbsent);
            }
            if (layer.get(key) instanceof Json.ArrayValue) {
                break;
            }
        }
        return named;
    }
}
