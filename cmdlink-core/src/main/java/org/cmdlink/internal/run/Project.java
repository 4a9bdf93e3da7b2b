package org.cmdlink.internal.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cmdlink.CmdlinkException;
import org.cmdlink.internal.catalog.Catalogs;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.check.ProjectFiles;
import org.cmdlink.internal.files.Boundary;
import org.cmdlink.internal.files.Listings;
import org.cmdlink.internal.files.SourceReader;
import org.cmdlink.internal.markup.Neighbours;
import org.cmdlink.internal.target.Rewriter;
import org.cmdlink.internal.target.Target;
import org.cmdlink.internal.text.Decoder;
import org.cmdlink.internal.text.Source;

/** A project with its catalog loaded, ready for its documents to be checked. */
public record Project(Options options, CommandIndex index, SourceReader reader, ProjectFiles files) {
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
        CommandIndex index =
                catalogs.load(new Catalogs.Request(catalog, null, imports, options.dependencies(), options.encoding()));
        return of(options, index, catalogs.root());
    }

    /** Takes a catalog that is loaded already, and the folder of the whole build. */
    public static Project of(Options options, CommandIndex index, Path root) {
        Path folder = options.project();
        Boundary boundary = new Boundary(Stream.concat(Stream.of(root, folder), options.sources().stream())
                .toList());
        return new Project(
                options,
                index,
                new SourceReader(folder, new Decoder(options.encoding())),
                new ProjectFiles(folder, boundary, new Listings(), Registry.PAGE_EXTENSIONS));
    }

    /** Opens the files inside the project through a function. */
    public Neighbours neighbours(Function<Path, Source> reading) {
        return new Neighbours() {
            @Override
            public Optional<Source> open(Path file) {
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

    public Rewriter rewriter() {
        Target target = options.targetOrDefault();
        return new Rewriter(target, index.targetOptions(target.name()), true);
    }
}
