package org.cmdlink.internal.run.convert;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cmdlink.internal.catalog.load.CatalogLoader;
import org.cmdlink.internal.project.Registry;
import org.jspecify.annotations.Nullable;

/**
 * The project that a document belongs to. It is found by searching upward from the document's folder, so that it
 * matches the layout of a Maven build.
 *
 * @param root the top folder of the whole build
 * @param catalog the catalog file, or null if there is none
 * @param hasProjectMarker whether a pom, a catalog, a Git repository or a manifest shows that the folder is a project
 */
record ProjectLayout(Path project, Path root, @Nullable Path catalog, boolean hasProjectMarker) {
    private static final List<String> MANIFESTS = Registry.CATALOG_SCHEMA.manifests().stream()
            .flatMap(reader -> reader.usualPaths().stream())
            .toList();

    static ProjectLayout of(ConversionRequest request) {
        List<Path> folders = foldersUpward(request);
        Optional<Path> withCatalog = folders.stream()
                .filter(folder -> CatalogLoader.catalogFileIn(folder).isPresent())
                .findFirst();
        Optional<Path> project = nearestContaining(folders, "pom.xml")
                .or(() -> withCatalog)
                .or(() -> nearestContaining(folders, ".git"))
                .or(() -> folders.stream()
                        .filter(folder -> MANIFESTS.stream().anyMatch(name -> Files.exists(folder.resolve(name))))
                        .findFirst());
        Path folder = project.orElse(folders.get(0));
        Path root = folders.stream()
                .filter(above -> above.equals(folder)
                        || withCatalog.equals(Optional.of(above))
                        || Files.exists(above.resolve("pom.xml")))
                .reduce((inner, outer) -> outer)
                .orElse(folder);
        Path found = withCatalog.flatMap(CatalogLoader::catalogFileIn).orElse(null);
        return new ProjectLayout(
                folder, root, request.catalog() == null ? found : request.catalog(), project.isPresent());
    }

    /**
     * Returns the document's folder and its ancestors, innermost first, up to the jail or the repository's top folder.
     */
    private static List<Path> foldersUpward(ConversionRequest request) {
        Path jail = request.jail();
        Path start = jail == null || request.folder().startsWith(jail) ? request.folder() : jail;
        List<Path> folders = new ArrayList<>();
        for (Path folder = start; folder != null; folder = folder.getParent()) {
            // A document that is passed as text may have a path in a folder that does not exist.
            if (Files.isDirectory(folder) || folder.equals(jail)) {
                folders.add(folder);
            }
            if (folder.equals(jail) || Files.exists(folder.resolve(".git"))) {
                break;
            }
        }
        return folders;
    }

    private static Optional<Path> nearestContaining(List<Path> folders, String name) {
        return folders.stream()
                .filter(folder -> Files.exists(folder.resolve(name)))
                .findFirst();
    }
}
