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
import org.cmdlink.internal.catalog.load.Catalogs;
import org.cmdlink.internal.check.ProjectFiles;
import org.cmdlink.internal.io.Boundary;
import org.cmdlink.internal.io.Listings;
import org.cmdlink.internal.io.SourceReader;
import org.cmdlink.internal.io.Unsaved;
import org.cmdlink.internal.io.walk.FileTree;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.Neighbours;
import org.cmdlink.internal.markup.markdown.MarkdownMarkup;
import org.cmdlink.internal.markup.mdx.MdxMarkup;
import org.cmdlink.internal.report.Baseline;
import org.cmdlink.internal.site.SiteFiles;
import org.cmdlink.internal.site.Sites;
import org.cmdlink.internal.targets.Rewriter;
import org.cmdlink.internal.targets.Target;
import org.cmdlink.internal.text.Decoder;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.UnreadableException;
import org.jspecify.annotations.Nullable;

/** A project with its catalog loaded, ready for its documents to be checked. */
public record Project(
        Options options, CommandIndex index, SourceReader reader, ProjectFiles files, Path root, FileTree tree) {
    /**
     * Loads the catalog.
     *
     * @throws CmdlinkException if it has a mistake
     */
    public static Project open(Options options, Catalogs catalogs) {
        Path folder = options.project();
        Path catalog = options.catalog() == null ? catalogs.find(folder).orElse(null) : options.catalog();
        List<Catalogs.Import> imports = options.imports().stream()
                .map(text -> new Catalogs.Import(text, folder))
                .toList();
        FileTree tree = new FileTree(Registry::isTestFolder);
        CommandIndex index = catalogs.load(
                new Catalogs.Request(
                        catalog, null, imports, options.dependencies(), options.buildOutput(), options.encoding()),
                tree);
        return of(options, index, catalogs.root(), tree);
    }

    /** Takes a catalog that is loaded already, and the folder of the whole build. */
    public static Project of(Options options, CommandIndex index, Path root, FileTree tree) {
        Path folder = options.project();
        Boundary boundary = new Boundary(Stream.concat(Stream.of(root, folder), options.sources().stream())
                .toList());
        return new Project(
                options,
                index,
                new SourceReader(folder, new Decoder(options.encoding())),
                new ProjectFiles(folder, boundary, new Listings(), Registry.PAGE_EXTENSIONS),
                root,
                tree);
    }

    /** The same project in an editor. */
    public Project reading(Unsaved unsaved) {
        return new Project(
                options, index, new SourceReader(reader.folder(), reader.decoder(), unsaved), files, root, tree);
    }

    /** Looks for the chosen sites' configurations among some files. */
    public Sites sites(List<Path> candidates) {
        return new Sites(options.sites(), new SiteFiles(files, reader, candidates, this::stockMarkupOf));
    }

    /** Opens the files inside the project through a function, and tells of each that is asked for. */
    public Neighbours neighbours(Function<Path, Source> reading, Consumer<Path> wanted) {
        return new Neighbours() {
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
        Path file = options.baselineOrDefault();
        try {
            return options.baseline() == null && !Files.exists(file)
                    ? Baseline.EMPTY
                    : Baseline.parse(
                            new SourceReader(options.project(), new Decoder(null), reader.unsaved()).read(file));
        } catch (UnreadableException e) {
            throw new CmdlinkException(reader.nameOf(file) + ": the baseline can't be read: " + e.getMessage());
        }
    }

    /** Null unless the settings name a target. Without one, a check does not ask what a target can carry. */
    public @Nullable Rewriter rewriterIfChosen() {
        return options.target() == null ? null : rewriter();
    }

    public Rewriter rewriter() {
        Target target = options.targetOrDefault();
        return new Rewriter(target, index.targetOptions(target.name()), true);
    }

    private Optional<Markup> stockMarkupOf(Path file) {
        return Registry.markupOf(file, index)
                .map(markup -> options.markdownToHtml()
                                && (markup.equals(MarkdownMarkup.FOR_FILES) || markup instanceof MdxMarkup)
                        ? MarkdownMarkup.FOR_HTML
                        : markup);
    }
}
