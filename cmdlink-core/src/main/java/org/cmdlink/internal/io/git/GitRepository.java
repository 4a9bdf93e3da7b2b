package org.cmdlink.internal.io.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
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

/**
 * Reads the configuration, {@code info/exclude} and index of a Git work tree, without running Git. Paths have one
 * character per byte of their UTF-8 encoding.
 */
public final class GitRepository {
    public static final String DOT_GIT = ".git";

    private static final Pattern IGNORES_CASE = Pattern.compile("(?im)^\\s*+ignorecase\\s*+=\\s*+true");

    /** The repository of a folder that is not in any work tree. It tracks and excludes nothing. */
    static final GitRepository NONE = new GitRepository("", "", TreeSet::new);

    private final String exclusions;
    private final boolean ignoresCase;
    private final Lazy<NavigableSet<String>> tracked;

    private GitRepository(String exclusions, String config, Supplier<NavigableSet<String>> tracked) {
        this.exclusions = exclusions;
        ignoresCase = IGNORES_CASE.matcher(config).find();
        this.tracked = Lazy.of(() -> !ignoresCase
                ? tracked.get()
                : tracked.get().stream().map(this::foldCase).collect(Collectors.toCollection(TreeSet::new)));
    }

    /** Returns the root of the work tree that contains a folder, or empty if there is none. */
    public static Optional<Path> findWorkTree(Path folder) {
        return Stream.iterate(folder, Objects::nonNull, Path::getParent)
                .filter(above -> Files.exists(above.resolve(DOT_GIT)))
                .findFirst();
    }

    /**
     * Opens the repository of a work tree. In a submodule or a linked work tree, {@code .git} is a file that names the
     * real Git folder.
     */
    static GitRepository open(Path workTree) {
        Path gitFolder = gitFolderOf(workTree);
        Path commonFolder = resolveBytePath(gitFolder, readByteString(gitFolder.resolve("commondir")));
        String config = readByteString(commonFolder.resolve("config"));
        int hashBytes = config.toLowerCase(Locale.ROOT).contains("objectformat = sha256") ? 32 : 20;
        return new GitRepository(
                readByteString(commonFolder.resolve("info/exclude")),
                config,
                () -> GitIndex.readPaths(gitFolder.resolve("index"), hashBytes));
    }

    /** Reads one of Git's files, with one character per byte. Returns an empty string if it can't be read. */
    static String readByteString(Path file) {
        try {
            return new String(SourceReader.readBytes(file), StandardCharsets.ISO_8859_1);
        } catch (UnreadableException e) {
            return "";
        }
    }

    /** Returns the text of {@code info/exclude}. */
    String exclusions() {
        return exclusions;
    }

    /** Converts a path or a pattern to lower case if the repository sets {@code core.ignoreCase}. */
    String foldCase(String text) {
        return ignoresCase ? text.toLowerCase(Locale.ROOT) : text;
    }

    /**
     * Returns whether a path, relative to the work tree's root, is tracked or is a folder that contains a tracked file.
     */
    boolean tracks(String path) {
        String below = tracked.get().ceiling(path + "/");
        return tracked.get().contains(path) || (below != null && below.startsWith(path + "/"));
    }

    private static Path resolveBytePath(Path folder, String bytes) {
        return PathText.resolve(folder, new String(bytes.getBytes(StandardCharsets.ISO_8859_1), UTF_8).strip());
    }

    /** Returns whether a folder with a {@code .git} was made by {@code git worktree add}. */
    public static boolean isLinkedWorkTree(Path workTree) {
        Path gitFolder = gitFolderOf(workTree);
        // If the repository was moved or pruned, only the path .git/worktrees/NAME is left to go by.
        return Files.exists(gitFolder.resolve("commondir"))
                || (!Files.exists(gitFolder.resolve("HEAD"))
                        && gitFolder.getParent() != null
                        && gitFolder.getParent().endsWith("worktrees"));
    }

    /** Returns whether a folder with a {@code .git} lies inside another work tree without being a submodule of it. */
    public static boolean isUntrackedClone(Path workTree) {
        Path outer = Optional.ofNullable(workTree.getParent())
                .flatMap(GitRepository::findWorkTree)
                .orElse(null);
        if (outer == null
                || PathText.relative(outer, gitFolderOf(workTree))
                        .matches("(?:.*/)?\\.git/(?:worktrees/[^/]++/)?modules/.+")) {
            return false;
        }
        String path = new String(PathText.relative(outer, workTree).getBytes(UTF_8), StandardCharsets.ISO_8859_1);
        GitRepository repository = open(outer);
        Pattern entry = Pattern.compile("(?m)^\\s*+path\\s*+=\\s*+\"?" + Pattern.quote(path) + "\"?\\s*$");
        return !entry.matcher(readByteString(outer.resolve(".gitmodules"))).find()
                && !repository.tracks(repository.foldCase(path));
    }

    /** In a submodule or a linked work tree, {@code .git} is a file that names the real folder. */
    private static Path gitFolderOf(Path workTree) {
        Path dotGit = workTree.resolve(DOT_GIT);
        return Files.isDirectory(dotGit)
                ? dotGit
                : resolveBytePath(workTree, readByteString(dotGit).replaceFirst("^gitdir:", ""));
    }
}
