package org.cmdlink.internal.io.walk;

import java.nio.file.Path;
import java.util.function.Predicate;

/**
 * Recognizes folders that hold only tests, by a convention of some host. A walk skips them, as it skips
 * {@code src/test}.
 */
@FunctionalInterface
public interface TestFolderDetector {
    TestFolderDetector NONE = (folder, hasEntry) -> false;

    /**
     * Returns whether a folder holds only tests.
     *
     * @param hasEntry returns false for a name that is certainly not in the folder, without reading the disk
     */
    boolean isTestFolder(Path folder, Predicate<String> hasEntry);
}
