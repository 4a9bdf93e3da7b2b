package org.cmdlink;

import java.nio.file.Path;
import org.cmdlink.internal.catalog.load.CatalogLoader;
import org.cmdlink.internal.project.Project;
import org.cmdlink.internal.project.Registry;

/**
 * The root folder of a multi-module build, with a cache of the catalogs and manifests in it.
 *
 * <p>Each module is checked against the catalog and the manifests of the whole build. Pass the same instance to
 * {@link Settings#workspace} for every module, so that those files are read only once. This class is thread-safe.
 */
public final class Workspace {
    private final CatalogLoader catalogs;

    private Workspace(Path root) {
        catalogs = new CatalogLoader(root.toAbsolutePath().normalize(), Registry.CATALOG_SCHEMA, true);
    }

    /** Returns a new workspace with the given root folder and an empty cache. */
    public static Workspace at(Path root) {
        return new Workspace(root);
    }

    /**
     * Returns a new workspace for a project whose root no build tool defines. The root is the nearest folder that has a
     * {@code cmdlink.yaml}, from the project folder up to the top of its Git repository. If there is no such folder, or
     * no repository, the root is the project folder.
     */
    public static Workspace around(Path project) {
        return at(Project.findRoot(project.toAbsolutePath().normalize()));
    }

    CatalogLoader catalogs() {
        return catalogs;
    }
}
