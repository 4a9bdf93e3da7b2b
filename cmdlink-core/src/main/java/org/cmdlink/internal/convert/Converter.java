package org.cmdlink.internal.convert;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.cmdlink.CmdlinkException;
import org.cmdlink.catalog.CatalogFactory;
import org.cmdlink.internal.catalog.Catalogs;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.files.FileTree;
import org.cmdlink.internal.project.Project;
import org.cmdlink.internal.registry.Registry;
import org.cmdlink.internal.settings.RawSettings;
import org.jspecify.annotations.Nullable;

/** The state of one converter extension: the catalogs that it has loaded, each once for all its documents. */
public final class Converter {
    private final Map<Key, Loaded> loaded = new ConcurrentHashMap<>();

    private record Key(Path root, @Nullable Path catalog) {}

    /** The stamp tells whether the catalog has changed, as it may while a preview is running. */
    private record Loaded(String stamp, Catalogs catalogs) {}

    /** The folder that a document's problems are named from. */
    public static Path projectOf(Request request) {
        return Layout.of(request).project();
    }

    /**
     * Finds a document's project and loads its catalog. Without a catalog file, the {@link CatalogFactory} is one.
     *
     * @throws CmdlinkException for a wrong setting or catalog
     */
    public Project open(Request request) {
        Layout layout = Layout.of(request);
        Path catalog = layout.catalog();
        String stamp = catalog == null
                ? CatalogFactory.getInstance().toYaml()
                : catalog.toFile().lastModified() + " " + catalog.toFile().length();
        Catalogs catalogs = loaded.compute(
                        new Key(layout.root(), catalog),
                        (key, earlier) -> earlier != null && earlier.stamp.equals(stamp)
                                ? earlier
                                : new Loaded(stamp, new Catalogs(layout.root(), Registry.VOCABULARY, layout.marked())))
                .catalogs;
        RawSettings settings = new RawSettings();
        settings.set("target", Stream.ofNullable(request.target()).toList());
        settings.set("failOn", Stream.ofNullable(request.failOn()).toList());
        FileTree tree = new FileTree();
        CommandIndex index = catalogs.load(
                new Catalogs.Request(catalog, catalog == null ? stamp : null, List.of(), List.of(), List.of(), null),
                tree);
        return Project.of(settings.resolve(layout.project()), index, layout.root(), tree);
    }
}
