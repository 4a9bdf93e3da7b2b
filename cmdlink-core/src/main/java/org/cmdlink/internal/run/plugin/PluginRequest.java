package org.cmdlink.internal.run.plugin;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cmdlink.CmdlinkException;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.format.JsonReader;
import org.cmdlink.internal.project.Registry;
import org.cmdlink.internal.site.ProjectSites;
import org.cmdlink.internal.site.SiteGenerator;
import org.cmdlink.internal.text.PathText;

/**
 * A plugin's request to check and rewrite one site.
 *
 * @param folder the site's main folder, from which the catalog is looked for
 * @param sources the files and folders that the generator reads; cmdlink adds those that it finds in the configuration
 * @param generatorSettings the values of the generator's configuration that affect where links are
 * @param built the finished pages, if the request is to check those
 */
record PluginRequest(
        ProjectSites.GeneratorChoice site,
        Path folder,
        List<Path> sources,
        Json generatorSettings,
        Optional<BuiltSite> built) {
    /**
     * Parses a request such as
     * <code>{"generator": "mkdocs", "configuration": "/a/mkdocs.yml", "folder": "/a", "sources": [], "settings": {}}</code>.
     *
     * @throws CmdlinkException if the line is no such request
     */
    static PluginRequest parse(String line) {
        Json json = JsonReader.parse(line).orElse(Json.Literal.ABSENT);
        Optional<SiteGenerator> generator = Registry.GENERATORS.stream()
                .filter(known -> json.get("generator").string().equals(Optional.of(known.name())))
                .findFirst();
        Optional<Path> folder = json.get("folder").string().map(PluginRequest::toPath);
        if (generator.isEmpty() || folder.isEmpty() || !(json.get("settings") instanceof Json.ObjectValue)) {
            throw new CmdlinkException("the plugin's request is not understood; reinstall cmdlink");
        }
        Path configuration =
                json.get("configuration").string().map(PluginRequest::toPath).orElse(null);
        return new PluginRequest(
                new ProjectSites.GeneratorChoice(generator.get(), configuration),
                folder.get(),
                json.get("sources").strings().stream()
                        .map(PluginRequest::toPath)
                        .filter(Files::exists)
                        .distinct()
                        .toList(),
                json.get("settings"),
                BuiltSite.of(json.get("built")));
    }

    static Path toPath(String path) {
        return PathText.resolve(Path.of("").toAbsolutePath(), path);
    }
}
