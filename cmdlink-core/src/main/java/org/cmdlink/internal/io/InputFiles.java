package org.cmdlink.internal.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Records the files and folders that a result was computed from, so that every front end notices in the same way when it
 * is outdated. Give it to a {@link SourceReader} to record each file that is read. It is thread-safe.
 */
public final class InputFiles implements UnsavedTexts {
    private final UnsavedTexts unsaved;
    private final Map<Path, String> versions = new ConcurrentHashMap<>();

    public InputFiles(UnsavedTexts unsaved) {
        this.unsaved = unsaved;
    }

    /** Records a path before it is read. It need not exist. A folder changes when it gains or loses an entry. */
    public void add(Path path) {
        // A file inside a jar changes with its jar.
        if (!SourceReader.isInJar(path)) {
            versions.computeIfAbsent(path, InputFiles::versionOf);
        }
    }

    @Override
    public Optional<String> textOf(Path file) {
        add(file);
        return unsaved.textOf(file);
    }

    /** Returns the paths that have been recorded so far. */
    public Set<Path> paths() {
        return Set.copyOf(versions.keySet());
    }

    public boolean anyHasChanged() {
        return versions.entrySet().stream()
                .anyMatch(path -> !versionOf(path.getKey()).equals(path.getValue()));
    }

    /** Returns a text that changes when the file or folder does. */
    public static String versionOf(Path path) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
            return attributes.lastModifiedTime() + " " + attributes.size();
        } catch (IOException e) {
            return "missing";
        }
    }
}
