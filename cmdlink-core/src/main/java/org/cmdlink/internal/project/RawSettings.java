package org.cmdlink.internal.project;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cmdlink.CmdlinkException;
import org.cmdlink.internal.catalog.load.CatalogLoader;
import org.cmdlink.internal.format.Json;
import org.jspecify.annotations.Nullable;

/**
 * The settings as the user wrote them in a pom, on the command line or in an editor. {@link #resolve} validates them.
 */
public final class RawSettings {
    private final Map<Setting<?>, List<String>> texts = new HashMap<>();
    private final Map<Setting<?>, Map<String, String>> maps = new HashMap<>();
    private List<Path> modules = List.of();
    private List<Path> buildOutput = List.of();
    private List<Path> dependencies = List.of();

    /** Sets a list. Null and blank items are dropped, since Maven passes those for an empty element. */
    public RawSettings setList(Setting<?> setting, @Nullable List<String> values) {
        texts.put(
                setting,
                Stream.ofNullable(values)
                        .flatMap(List::stream)
                        .filter(value -> value != null && !value.isBlank())
                        .map(String::strip)
                        .toList());
        return this;
    }

    /** Sets a text, or a flag to {@code "true"} or {@code "false"}. A null or blank value restores the default. */
    public RawSettings set(Setting<?> setting, @Nullable String value) {
        return setList(setting, Stream.ofNullable(value).toList());
    }

    public RawSettings setMap(Setting<?> setting, Map<String, String> entries) {
        maps.put(setting, Map.copyOf(entries));
        return this;
    }

    public void setModules(List<Path> folders) {
        modules = folders;
    }

    public void setBuildOutput(List<Path> folders) {
        buildOutput = folders;
    }

    public void setDependencies(List<Path> jars) {
        dependencies = jars;
    }

    /**
     * Finds the project's catalog, and validates these settings together with those in the catalog.
     *
     * @throws CmdlinkException for the first setting that is invalid
     */
    public ResolvedSettings resolve(Path project, CatalogLoader loader) {
        if (!Files.isDirectory(project)) {
            throw new CmdlinkException("the project folder " + project + " does not exist");
        }
        Optional<Path> catalog = Setting.CATALOG
                .parse(valueOf(Setting.CATALOG, project))
                .or(() -> ProjectLayout.findCatalog(project, loader.root()));
        return resolve(project, loader, catalog.orElse(null));
    }

    /** Validates these settings and those of a known catalog. A setting that is given here overrides the catalog's. */
    public ResolvedSettings resolve(Path project, CatalogLoader loader, @Nullable Path catalog) {
        loader.forgetIfOutdated();
        Charset encoding =
                Setting.ENCODING.parse(valueOf(Setting.ENCODING, project)).orElse(null);
        CatalogSettings stored = CatalogSettings.read(catalog, loader, encoding);
        Map<Setting<?>, Object> values = new HashMap<>();
        for (Setting<?> setting : Setting.ALL) {
            values.put(setting, setting.parse(stored.beneath(valueOf(setting, project))));
        }
        Path baselineBase = stored.beneath(valueOf(Setting.BASELINE, project)).base();
        SettingValue sources = stored.beneath(valueOf(Setting.SOURCES, project));
        List<Path> sourceFolders = Stream.of(sources, stored.values().getOrDefault(Setting.SOURCES, sources))
                .flatMap(value -> value.existingPaths().stream())
                .filter(Files::isDirectory)
                .distinct()
                .toList();
        return new ResolvedSettings(
                project,
                catalog,
                roots(sources, project),
                sourceFolders,
                baselineBase,
                modules,
                buildOutput,
                dependencies,
                Json.Literal.ABSENT,
                values);
    }

    private SettingValue valueOf(Setting<?> setting, Path project) {
        return new SettingValue(
                setting, texts.getOrDefault(setting, List.of()), maps.getOrDefault(setting, Map.of()), project, false);
    }

    /**
     * Returns the files and folders to read. A catalog serves every module and subfolder below it, and each of those reads
     * only its own part of the catalog's sources.
     */
    private List<Path> roots(SettingValue sources, Path project) {
        List<Path> named = Setting.SOURCES.parse(sources);
        if (named.isEmpty() || !sources.fromCatalog()) {
            return named.isEmpty() ? List.of(project) : named;
        }
        boolean belowCatalog = project.startsWith(sources.base()) && !project.equals(sources.base());
        if (belowCatalog && named.stream().anyMatch(project::startsWith)) {
            return List.of(project);
        }
        return named.stream()
                .filter(source -> !belowCatalog || source.startsWith(project))
                .filter(source -> modules.stream().noneMatch(source::startsWith))
                .toList();
    }

    /**
     * Adds an entry from YAML or JSON to a map, in Asciidoctor's notation for attributes: {@code true} sets a name, and
     * {@code false} or {@code null} unsets it.
     */
    public static void putEntry(Map<String, String> entries, String name, String value) {
        switch (value) {
            case "true" -> entries.put(name, "");
            case "false", "null" -> entries.put(name + "!", "");
            default -> entries.put(name, value);
        }
    }
}
