package org.cmdlink.internal.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import java.util.function.Predicate;
import org.cmdlink.internal.text.Encoding;
import org.cmdlink.internal.text.Limits;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceDecoder;
import org.cmdlink.internal.text.UnreadableException;

/** Reads files as text, and names them by their path from a folder. */
public record SourceReader(Path folder, SourceDecoder decoder, UnsavedTexts unsaved) {
    public SourceReader(Path folder, SourceDecoder decoder) {
        this(folder, decoder, UnsavedTexts.NONE);
    }

    public String nameOf(Path file) {
        return PathText.relative(folder, file);
    }

    /**
     * Reads and decodes a file.
     *
     * @throws UnreadableException if that fails, or if the file is past the limit
     */
    public Source read(Path file) {
        return readIf(file, unused -> true).orElseThrow();
    }

    /** The same, but empty if a look at its bytes shows that it is not wanted. That only counts where they keep ASCII. */
    public Optional<Source> readIf(Path file, Predicate<byte[]> wanted) {
        Optional<String> held = unsaved.textOf(file);
        if (held.isPresent()) {
            return Optional.of(new Source(file, nameOf(file), held.get(), Encoding.PLAIN_UTF_8));
        }
        byte[] bytes = bytes(file);
        return !wanted.test(bytes) && decoder.keepsAscii(PathText.name(file), bytes)
                ? Optional.empty()
                : Optional.of(decoder.decode(file, nameOf(file), bytes));
    }

    /**
     * Reads a file.
     *
     * @throws UnreadableException if that fails, or if the file is past the limit
     */
    public static byte[] bytes(Path file) {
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
            throw new UnreadableException(cause(e));
        }
    }

    /** Says why a file operation failed. Java's own message is often just the path. */
    public static String cause(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "it does not exist, or is a link to nothing";
        } else if (failure instanceof AccessDeniedException) {
            return "permission denied";
        } else if (failure instanceof FileAlreadyExistsException exists) {
            return exists.getFile() + " is in the way";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null ? failure.getClass().getSimpleName() : reason;
    }
}
