package org.cmdlink.internal.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Looks into jars and zip files. */
public final class Archives {
    private Archives() {}

    /** The names in one. None if it is absent or broken. */
    public static List<String> entries(Path archive) {
        // To open a named pipe would block.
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
