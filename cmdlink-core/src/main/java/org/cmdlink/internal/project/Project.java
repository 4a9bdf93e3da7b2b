package org.cmdlink.internal.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cmdlink.CmdlinkException;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.catalog.load.CatalogLoader;
import org.cmdlink.internal.check.ProjectFiles;
import org.cmdlink.internal.io.FolderListings;
import org.cmdlink.internal.io.ProjectBoundary;
import org.cmdlink.internal.io.SourceReader;
import org.cmdlink.internal.io.UnsavedTexts;
import org.cmdlink.internal.io.walk.FileTree;
import org.cmdlink.internal.markup.IncludeResolver;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.markdown.MarkdownMarkup;
import org.cmdlink.internal.markup.mdx.MdxMarkup;
import org.cmdlink.internal.report.Baseline;
import org.cmdlink.internal.site.ProjectSites;
import org.cmdlink.internal.site.SiteFiles;
import org.cmdlink.internal.targets.LinkRewriter;
import org.cmdlink.internal.targets.Target;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceDecoder;
import org.cmdlink.internal.text.UnreadableException;
import org.jspecify.annotations.Nullable;

/** A project with its catalog loaded, ready for its documents to be checked. */
public record Project(
        ResolvedSettings settings,
        CommandIndex index,
        SourceReader reader,
        ProjectFiles files,
        Path root,
        FileTree tree) {
    /**
     * Loads the catalog.
     *
     * @throws CmdlinkException if it has a mistake
     */
    public static Project open(ResolvedSettings settings, CatalogLoader catalogs) {
        Path folder = settings.project();
        Path catalog =
                settings.get(Setting.CATALOG).or(() -> catalogs.find(folder)).orElse(null);
        FileTree tree = new FileTree(Registry::isTestFolder);
        CommandIndex index = catalogs.load(
                new CatalogLoader.Request(
                        catalog,
                        null,
                        settings.get(Setting.IMPORTS),
                        settings.dependencies(),
                        settings.buildOutput(),
                        settings.get(Setting.ENCODING).orElse(null)),
                tree);
        return of(settings, index, catalogs.root(), tree);
    }

    /**
     * Opens a project that no build tool lays out, as the command line does.
     *
     * @throws CmdlinkException if a setting or the catalog is invalid
     */
    public static Project open(Path folder, RawSettings settings) {
        Path absolute = folder.toAbsolutePath().normalize();
        return open(
                settings.resolve(absolute),
                new CatalogLoader(CatalogLoader.rootAround(absolute), Registry.VOCABULARY, true));
    }

    /** Takes a catalog that is loaded already, and the folder of the whole build. */
    public static Project of(ResolvedSettings settings, CommandIndex index, Path root, FileTree tree) {
        Path folder = settings.project();
        ProjectBoundary boundary =
                new ProjectBoundary(Stream.concat(Stream.of(root, folder), settings.get(Setting.SOURCES).stream())
                        .toList());
        return new Project(
                settings,
                index,
                new SourceReader(
                        folder, new SourceDecoder(settings.get(Setting.ENCODING).orElse(null))),
                new ProjectFiles(folder, boundary, new FolderListings(), Registry.PAGE_EXTENSIONS),
                root,
                tree);
    }

    /** The same project in an editor. */
    public Project reading(UnsavedTexts unsaved) {
        return new Project(
                settings, index, new SourceReader(reader.folder(), reader.decoder(), unsaved), files, root, tree);
    }

    /** Looks for the chosen sites' configurations among some files. */
    public ProjectSites sites(List<Path> candidates) {
        return new ProjectSites(
                settings.sitesOrDefault(), new SiteFiles(files, reader, candidates, this::stockMarkupOf));
    }

    /** Opens the files inside the project through a function, and tells of each that is asked for. */
    public IncludeResolver includeResolver(Function<Path, Source> reading, Consumer<Path> wanted) {
        return new IncludeResolver() {
            @Override
            public Optional<Source> open(Path file) {
                wanted.accept(file);
                return files.boundary().contains(file) && Files.isRegularFile(file)
                        ? Optional.of(reading.apply(file))
                        : Optional.empty();
            }

            @Override
            public List<Path> list(Path folder) {
                return files.listings().entries(folder);
            }
        };
    }

    /**
     * Reads the known problems.
     *
     * @throws CmdlinkException if the file is broken, or was named and is not there
     */
    public Baseline baseline() {
        Path file = settings.baselineOrDefault();
        try {
            return settings.get(Setting.BASELINE).isEmpty() && !Files.exists(file)
                    ? Baseline.EMPTY
                    : Baseline.parse(
                            new SourceReader(settings.project(), new SourceDecoder(null), reader.unsaved()).read(file));
        } catch (UnreadableException e) {
            throw new CmdlinkException(reader.nameOf(file) + ": the baseline can't be read: " + e.getMessage());
        }
    }

    /** Null unless the settings name a target. Without one, a check does not ask what a target can carry. */
    public @Nullable LinkRewriter rewriterIfChosen() {
        return settings.get(Setting.TARGET).isEmpty() ? null : rewriter();
    }

    public LinkRewriter rewriter() {
        Target target = settings.targetOrDefault();
        return new LinkRewriter(target, index.targetOptions(target.name()), true);
    }

    private Optional<Markup> stockMarkupOf(Path file) {
        return Registry.markupOf(file, index)
                .map(markup -> settings.get(Setting.MARKDOWN_TO_HTML)
                                && (markup.equals(MarkdownMarkup.FOR_FILES) || markup instanceof MdxMarkup)
                        ? MarkdownMarkup.FOR_HTML
                        : markup);
    }
}
