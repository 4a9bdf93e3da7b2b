package org.cmdlink.internal.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.Optional;
import org.cmdlink.internal.io.SourceReader;
import org.cmdlink.internal.text.UnreadableException;

/** A {@link Fact} that an imported folder or jar, or a dependency, has a catalog at {@link #PATH}. */
public record PackagedCatalog(Path container) implements Fact {
    public static final String PATH = "META-INF/cmdlink.yaml";

    /** The first line of a catalog that the goal {@code export} wrote. */
    public static final String EXPORT_HEADER =
            "# Written by cmdlink's goal export. Change the Java code instead of this file.";

    /** Returns the text of the catalog in a folder or a jar, or empty if it has none that can be read. */
    public static Optional<String> textIn(Path container) {
        try (FileSystem jar = Files.isDirectory(container) ? null : FileSystems.newFileSystem(container)) {
            return Optional.of(new String(
                    SourceReader.readBytes(jar == null ? container.resolve(PATH) : jar.getPath(PATH)), UTF_8));
        } catch (IOException | ProviderNotFoundException | FileSystemNotFoundException | UnreadableException e) {
            return Optional.empty();
        }
    }
}
