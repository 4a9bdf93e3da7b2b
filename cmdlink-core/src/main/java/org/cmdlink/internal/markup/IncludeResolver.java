package org.cmdlink.internal.markup;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.UnreadableException;

/** Opens the files that a document draws on, such as those it includes. */
@FunctionalInterface
public interface IncludeResolver {
    /**
     * Opens a file, unless it does not exist or lies outside the project.
     *
     * @throws UnreadableException if it is there but can't be read
     */
    Optional<Source> open(Path file);

    /**
     * The file that a directive in a source names.
     *
     * @throws InvalidPathException if no file can have this name
     */
    default Path resolve(Source from, String target) {
        return PathText.resolve(from.folder(), target);
    }

    /** The same files, as a site's generator finds them. */
    default IncludeResolver resolvingBy(BiFunction<Source, String, Path> resolver) {
        IncludeResolver files = this;
        return new IncludeResolver() {
            @Override
            public Optional<Source> open(Path file) {
                return files.open(file);
            }

            @Override
            public Path resolve(Source from, String target) {
                return resolver.apply(from, target);
            }
        };
    }

    /** What is in a folder, sorted. Nothing if it does not exist. */
    default List<Path> list(Path folder) {
        return List.of();
    }
}
