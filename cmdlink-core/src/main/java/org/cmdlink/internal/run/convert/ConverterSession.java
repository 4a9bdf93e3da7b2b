package org.cmdlink.internal.run.convert;

import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.CmdlinkException;
import org.cmdlink.catalog.CatalogFactory;
import org.cmdlink.internal.catalog.PackagedCatalog;
import org.cmdlink.internal.catalog.load.CatalogLoader;
import org.cmdlink.internal.io.InputFiles;
import org.cmdlink.internal.project.Project;
import org.cmdlink.internal.project.ProjectLayout;
import org.cmdlink.internal.project.RawSettings;
import org.cmdlink.internal.project.Registry;
import org.cmdlink.internal.project.Setting;
import org.cmdlink.internal.report.Baseline;
import org.cmdlink.internal.report.output.Report;
import org.cmdlink.internal.targets.RuntimeScript;
import org.cmdlink.internal.targets.Target;
import org.cmdlink.internal.text.PercentEncoding;
import org.jspecify.annotations.Nullable;

/** Caches the catalogs, baselines and scripts that a converter extension loads, so that its documents share them. */
public final class ConverterSession {
    /** Matches a URL such as {@code jar:file:/a.jar!/META-INF/cmdlink.yaml}, but not that of a jar inside a jar. */
    private static final Pattern ON_DISK = Pattern.compile("(?:jar:)?(file:(?:(?!!/).)+?)!?/" + PackagedCatalog.PATH);

    private final Map<CatalogKey, Stamped<CatalogLoader>> catalogLoaders = new ConcurrentHashMap<>();

    private final Map<Path, Stamped<Baseline>> baselines = new ConcurrentHashMap<>();
    private final Map<Target, Stamped<Optional<RuntimeScript>>> scripts = new ConcurrentHashMap<>();

    private record CatalogKey(Path root, @Nullable Path catalog) {}

    /** A cached value, with a stamp that changes when the value's input does, as can happen during a live preview. */
    private record Stamped<T>(Object stamp, T value) {}

    /**
     * Finds a document's project and loads its catalog. If there is no catalog file, the catalogs on the class path and the
     * commands that are registered with {@link CatalogFactory} are used.
     *
     * @throws CmdlinkException if a setting or the catalog is invalid
     */
    public Project open(ConversionRequest request) {
        ProjectLayout layout = request.layout();
        Path catalog =
                Optional.ofNullable(request.catalog()).or(layout::catalog).orElse(null);
        String fromCode = catalog == null ? CatalogFactory.getInstance().toYaml() : "";
        CatalogLoader catalogLoader = cached(
                catalogLoaders,
                new CatalogKey(layout.root(), catalog),
                fromCode,
                () -> new CatalogLoader(layout.root(), Registry.CATALOG_SCHEMA, layout.isMarked()));
        RawSettings settings =
                new RawSettings().set(Setting.TARGET, request.target()).set(Setting.FAIL_ON, request.failOn());
        settings.setDependencies(catalog == null ? classPathEntriesWithCatalog() : List.of());
        return Project.open(
                settings.resolve(layout.project(), catalogLoader, catalog),
                catalogLoader,
                catalog == null ? fromCode : null);
    }

    /**
     * Returns the report of a conversion, without the problems in the project's baseline.
     *
     * @throws CmdlinkException if the baseline is invalid
     */
    public Report report(Project project, Conversion conversion) {
        Path file = project.settings().baselineOrDefault();
        return conversion
                .mergedResults()
                .report(project, 1, cached(baselines, file, InputFiles.versionOf(file), project::baseline));
    }

    /** Returns the script that the project's pages must load, or empty if the target needs none. */
    public Optional<RuntimeScript> script(Project project) {
        Target target = project.settings().targetOrDefault();
        return cached(scripts, target, project.index(), () -> target.script(project.index()));
    }

    /** Returns the folders and jars on the class path that have a {@link PackagedCatalog}. */
    private static List<Path> classPathEntriesWithCatalog() {
        ClassLoader loader = requireNonNullElse(
                Thread.currentThread().getContextClassLoader(), ConverterSession.class.getClassLoader());
        return loader.resources(PackagedCatalog.PATH)
                .map(url -> ON_DISK.matcher(url.toString()))
                .filter(Matcher::matches)
                .map(entry -> Path.of(URI.create(PercentEncoding.encodeUrl(entry.group(1)))))
                .toList();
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
