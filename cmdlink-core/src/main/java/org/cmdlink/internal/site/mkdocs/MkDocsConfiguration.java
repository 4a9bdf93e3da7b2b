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
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.UnreadableException;

/**
 * A parsed {@code mkdocs.yml}, with the files that it inherits from through {@code INHERIT}. Mirrors
 * {@code mkdocs.utils.yaml_load} in MkDocs 1.4.2.
 *
 * @param layers the values that a running MkDocs has reported, if any, then the file's own content, and then that of each
 *     inherited file
 */
record MkDocsConfiguration(Source source, List<Json> layers) {
    /** The extensions that {@code extra} enables, as far as they affect where links are found. */
    private static final List<String> ENABLED_BY_EXTRA =
            List.of("abbr", "attr_list", "def_list", "footnotes", "md_in_html");

    /**
     * Parses a configuration.
     *
     * @throws UnreadableException if it, or a file that it inherits from, is not valid YAML
     */
    static MkDocsConfiguration of(Source source, SiteFiles files) {
        List<Json> layers = new ArrayList<>(files.generatorSettings().items());
        for (Optional<Source> next = Optional.of(source); next.isPresent() && layers.size() < Limits.INCLUDE_DEPTH; ) {
            Json layer = YamlReader.parse(next.get());
            Path folder = next.get().folder();
            layers.add(layer);
            next = layer.get("INHERIT").string().flatMap(path -> files.read(PathText.resolve(folder, path)));
        }
        return new MkDocsConfiguration(source, layers);
    }

    /** Returns a top-level value from the first layer that has it, or {@link Json.Literal#ABSENT} if none does. */
    Json get(String key) {
        return layers.stream()
                .map(layer -> layer.get(key))
                .filter(Json::isPresent)
                .findFirst()
                .orElse(Json.Literal.ABSENT);
    }

    /**
     * Returns the options of each enabled Markdown extension by its short name, such as {@code snippets} for
     * {@code pymdownx.snippets}.
     */
    Map<String, Json> extensions() {
        Map<String, Json> extensions = new HashMap<>();
        optionsByName("markdown_extensions")
                .forEach((name, options) -> extensions.put(
                        name.replaceFirst("^markdown\\.extensions\\.|^pymdownx\\.", "")
                                .replaceFirst(":.*", ""),
                        options));
        if (extensions.containsKey("extra")) {
            ENABLED_BY_EXTRA.forEach(name -> extensions.putIfAbsent(name, Json.Literal.ABSENT));
        }
        if (optionsByName("markdown_extensions").containsKey("pymdownx.extra")) {
            extensions.putIfAbsent("superfences", Json.Literal.ABSENT);
        }
        return extensions;
    }

    /**
     * Returns the options of each entry in a setting such as {@code plugins}, by the entry's name. The setting is a
     * list of names with optional options, or a mapping from names to options. A mapping merges with the inherited
     * value, while a list replaces it.
     */
    Map<String, Json> optionsByName(String key) {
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
