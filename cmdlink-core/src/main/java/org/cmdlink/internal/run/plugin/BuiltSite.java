package org.cmdlink.internal.run.plugin;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.text.PathText;

/**
 * The pages that a generator has written, as its plugin describes them.
 *
 * @param folder the folder that is published
 * @param scriptFolder the folder in which the generator has put cmdlink's script
 * @param pages the HTML files to check
 * @param sources the source file of each page that has one
 */
record BuiltSite(Path folder, Path scriptFolder, List<Path> pages, Map<Path, Path> sources) {
    /**
     * Reads a description such as <code>{"folder": "/a/site", "scriptFolder": "js", "pages": {"index.html":
     * "/a/docs/index.md", "404.html": null}}</code>.
     */
    static Optional<BuiltSite> of(Json json) {
        return json.get("folder").string().map(PluginRequest::toPath).map(folder -> {
            List<Path> pages = new ArrayList<>();
            Map<Path, Path> sources = new HashMap<>();
            json.get("pages").members().forEach((name, source) -> {
                Path page = PathText.resolve(folder, name);
                pages.add(page);
                source.string().ifPresent(path -> sources.put(page, PluginRequest.toPath(path)));
            });
            // A problem in a template is reported for the first page, so the pages with a source come first.
            pages.sort(Comparator.<Path, Boolean>comparing(page -> !sources.containsKey(page))
                    .thenComparing(Path::getNameCount)
                    .thenComparing(PathText.ORDER));
            return new BuiltSite(
                    folder,
                    PathText.resolve(folder, json.get("scriptFolder").string().orElse(".")),
                    pages,
                    sources);
        });
    }
}
