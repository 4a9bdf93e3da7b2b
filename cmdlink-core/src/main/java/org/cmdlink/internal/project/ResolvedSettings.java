package org.cmdlink.internal.project;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cmdlink.internal.host.Host;
import org.cmdlink.internal.site.ProjectSites;
import org.cmdlink.internal.site.SiteGenerator;
import org.cmdlink.internal.targets.Target;

/**
 * The validated settings of a run, and what the build tool says about the project's layout. All paths are absolute.
 *
 * @param modules the folders of child modules, which check their own files
 * @param buildOutput the folders that the build writes to
 * @param dependencies the jars and folders whose manifests are read
 * @param values the parsed value of every {@link Setting}; use {@link #get} to read one
 */
public record ResolvedSettings(
        Path project,
        List<Path> modules,
        List<Path> buildOutput,
        List<Path> dependencies,
        Map<Setting<?>, Object> values) {
    @SuppressWarnings("unchecked") // Each value comes from the parser of its own setting.
    public <T> T get(Setting<T> setting) {
        return (T) requireNonNull(values.get(setting));
    }

    /** Returns the files and folders to read. */
    public List<Path> roots() {
        return get(Setting.SOURCES).isEmpty() ? List.of(project) : get(Setting.SOURCES);
    }

    public Path baselineOrDefault() {
        return get(Setting.BASELINE).orElse(project.resolve("cmdlink-baseline.txt"));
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
}
