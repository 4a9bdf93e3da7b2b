package org.cmdlink.internal.io;

import java.nio.file.Path;
import java.util.Optional;

/** Supplies the text of files that are open in an editor. It is consulted for every file that is read. */
@FunctionalInterface
public interface UnsavedTexts {
    UnsavedTexts NONE = file -> Optional.empty();

    /** Returns the editor's text of a file, or empty if the file should be read from disk. */
    Optional<String> textOf(Path file);
}
