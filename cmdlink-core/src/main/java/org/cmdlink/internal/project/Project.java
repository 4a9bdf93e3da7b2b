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
import org.cmdlink.internal.text.FileMessage;
import org.cmdlink.internal.text.InvalidFileException;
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
     * Validates the settings, and loads the catalog.
     *
     * @throws CmdlinkException if a setting or the catalog is invalid
     */
    public static Project open(Path folder, RawSettings settings, CatalogLoader catalogLoader) {
        return open(settings.resolve(folder, catalogLoader), catalogLoader, null);
    }

    /**
     * Loads the catalog of a project whose settings are validated already.
     *
     * @param catalogText the text of a catalog that a program made, or null
     */
    public static Project open(ResolvedSettings settings, CatalogLoader catalogLoader, @Nullable String catalogText) {
        FileTree tree = new FileTree(Registry::isTestFolder);
        CatalogLoader.Request request = new CatalogLoader.Request(
                settings.catalog(),
                catalogText,
                settings.get(Setting.IMPORTS),
                settings.dependencies(),
                settings.buildOutput(),
                settings.get(Setting.ENCODING).orElse(null));
        return of(settings, catalogLoader.load(request, tree), catalogLoader.root(), tree);
    }

    /**
     * Opens a project without a build tool to describe its layout, as the command line does.
     *
     * @throws CmdlinkException if a setting or the catalog is invalid
     */
    public static Project open(Path folder, RawSettings settings) {
        Path absolute = folder.toAbsolutePath().normalize();
        return open(
                absolute,
                settings,
                new CatalogLoader(ProjectLayout.of(absolute).root(), Registry.CATALOG_SCHEMA, true));
    }

    /**
     * Creates a project from a catalog that is already loaded.
     *
     * @param root the top folder of the whole build
     */
    public static Project of(ResolvedSettings settings, CommandIndex index, Path root, FileTree tree) {
        Path folder = settings.project();
        ProjectBoundary boundary = new ProjectBoundary(Stream.concat(Stream.of(root, folder), settings.roots().stream())
                .toList());
        List<String> pageExtensions = Stream.concat(
                        Registry.PAGE_EXTENSIONS.stream(), settings.get(Setting.MARKUPS).keySet().stream())
                .toList();
        return new Project(
                settings,
                index,
                new SourceReader(
                        folder, new SourceDecoder(settings.get(Setting.ENCODING).orElse(null))),
                new ProjectFiles(folder, boundary, new FolderListings(), pageExtensions),
                root,
                tree);
    }

    /** Returns a copy of this project that prefers an editor's unsaved texts to the files on disk. */
    public Project withUnsavedTexts(UnsavedTexts unsaved) {
        return new Project(
                settings, index, new SourceReader(reader.folder(), reader.decoder(), unsaved), files, root, tree);
    }

    /**
     * Finds the sites whose configuration files are among the candidates, for the generators that the settings select.
     */
    public ProjectSites findSites(List<Path> candidates) {
        return new ProjectSites(
                settings.sitesOrDefault(),
                new SiteFiles(files, reader, candidates, this::defaultMarkupOf, settings.generatorSettings()));
    }

    /**
     * Returns a resolver that only opens files inside the project.
     *
     * @param readFile reads a file
     * @param onRequest is called with every requested file, even one that is missing or outside the project
     */
    public IncludeResolver includeResolver(Function<Path, Source> readFile, Consumer<Path> onRequest) {
        return new IncludeResolver() {
            @Override
            public Optional<Source> open(Path file) {
                onRequest.accept(file);
                return files.boundary().contains(file)
                                && Files.isRegularFile(file)
                                && files.listings().exists(files.folder(), file)
                        ? Optional.of(readFile.apply(file))
                        : Optional.empty();
            }

            @Override
            public List<Path> list(Path folder) {
                return files.listings().entries(folder);
            }
        };
    }

    /**
     * Reads the baseline. Returns an empty one if the settings name no file and the default file does not exist.
     *
     * @throws CmdlinkException if the file is invalid, or if the settings name a file that does not exist
     */
    public Baseline baseline() {
        Path file = settings.baselineOrDefault();
        try {
            return settings.get(Setting.BASELINE).isEmpty() && !Files.exists(file)
                    ? Baseline.EMPTY
                    : Baseline.parse(new SourceReader(settings.project(), new SourceDecoder(null), reader.unsaved())
                                    .read(file))
                            .relocated(settings.baselineBase(), settings.project());
        } catch (UnreadableException e) {
            throw new InvalidFileException(
                    FileMessage.about(file, reader.nameOf(file), "the baseline can't be read: " + e.getMessage()));
        }
    }

    /**
     * Returns the rewriter, or null if the settings name no target. Without a rewriter, a check does not test whether a
     * target supports each link.
     */
    public @Nullable LinkRewriter rewriterIfChosen() {
        return settings.get(Setting.TARGET).isEmpty() ? null : rewriter();
    }

    public LinkRewriter rewriter() {
        Target target = settings.targetOrDefault();
        return new LinkRewriter(
                target.forCatalog(index), index.targetOptions(target.name()), LinkRewriter.Medium.INTERACTIVE);
    }

    /** Returns the markup of a file when no site overrides it, or empty if the file is not a document. */
    private Optional<Markup> defaultMarkupOf(Path file) {
        return settings.mappedMarkupOf(file)
                .or(() -> Registry.markupOf(file, index))
                .map(markup -> settings.get(Setting.MARKDOWN_TO_HTML)
                                && (markup.equals(MarkdownMarkup.FOR_FILES) || markup instanceof MdxMarkup)
                        ? MarkdownMarkup.FOR_HTML
                        : markup);
    }

    /** Returns this project with further folders to read, which then lie inside its boundary. */
    Project withMoreRoots(List<Path> folders) {
        return of(settings.withMoreRoots(folders), index, root, tree).withUnsavedTexts(reader.unsaved());
    }

    /** Returns the sites for a converter, which renders a document by itself and so puts it in none. */
    public ProjectSites noSites() {
        return new ProjectSites(
                List.of(),
                new SiteFiles(files, reader, List.of(), this::defaultMarkupOf, settings.generatorSettings()));
    }
}
