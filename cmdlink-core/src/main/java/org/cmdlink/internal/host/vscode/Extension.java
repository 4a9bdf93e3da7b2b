package org.cmdlink.internal.host.vscode;

import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * An extension whose manifest was read.
 *
 * @param id {@code publisher.name}
 * @param walkthroughs the ids of each one's steps, by its own id
 */
public record Extension(String id, Path folder, Map<String, List<String>> walkthroughs) {
    /** Whether it was read from an archive, whose other files are no longer at hand. */
    public boolean isInJar() {
        return !folder.getFileSystem().equals(FileSystems.getDefault());
    }
}
