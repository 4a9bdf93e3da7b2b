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

/** Reads the paths in Git's index, of format 2, 3 or 4, with a character for each byte. */
final class GitIndex {
    private static final int SIGNATURE = 0x44495243;
    private static final int SPLIT_EXTENSION = 0x6C696E6B;
    private static final int STAT_BYTES = 40;
    private static final int EXTENDED_FLAG = 0x4000;

    private GitIndex() {}

    /** Those before any damage. Without an index, nothing is tracked. */
    static NavigableSet<String> paths(Path file, int hashBytes) {
        NavigableSet<String> paths = new TreeSet<>();
        // A split index keeps most of its entries in a shared one.
        read(file, hashBytes, paths)
                .ifPresent(shared -> read(file.resolveSibling("sharedindex." + shared), hashBytes, paths));
        return paths;
    }

    private static Optional<String> read(Path file, int hashBytes, Set<String> paths) {
        try {
            ByteBuffer index = ByteBuffer.wrap(Files.readAllBytes(file));
            if (index.getInt() != SIGNATURE) {
                return Optional.empty();
            }
            int version = index.getInt();
            String path = "";
            for (int left = index.getInt(); left > 0; left--) {
                path = entry(index, version, hashBytes, path);
                paths.add(path);
            }
            return sharedIndex(index, hashBytes);
        } catch (IOException | BufferUnderflowException | IllegalArgumentException | IndexOutOfBoundsException e) {
            return Optional.empty();
        }
    }

    private static String entry(ByteBuffer index, int version, int hashBytes, String previous) {
        int start = index.position();
        index.position(start + STAT_BYTES + hashBytes);
        if ((index.getShort() & EXTENDED_FLAG) != 0) {
            index.getShort();
        }
        if (version == 4) {
            return previous.substring(0, previous.length() - variableNumber(index)) + untilZero(index);
        }
        String path = untilZero(index);
        index.position(start + (index.position() - start + 7) / 8 * 8);
        return path;
    }

    private static Optional<String> sharedIndex(ByteBuffer index, int hashBytes) {
        while (index.remaining() > hashBytes) {
            int kind = index.getInt();
            int size = index.getInt();
            if (kind == SPLIT_EXTENSION) {
                return Optional.of(HexFormat.of().formatHex(take(index, hashBytes)));
            }
            index.position(index.position() + Math.max(0, size));
        }
        return Optional.empty();
    }

    private static int variableNumber(ByteBuffer index) {
        byte part = index.get();
        int number = part & 0x7F;
        while (part < 0) {
            part = index.get();
            number = ((number + 1) << 7) | (part & 0x7F);
        }
        return number;
    }

    private static String untilZero(ByteBuffer index) {
        int length = 0;
        while (index.get(index.position() + length) != 0) {
            length++;
        }
        return new String(take(index, length + 1), 0, length, StandardCharsets.ISO_8859_1);
    }

    private static byte[] take(ByteBuffer index, int length) {
        byte[] bytes = new byte[length];
        index.get(bytes);
        return bytes;
    }
}
