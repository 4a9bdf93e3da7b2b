package org.cmdlink.internal.run.plugin;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.cmdlink.internal.io.UnsavedTexts;

/** Records the files that one check reads, so that a preview can watch them, and an edit during the check is noticed. */
final class ReadFiles implements UnsavedTexts {
    private final Map<Path, String> versions = new ConcurrentHashMap<>();

    /** Records a file that is about to be read. The text on disk is always the one to use. */
    @Override
    public Optional<String> textOf(Path file) {
        // A manifest inside a jar is watched through its jar, which is an import.
        if (file.getFileSystem().equals(FileSystems.getDefault())) {
            versions.computeIfAbsent(file, ReadFiles::versionOf);
        }
        return Optional.empty();
    }

    Set<Path> paths() {
        return versions.keySet();
    }

    boolean anyHasChanged() {
        return versions.entrySet().stream()
                .anyMatch(file -> !versionOf(file.getKey()).equals(file.getValue()));
    }

    private static String versionOf(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return attributes.lastModifiedTime() + " " + attributes.size();
        } catch (IOException e) {
            return "missing";
        }
    }
}
