package org.cmdlink;

import java.nio.file.Path;
import org.cmdlink.internal.catalog.load.CatalogLoader;
import org.cmdlink.internal.project.Registry;

/**
 * The folder of a whole build. Its modules are each checked against the catalog and the manifests of all of it, and
 * share one of these so that those are read once. It remembers what it has read, and is safe across threads.
 */
public final class Workspace {
    private final CatalogLoader catalogs;

    private Workspace(Path root) {
        catalogs = new CatalogLoader(root.toAbsolutePath().normalize(), Registry.VOCABULARY, true);
    }

    /** A workspace that has read nothing yet. */
    public static Workspace at(Path root) {
        return new Workspace(root);
    }

    /** For a project that no build tool lays out: the nearest folder upward with a catalog, within its repository. */
    public static Workspace around(Path project) {
        return at(CatalogLoader.rootAround(project.toAbsolutePath().normalize()));
    }

    CatalogLoader catalogs() {
        return catalogs;
    }
}
