package org.cmdlink.internal.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the Git work tree that a folder lies in. */
public final class Repository {
    private Repository() {}

    /** Its top folder. */
    public static Optional<Path> around(Path folder) {
        return Stream.iterate(folder, Objects::nonNull, Path::getParent)
                .filter(above -> Files.exists(above.resolve(".git")))
                .findFirst();
    }
}
