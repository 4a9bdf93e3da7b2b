package org.cmdlink.internal.markup;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.UnreadableException;

/** Opens the files that a document draws on, such as those it includes. */
@FunctionalInterface
public interface Neighbours {
    /**
     * Opens a file, unless it does not exist or lies outside the project.
     *
     * @throws UnreadableException if it is there but can't be read
     */
    Optional<Source> open(Path file);

    /** What is in a folder, sorted. Nothing if it does not exist. */
    default List<Path> list(Path folder) {
        return List.of();
    }
}
