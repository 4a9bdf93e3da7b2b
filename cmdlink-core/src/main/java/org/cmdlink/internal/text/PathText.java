package org.cmdlink.internal.text;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Converts between paths and strings in the same way on every platform. Any string can be resolved, even if no file can
 * have that name. File names are treated as UTF-8. Under the C locale, Java 17 can convert a non-ASCII name only through
 * a URI, which it maps to the name's bytes.
 */
public final class PathText {
    private static final boolean ASCII_ONLY = "ANSI_X3.4-1968".equals(System.getProperty("sun.jnu.encoding"));

    private static final boolean WINDOWS = File.separatorChar == '\\';

    /** Matches the start of an absolute path on Windows, such as {@code C:/} or {@code //server/share}. */
    private static final Pattern WINDOWS_ROOT =
            Pattern.compile("[A-Za-z]:/|(?:/(?:/[^\\x00-\\x1F\"*:<>?|/]++(?<! )){2})");

    /** Sorts paths as Linux does. The natural order of paths on Windows ignores letter case. */
    public static final Comparator<Path> ORDER =
            WINDOWS ? Comparator.comparing(PathText::withSlashes) : Comparator.naturalOrder();

    private PathText() {}

    /**
     * Resolves a path from a setting, a configuration file or an include directive, and normalizes the result. On every
     * platform, {@code sub\a.md} means {@code sub/a.md}, unless a file has that very name.
     */
    public static Path resolve(Path folder, String path) {
        if (path.contains("\\") && Files.exists(resolveExactly(folder, path))) {
            return resolveExactly(folder, path);
        }
        String slashes = path.replace('\\', '/');
        Matcher root = WINDOWS_ROOT.matcher(slashes);
        return WINDOWS && root.lookingAt()
                ? resolveExactly(Path.of(root.group()), "./" + slashes.substring(root.end()))
                : resolveExactly(folder, slashes);
    }

    /**
     * Resolves a path as a URL has it, and normalizes the result. Only {@code /} separates folders, and there are no
     * drive letters.
     */
    public static Path resolveExactly(Path folder, String path) {
        String valid = WINDOWS ? WindowsFileNames.escape(path).replaceFirst("^/++", "/") : path.replace('\0', '\uFFFD');
        try {
            return folder.resolve(valid).normalize();
        } catch (InvalidPathException e) {
            // The locale's encoding lacks one of the characters.
            String base = valid.startsWith("/") ? "" : folder.toUri().getRawPath() + "/";
            return Path.of(URI.create("file://" + (base + PercentEncoding.encode(valid, "/")).replaceAll("/{2,}", "/")))
                    .normalize();
        }
    }

    /** Returns a path with {@code /} as its separator. */
    public static String withSlashes(Path path) {
        return WINDOWS ? WindowsFileNames.unescape(path.toString().replace('\\', '/')) : path.toString();
    }

    /** Returns the last segment of an absolute path. */
    public static String name(Path path) {
        Path last = path.getFileName();
        String name = last == null ? "" : withSlashes(last);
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
            return withSlashes(path);
        }
        if (!ASCII_ONLY && startsWith(path, folder)) {
            return path.getNameCount() == folder.getNameCount()
                    ? ""
                    : withSlashes(path.subpath(folder.getNameCount(), path.getNameCount()));
        }
        StringJoiner text = new StringJoiner("/");
        Path reached = folder;
        while (!startsWith(path, reached)) {
            text.add("..");
            reached = requireNonNull(reached.getParent());
        }
        for (int i = reached.getNameCount(); i < path.getNameCount(); i++) {
            reached = reached.resolve(path.getName(i));
            text.add(name(reached));
        }
        return text.toString();
    }

    /** Compares the names in their exact letter case, which {@link Path#startsWith} ignores on Windows. */
    private static boolean startsWith(Path path, Path folder) {
        if (!WINDOWS || !path.startsWith(folder)) {
            return path.startsWith(folder);
        }
        int rootLength = String.valueOf(folder.getRoot()).length();
        return path.toString().startsWith(folder.toString().substring(rootLength), rootLength);
    }
}
