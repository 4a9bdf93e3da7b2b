package org.cmdlink.internal.io.git;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * Reads the tracked paths from Git's index, with one character per byte. Follows gitformat-index(5) of Git 2.39, for
 * index versions 2, 3 and 4.
 */
final class GitIndex {
    private static final int SIGNATURE = 0x44495243;
    private static final int SPLIT_EXTENSION = 0x6C696E6B;
    private static final int STAT_BYTES = 40;
    private static final int EXTENDED_FLAG = 0x4000;

    private GitIndex() {}

    /**
     * Returns the tracked paths. For a corrupt index, returns the paths read so far, and for a missing one, no paths.
     */
    static NavigableSet<String> readPaths(Path file, int hashBytes) {
        NavigableSet<String> paths = new TreeSet<>();
        // A split index keeps most of its entries in a shared one.
        read(file, hashBytes, paths)
                .ifPresent(shared -> read(file.resolveSibling("sharedindex." + shared), hashBytes, paths));
        return paths;
    }

    /** Adds the paths of one index file to a set. Returns the hash of its shared index, or empty if it has none. */
    private static Optional<String> read(Path file, int hashBytes, Set<String> paths) {
        try {
            ByteBuffer index = ByteBuffer.wrap(Files.readAllBytes(file));
            if (index.getInt() != SIGNATURE) {
                return Optional.empty();
            }
            int version = index.getInt();
            String path = "";
            for (int left = index.getInt(); left > 0; left--) {
                path = readEntry(index, version, hashBytes, path);
                paths.add(path);
            }
            return readSharedIndexHash(index, hashBytes);
        } catch (IOException | BufferUnderflowException | IllegalArgumentException | IndexOutOfBoundsException e) {
            return Optional.empty();
        }
    }

    /** Reads one entry and returns its path. Version 4 stores it as a change to the end of the previous path. */
    private static String readEntry(ByteBuffer index, int version, int hashBytes, String previous) {
        int start = index.position();
        index.position(start + STAT_BYTES + hashBytes);
        if ((index.getShort() & EXTENDED_FLAG) != 0) {
            index.getShort();
        }
        if (version == 4) {
            return previous.substring(0, previous.length() - readVarint(index)) + readNulTerminated(index);
        }
        String path = readNulTerminated(index);
        index.position(start + (index.position() - start + 7) / 8 * 8);
        return path;
    }

    private static Optional<String> readSharedIndexHash(ByteBuffer index, int hashBytes) {
        while (index.remaining() > hashBytes) {
            int kind = index.getInt();
            int size = index.getInt();
            if (kind == SPLIT_EXTENSION) {
                return Optional.of(HexFormat.of().formatHex(readBytes(index, hashBytes)));
            }
            index.position(index.position() + Math.max(0, size));
        }
        return Optional.empty();
    }

    /** Reads an integer in the variable-width encoding that Git also uses for offsets in packs. */
    private static int readVarint(ByteBuffer index) {
        byte part = index.get();
        int number = part & 0x7F;
        while (part < 0) {
            part = index.get();
            number = ((number + 1) << 7) | (part & 0x7F);
        }
        return number;
    }

    private static String readNulTerminated(ByteBuffer index) {
        int length = 0;
        while (index.get(index.position() + length) != 0) {
            length++;
        }
        return new String(readBytes(index, length + 1), 0, length, StandardCharsets.ISO_8859_1);
    }

    private static byte[] readBytes(ByteBuffer index, int length) {
        byte[] bytes = new byte[length];
        index.get(bytes);
        return bytes;
    }
}
