package org.cmdlink.internal.site;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cmdlink.internal.check.PageResolver;
import org.cmdlink.internal.check.PlainPageResolver;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.text.UnreadableException;
import org.jspecify.annotations.Nullable;

/**
 * Finds the sites in a project, and tells which one a file belongs to. A file outside every site is parsed by the
 * default rules of its markup.
 */
public final class ProjectSites {
    private final SiteFiles files;
    private final Map<Path, Site> byConfiguration;
    private final List<Site> all;
    private final Map<Path, String> unreadableConfigurations;
    private final Map<Path, Path> placesByDocument;

    /**
     * A generator that the {@code site} setting selects.
     *
     * @param configuration the configuration that the user named, or null to search the project for configurations
     */
    public record GeneratorChoice(
            SiteGenerator generator, @Nullable Path configuration) {}

    public ProjectSites(List<GeneratorChoice> choices, SiteFiles files) {
        this.files = files;
        byConfiguration = new LinkedHashMap<>();
        unreadableConfigurations = new HashMap<>();
        placesByDocument = Map.of();
        Set<GeneratorChoice> found = new LinkedHashSet<>();
        for (Path file : files.all()) {
            String name = String.valueOf(file.getFileName());
            for (GeneratorChoice choice : choices) {
                if (choice.configuration == null) {
                    choice.generator
                            .detectConfiguration(file, name)
                            .ifPresent(
                                    configuration -> found.add(new GeneratorChoice(choice.generator, configuration)));
                }
            }
        }
        choices.stream().filter(choice -> choice.configuration != null).forEach(choice -> open(choice, true));
        found.forEach(choice -> open(choice, false));
        List.copyOf(byConfiguration.values())
                .forEach(site -> site.mountedConfigurations().forEach(byConfiguration::remove));
        all = byConfiguration.values().stream()
                .sorted(Comparator.comparingInt(site -> -site.folder().getNameCount()))
                .toList();
    }

    private ProjectSites(ProjectSites sites, Map<Path, Path> placesByDocument) {
        files = sites.files;
        byConfiguration = sites.byConfiguration;
        all = sites.all;
        unreadableConfigurations = sites.unreadableConfigurations;
        this.placesByDocument = placesByDocument;
    }

    /** Returns these sites with the knowledge that symbolic links put some documents at other paths. */
    public ProjectSites withPlaces(Map<Path, Path> places) {
        return new ProjectSites(this, places);
    }

    /**
     * Returns the path at which a generator reads a file. With {@code docs/index.md -> ../README.md}, the place of
     * {@code README.md} is {@code docs/index.md}. For most files, it is their own path.
     */
    public Path placeOf(Path file) {
        return placesByDocument.isEmpty() ? file : placesByDocument.getOrDefault(file, file);
    }

    public Map<Path, Site> byConfiguration() {
        return byConfiguration;
    }

    /** Returns the folders that the generators build into. One that holds a site's own sources does not count. */
    public List<Path> outputFolders() {
        return all.stream()
                .flatMap(site -> site.outputFolders().stream())
                .filter(output -> all.stream().noneMatch(site -> site.folder().startsWith(output)))
                .toList();
    }

    public List<Site> all() {
        return all;
    }

    /** Returns the innermost site that contains the file, or empty if there is none. */
    public Optional<Site> siteOf(Path file) {
        return all.isEmpty()
                ? Optional.empty()
                : all.stream().filter(site -> site.contains(placeOf(file))).findFirst();
    }

    /** Returns the markup that parses the file, or empty if the file is not a document. */
    public Optional<Markup> markupOf(Path file) {
        return siteOf(file)
                .map(site -> site.markupOf(placeOf(file)))
                .orElseGet(() -> files.defaultMarkup().apply(file));
    }

    public PageResolver pageResolverOf(Path document) {
        return siteOf(document).map(Site::pageResolver).orElseGet(() -> new PlainPageResolver(files.project()));
    }

    /**
     * Returns the error message for each configuration that can't be read. The files of such a site are treated as if
     * they were outside every site.
     */
    public Map<Path, String> unreadableConfigurations() {
        return unreadableConfigurations;
    }

    private void open(GeneratorChoice choice, boolean explicit) {
        Path configuration = requireNonNull(choice.configuration);
        try {
            UnreadableException.catchingExhaustion(() -> choice.generator.open(configuration, files, explicit))
                    .ifPresent(site -> byConfiguration.putIfAbsent(configuration, site));
        } catch (UnreadableException e) {
            unreadableConfigurations.put(configuration, e.getMessage());
        }
    }
}
