package org.cmdlink.internal.run.convert;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.cmdlink.CmdlinkException;
import org.cmdlink.catalog.CatalogFactory;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.catalog.load.CatalogLoader;
import org.cmdlink.internal.io.walk.FileTree;
import org.cmdlink.internal.project.Project;
import org.cmdlink.internal.project.RawSettings;
import org.cmdlink.internal.project.Registry;
import org.cmdlink.internal.project.Setting;
import org.cmdlink.internal.report.Baseline;
import org.cmdlink.internal.report.output.Report;
import org.cmdlink.internal.targets.RuntimeScript;
import org.cmdlink.internal.targets.Target;
import org.jspecify.annotations.Nullable;

/** The state of one converter extension: the catalogs, baselines and scripts that it has loaded, each once for all its documents. */
public final class ConverterSession {
    private final Map<Key, Stamped<CatalogLoader>> loaded = new ConcurrentHashMap<>();

    private final Map<Path, Stamped<Baseline>> baselines = new ConcurrentHashMap<>();
    private final Map<Target, Stamped<Optional<RuntimeScript>>> scripts = new ConcurrentHashMap<>();

    private record Key(Path root, @Nullable Path catalog) {}

    /** The stamp tells whether what a value was made of has changed, as it may while a preview is running. */
    private record Stamped<T>(Object stamp, T value) {}

    /** The folder that a document's problems are named from. */
    public static Path projectOf(ConversionRequest request) {
        return ProjectLayout.of(request).project();
    }

    /**
     * Finds a document's project and loads its catalog. Without a catalog file, the {@link CatalogFactory} is one.
     *
     * @throws CmdlinkException for a wrong setting or catalog
     */
    public Project open(ConversionRequest request) {
        ProjectLayout layout = ProjectLayout.of(request);
        Path catalog = layout.catalog();
        String stamp = catalog == null ? CatalogFactory.getInstance().toYaml() : stampOf(catalog);
        CatalogLoader catalogs = cached(
                loaded,
                new Key(layout.root(), catalog),
                stamp,
                () -> new CatalogLoader(layout.root(), Registry.VOCABULARY, layout.marked()));
        RawSettings settings =
                new RawSettings().set(Setting.TARGET, request.target()).set(Setting.FAIL_ON, request.failOn());
        FileTree tree = new FileTree(Registry::isTestFolder);
        CommandIndex index = catalogs.load(
                new CatalogLoader.Request(
                        catalog, catalog == null ? stamp : null, List.of(), List.of(), List.of(), null),
                tree);
        return Project.of(settings.resolve(layout.project()), index, layout.root(), tree);
    }

    /**
     * The result of a conversion, less the problems in its project's baseline.
     *
     * @throws CmdlinkException if that is broken
     */
    public Report report(Project project, Conversion conversion) {
        Path file = project.settings().baselineOrDefault();
        return conversion.mergedResults().report(project, 1, cached(baselines, file, stampOf(file), project::baseline));
    }

    /** The script that a project's pages must load. */
    public Optional<RuntimeScript> script(Project project) {
        Target target = project.settings().targetOrDefault();
        return cached(scripts, target, project.index(), () -> target.script(project.index()));
    }

    private static String stampOf(Path file) {
        return file.toFile().lastModified() + " " + file.toFile().length();
    }

    private static <K, T> T cached(Map<K, Stamped<T>> cache, K key, Object stamp, Supplier<T> load) {
        return cache.compute(
                        key,
                        (unused, earlier) -> earlier != null && earlier.stamp.equals(stamp)
                                ? earlier
                                : new Stamped<>(stamp, load.get()))
                .value;
    }
}
