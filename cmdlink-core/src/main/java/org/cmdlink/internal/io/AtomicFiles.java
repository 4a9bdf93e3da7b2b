package org.cmdlink.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;
import org.cmdlink.CmdlinkException;

/**
 * Writes files atomically. A concurrent reader sees either the old content or the new, and an interruption never leaves
 * a partial file.
 */
public final class AtomicFiles {
    private AtomicFiles() {}

    /** Produces a file's content. */
    @FunctionalInterface
    public interface Content<T> {
        void writeTo(T out) throws IOException;
    }

    /** Writes text in UTF-8. */
    public static void writeText(Path file, Content<Writer> content) {
        write(file, out -> {
            Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
            content.writeTo(text);
            text.flush();
        });
    }

    /**
     * Writes bytes, unless the file already has them. Tools that check its modification time then have nothing to redo.
     */
    public static void write(Path file, byte[] bytes) {
        if (!hasContent(file, bytes)) {
            write(file, out -> out.write(bytes));
        }
    }

    /**
     * Creates or replaces a file. A replaced file keeps its permissions, and also its owner if the system allows that.
     *
     * @throws CmdlinkException if it can't be written
     */
    private static void write(Path file, Content<OutputStream> content) {
        Path temporary = file.resolveSibling(
                ".cmdlink-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        ShutdownGuard guard = new ShutdownGuard();
        try {
            Path folder = requireNonNull(file.getParent());
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            try {
                try (OutputStream out = Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW)) {
                    content.writeTo(out);
                }
                copyOwnerAndPermissions(file, temporary);
                Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(temporary);
            }
        } catch (IOException e) {
            throw new CmdlinkException("can't write " + file + ": " + SourceReader.describeFailure(e));
        } finally {
            guard.release();
        }
    }

    /** Copies a file of any size, unless the destination already has the same content. */
    public static void copy(Path source, Path file) {
        try {
            if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) && Files.mismatch(source, file) < 0) {
                return;
            }
        } catch (IOException e) {
            // The write below will run into the same error and report it.
        }
        write(file, out -> Files.copy(source, out));
    }

    private static boolean hasContent(Path file, byte[] bytes) {
        try {
            return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                    && Files.size(file) == bytes.length
                    && Arrays.equals(Files.readAllBytes(file), bytes);
        } catch (IOException e) {
            return false;
        }
    }

    private static void copyOwnerAndPermissions(Path file, Path temporary) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(temporary, PosixFileAttributeView.class);
        if (view == null || !Files.isRegularFile(file)) {
            return;
        }
        PosixFileAttributes old = Files.readAttributes(file, PosixFileAttributes.class);
        try {
            view.setGroup(old.group());
            view.setOwner(old.owner());
        } catch (FileSystemException e) {
            // Only root may change a file's owner. Any other user becomes the owner, as when saving in an editor.
        }
        view.setPermissions(old.permissions());
    }
}
