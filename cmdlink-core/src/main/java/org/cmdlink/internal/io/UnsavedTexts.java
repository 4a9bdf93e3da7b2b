package org.cmdlink.internal.io;

import java.nio.file.Path;
import java.util.Optional;

/** The texts that an editor holds in place of files. It is asked of every file that is read. */
@FunctionalInterface
public interface UnsavedTexts {
    UnsavedTexts NONE = file -> Optional.empty();

    Optional<String> textOf(Path file);
}
