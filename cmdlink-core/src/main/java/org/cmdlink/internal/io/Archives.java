package org.cmdlink.internal.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Lists the contents of jars and zip files. */
public final class Archives {
    private Archives() {}

    /** Returns the names of an archive's entries, or an empty list if the archive is missing or corrupt. */
    public static List<String> entries(Path archive) {
        // Opening a named pipe would block.
        if (!Files.isRegularFile(archive)) {
            return List.of();
        }
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            return zip.stream().map(ZipEntry::getName).toList();
        } catch (IOException | IllegalArgumentException e) {
            return List.of();
        }
    }
}
