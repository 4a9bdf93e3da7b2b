package org.cmdlink;

import java.nio.file.Path;
import org.cmdlink.internal.catalog.load.CatalogLoader;
import org.cmdlink.internal.project.ProjectLayout;
import org.cmdlink.internal.project.Registry;

/**
 * The root folder of a multi-module build, with a cache of the catalogs and manifests in it.
 *
 * <p>Each module is checked against the catalog and the manifests of the whole build. Pass the same instance to
 * {@link Settings#workspace} for every module, so that those files are read again only if one has changed.
 * This class is thread-safe.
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
     * Returns a new workspace for a project whose root no build tool defines. As on the command line, the root
     * is the project folder or one above it, which has the {@code cmdlink.yaml}, a manifest or the top pom. The search
     * ends at the top of the Git repository.
     */
    public static Workspace around(Path project) {
        return at(ProjectLayout.of(project.toAbsolutePath().normalize()).root());
    }

    CatalogLoader catalogs() {
        return catalogs;
    }
}
