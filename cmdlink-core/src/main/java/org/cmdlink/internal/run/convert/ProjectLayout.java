package org.cmdlink.internal.run.convert;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cmdlink.internal.catalog.load.CatalogLoader;
import org.jspecify.annotations.Nullable;

/**
 * The project that a document belongs to, found from its folder upward as a Maven build would lay it out.
 *
 * @param root the folder of the whole build
 * @param marked whether anything says that this is a project, and not just any folder
 */
record ProjectLayout(Path project, Path root, @Nullable Path catalog, boolean marked) {
    private static final List<String> MANIFESTS = List.of(
            "package.json",
            "plugin.xml",
            "fragment.xml",
            "chain-config.xml",
            "WEB-INF/chain-config.xml",
            "META-INF/MANIFEST.MF");

    static ProjectLayout of(ConversionRequest request) {
        List<Path> upward = upward(request);
        Optional<Path> withCatalog = upward.stream()
                .filter(folder -> CatalogLoader.in(folder).isPresent())
                .findFirst();
        Optional<Path> project = nearest(upward, "pom.xml")
                .or(() -> withCatalog)
                .or(() -> nearest(upward, ".git"))
                .or(() -> upward.stream()
                        .filter(folder -> MANIFESTS.stream().anyMatch(name -> Files.exists(folder.resolve(name))))
                        .findFirst());
        Path folder = project.orElse(upward.get(0));
        Path root = upward.stream()
                .filter(above -> above.equals(folder)
                        || withCatalog.equals(Optional.of(above))
                        || Files.exists(above.resolve("pom.xml")))
                .reduce((inner, outer) -> outer)
                .orElse(folder);
        Path found = withCatalog.flatMap(CatalogLoader::in).orElse(null);
        return new ProjectLayout(
                folder, root, request.catalog() == null ? found : request.catalog(), project.isPresent());
    }

    /** Up to the jail or the top of the repository. */
    private static List<Path> upward(ConversionRequest request) {
        Path jail = request.jail();
        Path start = jail == null || request.folder().startsWith(jail) ? request.folder() : jail;
        List<Path> upward = new ArrayList<>();
        for (Path folder = start; folder != null; folder = folder.getParent()) {
            // A document that is given as text may be said to be in a folder that does not exist.
            if (Files.isDirectory(folder) || folder.equals(jail)) {
                upward.add(folder);
            }
            if (folder.equals(jail) || Files.exists(folder.resolve(".git"))) {
                break;
            }
        }
        return upward;
    }

    private static Optional<Path> nearest(List<Path> folders, String name) {
        return folders.stream()
                .filter(folder -> Files.exists(folder.resolve(name)))
                .findFirst();
    }
}
