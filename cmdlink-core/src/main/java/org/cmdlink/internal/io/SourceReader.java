package org.cmdlink.internal.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import org.cmdlink.internal.text.Encoding;
import org.cmdlink.internal.text.Limits;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceDecoder;
import org.cmdlink.internal.text.UnreadableException;

/**
 * Reads files as {@link Source}s, whose names are their paths relative to {@code folder}. An editor's unsaved text
 * takes precedence over the file on disk.
 */
public record SourceReader(Path folder, SourceDecoder decoder, UnsavedTexts unsaved) {
    public SourceReader(Path folder, SourceDecoder decoder) {
        this(folder, decoder, UnsavedTexts.NONE);
    }

    public String nameOf(Path file) {
        // The file system of a jar is named by the jar's path.
        return isInJar(file)
                ? nameOf(PathText.resolve(folder, file.getFileSystem().toString())) + "!" + file
                : PathText.relative(folder, file);
    }

    public static boolean isInJar(Path file) {
        return !file.getFileSystem().equals(FileSystems.getDefault());
    }

    /**
     * Reads and decodes a file.
     *
     * @throws UnreadableException if that fails, or if the file exceeds the size limit
     */
    public Source read(Path file) {
        Optional<String> unsavedText = unsaved.textOf(file);
        return unsavedText.isPresent()
                ? new Source(file, nameOf(file), unsavedText.get(), Encoding.PLAIN_UTF_8)
                : decoder.decode(file, nameOf(file), readBytes(file));
    }

    /** Reads a file, or returns empty if that fails. */
    public Optional<Source> readIfPossible(Path file) {
        try {
            return Optional.of(read(file));
        } catch (UnreadableException e) {
            return Optional.empty();
        }
    }

    /**
     * Reads a file's bytes.
     *
     * @throws UnreadableException if that fails, or if the file exceeds the size limit
     */
    public static byte[] readBytes(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            if (!attributes.isRegularFile()) {
                throw new UnreadableException("it is not a regular file");
            }
            if (attributes.size() > Limits.FILE_BYTES) {
                throw UnreadableException.tooLarge("it is");
            }
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new UnreadableException(describeFailure(e));
        }
    }

    /** Describes why a file operation failed. Java's own message is often just the path. */
    public static String describeFailure(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "it does not exist, or is a broken symbolic link";
        } else if (failure instanceof AccessDeniedException) {
            return "permission denied";
        } else if (failure instanceof FileAlreadyExistsException exists) {
            return exists.getFile() + " already exists";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null ? failure.getClass().getSimpleName() : reason;
    }
}
