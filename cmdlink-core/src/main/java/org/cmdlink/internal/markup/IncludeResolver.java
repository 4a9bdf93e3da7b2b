package org.cmdlink.internal.markup;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.UnreadableException;

/** Locates and opens the other files that a document needs, such as the ones it includes. */
@FunctionalInterface
public interface IncludeResolver {
    /**
     * Opens a file. Returns empty if it does not exist or is outside the project.
     *
     * @throws UnreadableException if the file exists but can't be read
     */
    Optional<Source> open(Path file);

    /**
     * Resolves the path that a directive in {@code from} names. By default, it is relative to the folder of
     * {@code from}. Returns empty if the file belongs to another project.
     */
    default Optional<Path> resolve(Source from, String target) {
        return Optional.of(PathText.resolve(from.folder(), target));
    }

    /**
     * Returns a resolver that opens files as this one does, but resolves paths by a site generator's own rules. It does
     * not list folders.
     */
    default IncludeResolver withPathResolver(BiFunction<Source, String, Optional<Path>> resolver) {
        IncludeResolver delegate = this;
        return new IncludeResolver() {
            @Override
            public Optional<Source> open(Path file) {
                return delegate.open(file);
            }

            @Override
            public Optional<Path> resolve(Source from, String target) {
                return resolver.apply(from, target);
            }
        };
    }

    /** Returns the sorted entries of a folder, or an empty list if the folder does not exist. */
    default List<Path> list(Path folder) {
        return List.of();
    }
}
