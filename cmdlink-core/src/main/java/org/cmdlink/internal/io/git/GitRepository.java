package org.cmdlink.internal.io.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cmdlink.internal.io.SourceReader;
import org.cmdlink.internal.text.Lazy;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.UnreadableException;

/** A Git work tree, read as data: Git itself is never run. Paths have a character for each byte of their UTF-8. */
public final class GitRepository {
    static final String MARK = ".git";

    private static final Pattern IGNORES_CASE = Pattern.compile("(?im)^\\s*+ignorecase\\s*+=\\s*+true");

    /** For a folder outside any. */
    static final GitRepository NONE = new GitRepository("", "", TreeSet::new);

    private final String exclusions;
    private final boolean ignoresCase;
    private final Lazy<NavigableSet<String>> tracked;

    private GitRepository(String exclusions, String config, Supplier<NavigableSet<String>> tracked) {
        this.exclusions = exclusions;
        ignoresCase = IGNORES_CASE.matcher(config).find();
        this.tracked = Lazy.of(() -> !ignoresCase
                ? tracked.get()
                : tracked.get().stream().map(this::folded).collect(Collectors.toCollection(TreeSet::new)));
    }

    /** The top folder of the one that a folder lies in. */
    public static Optional<Path> around(Path folder) {
        return Stream.iterate(folder, Objects::nonNull, Path::getParent)
                .filter(above -> Files.exists(above.resolve(MARK)))
                .findFirst();
    }

    /** In a submodule or a linked work tree, {@code .git} is a file that names the real folder. */
    static GitRepository at(Path top) {
        Path mark = top.resolve(MARK);
        Path own = Files.isDirectory(mark) ? mark : named(top, bytesOf(mark).replaceFirst("^gitdir:", ""));
        Path common = named(own, bytesOf(own.resolve("commondir")));
        String config = bytesOf(common.resolve("config"));
        int hashBytes = config.toLowerCase(Locale.ROOT).contains("objectformat = sha256") ? 32 : 20;
        return new GitRepository(
                bytesOf(common.resolve("info/exclude")), config, () -> GitIndex.paths(own.resolve("index"), hashBytes));
    }

    /** One of Git's own files. One that can't be read says nothing. */
    static String bytesOf(Path file) {
        try {
            return new String(SourceReader.bytes(file), StandardCharsets.ISO_8859_1);
        } catch (UnreadableException e) {
            return "";
        }
    }

    /** The text of {@code info/exclude}. */
    String exclusions() {
        return exclusions;
    }

    /** A path or a pattern as it is compared. */
    String folded(String text) {
        return ignoresCase ? text.toLowerCase(Locale.ROOT) : text;
    }

    /** Whether a path from the top is tracked, or is a folder with something tracked in it. */
    boolean tracks(String path) {
        String below = tracked.get().ceiling(path + "/");
        return tracked.get().contains(path) || (below != null && below.startsWith(path + "/"));
    }

    private static Path named(Path folder, String bytes) {
        try {
            return PathText.resolve(folder, new String(bytes.getBytes(StandardCharsets.ISO_8859_1), UTF_8).strip());
        } catch (InvalidPathException e) {
            return folder;
        }
    }
}
