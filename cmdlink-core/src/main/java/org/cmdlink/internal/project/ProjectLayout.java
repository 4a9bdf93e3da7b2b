package org.cmdlink.internal.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cmdlink.internal.catalog.load.CatalogLoader;
import org.cmdlink.internal.catalog.load.ManifestLoader;
import org.cmdlink.internal.io.SourceReader;
import org.cmdlink.internal.io.git.GitRepository;
import org.cmdlink.internal.text.SourceDecoder;
import org.jspecify.annotations.Nullable;

/**
 * Finds a project's folders and its catalog, for every front end. The search goes upward from a folder, and ends at the
 * top of the Git work tree if there is one. docs/catalog.md states the rule for users.
 *
 * @param project the folder that the default baseline and the file names in reports start from
 * @param root the folder that is searched for manifests: the outermost of the project folder, the Maven build's root,
 *     and the nearest folders with a catalog and with a manifest
 * @param searched the folders that the search passes, innermost first
 * @param isMarked whether the user or a file shows that {@code project} is a project, and not just any folder
 */
public record ProjectLayout(Path project, Path root, List<Path> searched, boolean isMarked) {
    private static final String POM = "pom.xml";

    /** Returns the layout around a project folder that the user chose, such as the current folder of the command line. */
    public static ProjectLayout of(Path project) {
        List<Path> folders = foldersUpward(project, null);
        return of(project, guessBuildRoot(folders).orElse(project), folders, true);
    }

    /** Returns the layout around a module of a build whose root Maven knows. */
    public static ProjectLayout ofModule(Path project, Path buildRoot) {
        return of(project, buildRoot, foldersUpward(project, null), true);
    }

    /** Finds the project of a site, for its generator's plugin. */
    public static ProjectLayout ofSite(Path folder) {
        return search(foldersUpward(folder, null), Optional.empty());
    }

    /**
     * Finds the project of a document, for a converter. Converters mostly run in Maven, so the nearest pom comes first.
     *
     * @param jail the folder that Asciidoctor's safe mode does not let the search leave, or null
     */
    public static ProjectLayout ofDocument(Path folder, @Nullable Path jail) {
        List<Path> folders = foldersUpward(jail == null || folder.startsWith(jail) ? folder : jail, jail);
        return search(folders, nearest(folders, having(POM)));
    }

    /** Returns the catalog file, or empty if there is none. */
    public Optional<Path> catalog() {
        return findCatalog(searched.get(0), root);
    }

    /** Returns the nearest catalog file at or above a folder, within the root. */
    static Optional<Path> findCatalog(Path folder, Path root) {
        return Stream.iterate(folder, above -> above != null && above.startsWith(root), Path::getParent)
                .flatMap(above -> CatalogLoader.catalogFileIn(above).stream())
                .findFirst();
    }

    private static ProjectLayout search(List<Path> folders, Optional<Path> module) {
        Optional<Path> project = module.or(() -> nearest(
                        folders, having(ResolvedSettings.DEFAULT_BASELINE).or(ProjectLayout::hasCatalog)))
                .or(() -> nearest(folders, having(GitRepository.DOT_GIT)))
                .or(() -> nearest(folders, ProjectLayout::hasManifest));
        Path folder = project.orElse(folders.get(0));
        return of(folder, guessBuildRoot(folders).orElse(folder), folders, project.isPresent());
    }

    private static ProjectLayout of(Path project, Path buildRoot, List<Path> folders, boolean isMarked) {
        Path root = outer(
                outer(project, buildRoot),
                nearest(folders, ProjectLayout::hasCatalog).orElse(project));
        // Reading manifests takes time, and can't change a root that is already the last folder of the search.
        if (!folders.get(folders.size() - 1).startsWith(root)) {
            root = outer(root, nearest(folders, ProjectLayout::hasManifest).orElse(root));
        }
        return new ProjectLayout(project, root, folders, isMarked);
    }

    private static List<Path> foldersUpward(Path start, @Nullable Path jail) {
        List<Path> folders = new ArrayList<>();
        for (Path folder = start; folder != null; folder = folder.getParent()) {
            // A document that is passed as text may have a path in a folder that does not exist.
            if (Files.isDirectory(folder) || folder.equals(jail)) {
                folders.add(folder);
            }
            if (folder.equals(jail) || having(GitRepository.DOT_GIT).test(folder)) {
                break;
            }
        }
        return folders;
    }

    /** Follows the poms upward, for as long as a pom names a parent or the next one lists modules. */
    private static Optional<Path> guessBuildRoot(List<Path> folders) {
        List<Path> modules = folders.stream().filter(having(POM)).toList();
        int top = 0;
        while (top + 1 < modules.size()
                && (pomMatches(modules.get(top), "<parent")
                        || pomMatches(modules.get(top + 1), "<module>|<subproject>"))) {
            top++;
        }
        return modules.stream().skip(top).findFirst();
    }

    private static boolean pomMatches(Path folder, String regex) {
        return new SourceReader(folder, new SourceDecoder(null))
                .readIfPossible(folder.resolve(POM))
                .filter(pom -> Pattern.compile(regex).matcher(pom.text()).find())
                .isPresent();
    }

    private static Optional<Path> nearest(List<Path> folders, Predicate<Path> test) {
        return folders.stream().filter(test).findFirst();
    }

    private static Predicate<Path> having(String name) {
        return folder -> Files.exists(folder.resolve(name));
    }

    private static boolean hasCatalog(Path folder) {
        return CatalogLoader.catalogFileIn(folder).isPresent();
    }

    private static boolean hasManifest(Path folder) {
        return ManifestLoader.hasManifestAtTop(folder, Registry.CATALOG_SCHEMA.manifests());
    }

    private static Path outer(Path first, Path second) {
        return first.startsWith(second) ? second : first;
    }
}
