package org.cmdlink.internal.project;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.host.Host;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.markdown.MarkdownMarkup;
import org.cmdlink.internal.markup.mdx.MdxMarkup;
import org.cmdlink.internal.site.ProjectSites;
import org.cmdlink.internal.site.SiteGenerator;
import org.cmdlink.internal.targets.Target;
import org.cmdlink.internal.text.PathText;
import org.jspecify.annotations.Nullable;

/**
 * The validated settings of a run, and what the build tool says about the project's layout. All paths are absolute.
 *
 * @param catalog the project's catalog file, or null if it has none
 * @param roots the files and folders to read
 * @param sourceFolders the folders that the setting {@code sources} names, for this run or in the catalog
 * @param baselineBase the folder that the paths inside the baseline start from
 * @param modules the folders of child modules, which check their own files
 * @param buildOutput the folders that the build writes to
 * @param dependencies the jars and folders whose manifests are read
 * @param generatorSettings what a site generator that runs cmdlink says about its own configuration, or else
 *     {@link Json.Literal#ABSENT}
 * @param values the parsed value of every {@link Setting}; use {@link #get} to read one
 */
public record ResolvedSettings(
        Path project,
        @Nullable Path catalog,
        List<Path> roots,
        List<Path> sourceFolders,
        Path baselineBase,
        List<Path> modules,
        List<Path> buildOutput,
        List<Path> dependencies,
        Json generatorSettings,
        Map<Setting<?>, Object> values) {
    public static final String DEFAULT_BASELINE = "cmdlink-baseline.txt";

    @SuppressWarnings("unchecked") // Each value comes from the parser of its own setting.
    public <T> T get(Setting<T> setting) {
        return (T) requireNonNull(values.get(setting));
    }

    public Path baselineOrDefault() {
        return get(Setting.BASELINE).orElse(project.resolve(DEFAULT_BASELINE));
    }

    public Target targetOrDefault() {
        return get(Setting.TARGET)
                .orElseGet(() -> Registry.fromAllHosts(Host::targets).get(0));
    }

    /**
     * Returns the site generators to look for. The default is all of them, unless cmdlink renders the Markdown itself.
     */
    public List<ProjectSites.GeneratorChoice> sitesOrDefault() {
        List<SiteGenerator> defaults = get(Setting.MARKDOWN_TO_HTML) ? List.of() : Registry.GENERATORS;
        return get(Setting.SITE)
                .orElseGet(() -> defaults.stream()
                        .map(generator -> new ProjectSites.GeneratorChoice(generator, null))
                        .toList());
    }

    /** Returns a copy that also reads some folders outside the project. */
    ResolvedSettings withMoreRoots(List<Path> folders) {
        return new ResolvedSettings(
                project,
                catalog,
                Stream.concat(roots.stream(), folders.stream()).distinct().toList(),
                sourceFolders,
                baselineBase,
                modules,
                buildOutput,
                dependencies,
                generatorSettings,
                values);
    }

    /**
     * Returns the settings with which a generator's plugin reads one site. The generator decides which files are its
     * documents, so the settings that select files don't apply.
     */
    public ResolvedSettings forPlugin(ProjectSites.GeneratorChoice site, List<Path> sources, Json settingsOfGenerator) {
        Map<Setting<?>, Object> changed = new HashMap<>(values);
        Stream.of(Setting.SOURCES, Setting.INCLUDES, Setting.EXCLUDES)
                .forEach(setting -> changed.put(setting, List.of()));
        changed.put(Setting.SITE, Optional.of(List.of(site)));
        return new ResolvedSettings(
                project,
                catalog,
                sources,
                sourceFolders,
                baselineBase,
                modules,
                buildOutput,
                dependencies,
                settingsOfGenerator,
                changed);
    }

    /** Returns whether a site generator is running cmdlink through its plugin. */
    boolean isPluginRun() {
        return generatorSettings.isPresent();
    }

    /** Returns whether {@code includes} and {@code excludes} select a file that was found in a source folder. */
    boolean selects(Path file, Path sourceFolder) {
        return (get(Setting.INCLUDES).isEmpty() || anyMatches(Setting.INCLUDES, file, sourceFolder))
                && !anyMatches(Setting.EXCLUDES, file, sourceFolder);
    }

    /** Returns whether {@code excludes} matches a file. Its problems are not reported, even if another document includes it. */
    public boolean excludes(Path file) {
        return !get(Setting.EXCLUDES).isEmpty()
                && (anyMatches(Setting.EXCLUDES, file, project)
                        || roots.stream().anyMatch(root -> anyMatches(Setting.EXCLUDES, file, root)));
    }

    /** Returns the markup that the setting {@code markups} gives a file, if any. */
    public Optional<Markup> mappedMarkupOf(Path file) {
        for (Map.Entry<String, Markup> entry : get(Setting.MARKUPS).entrySet()) {
            if (PathText.name(file).toLowerCase(Locale.ROOT).endsWith(entry.getKey())) {
                return Optional.of(entry.getValue());
            }
        }
        return Optional.empty();
    }

    /** Returns the file extensions that the setting {@code markups} maps to Markdown or MDX. */
    public List<String> furtherMarkdownExtensions() {
        return get(Setting.MARKUPS).entrySet().stream()
                .filter(entry -> entry.getValue() instanceof MarkdownMarkup || entry.getValue() instanceof MdxMarkup)
                .map(Map.Entry::getKey)
                .toList();
    }

    private boolean anyMatches(Setting<List<FileGlob>> globs, Path file, Path sourceFolder) {
        for (FileGlob glob : get(globs)) {
            if (glob.matches(file, sourceFolder, sourceFolders)) {
                return true;
            }
        }
        return false;
    }
}
