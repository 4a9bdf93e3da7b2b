package org.cmdlink.internal.text;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.net.URI;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;

/**
 * Converts between paths and strings, treating file names as UTF-8. Under the C locale, Java 17 can convert a non-ASCII
 * name only through a URI, which it maps to the name's bytes.
 */
public final class PathText {
    private static final boolean ASCII_ONLY = "ANSI_X3.4-1968".equals(System.getProperty("sun.jnu.encoding"));

    private PathText() {}

    /**
     * Resolves a path, and normalizes the result.
     *
     * @throws InvalidPathException if no file can have this name
     */
    public static Path resolve(Path folder, String path) {
        if (!ASCII_ONLY || Encoding.isAscii(path) || path.indexOf(0) >= 0) {
            return folder.resolve(path).normalize();
        }
        String base = path.startsWith("/") ? "" : folder.toUri().getRawPath() + "/";
        return Path.of(URI.create("file://" + (base + PercentEncoding.encode(path, "/")).replaceAll("/{2,}", "/")))
                .normalize();
    }

    /** Returns the last segment of an absolute path. */
    public static String name(Path path) {
        String name = String.valueOf(path.getFileName());
        if (!ASCII_ONLY || name.chars().allMatch(c -> c < 0x80 && c != '?')) {
            return name;
        }
        String[] parts = path.toUri().getPath().split("/", 0);
        return parts[parts.length - 1];
    }

    /** Returns the file extension in lower case and without its dot, or an empty string if the name has no dot. */
    public static String extension(String name) {
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    /**
     * Returns an absolute path relative to a folder, with {@code /} as the separator, such as {@code ../docs/a.md}. A
     * path on another drive stays absolute.
     */
    public static String relative(Path folder, Path path) {
        if (!Objects.equals(folder.getRoot(), path.getRoot())) {
            return path.toString().replace(File.separatorChar, '/');
        }
        if (!ASCII_ONLY && path.startsWith(folder)) {
            return path.equals(folder)
                    ? ""
                    : path.subpath(folder.getNameCount(), path.getNameCount())
                            .toString()
                            .replace(File.separatorChar, '/');
        }
        StringJoiner text = new StringJoiner("/");
        Path reached = folder;
        while (!path.startsWith(reached)) {
            text.add("..");
            reached = requireNonNull(reached.getParent());
        }
        for (int i = reached.getNameCount(); i < path.getNameCount(); i++) {
            reached = reached.resolve(path.getName(i));
            text.add(name(reached));
        }
        return text.toString();
    }
}
