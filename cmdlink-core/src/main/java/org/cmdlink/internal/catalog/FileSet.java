package org.cmdlink.internal.catalog;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cmdlink.internal.io.Glob;
import org.cmdlink.internal.io.ProjectBoundary;
import org.cmdlink.internal.io.walk.FileTree;
import org.cmdlink.internal.io.walk.FolderWalk;
import org.cmdlink.internal.text.PathText;

/** The files that some globs in a catalog name. A glob starts from the catalog's folder, and may leave it with {@code ../}. */
public record FileSet(Path folder, List<String> globs, List<Glob> compiled) {
    /** Matches the folders at the start of a glob that have no wildcard, or the whole glob if it has none. */
    private static final Pattern FIXED_START = Pattern.compile("[^*?\\[{]*(?:/|$)");

    /**
     * Compiles globs.
     *
     * @throws IllegalArgumentException if one is invalid
     */
    public static FileSet of(Path folder, List<String> globs) {
        return new FileSet(folder, globs, globs.stream().map(Glob::of).toList());
    }

    /** A wildcard never leads out of the catalog's folder, so <code>**.md</code> does not match {@code ../a.md}. */
    public boolean contains(Path file) {
        String path = PathText.relative(folder, file);
        return IntStream.range(0, globs.size())
                .anyMatch(i -> compiled.get(i).matches(path)
                        && (!path.startsWith("../") || globs.get(i).startsWith("../")));
    }

    /** Returns the files and folders below which the globs can match. */
    private List<Path> startingPoints() {
        return globs.stream()
                .map(glob -> FIXED_START.matcher(glob))
                .map(start -> PathText.resolve(folder, "./" + (start.lookingAt() ? start.group() : "")))
                .toList();
    }

    /**
     * Lists the files. Below a glob's fixed start, the usual folders are left out, such as {@code node_modules}.
     *
     * @param onInput receives each path at which the search starts, and each folder that it lists
     */
    public List<Path> list(Consumer<Path> onInput) {
        startingPoints().forEach(onInput);
        List<Path> starts = startingPoints().stream().filter(Files::exists).toList();
        return new FolderWalk(new FileTree(), new ProjectBoundary(starts), List.of())
                .includingClones().reportingFoldersTo(onInput).walk(starts).files().stream()
                        .map(FolderWalk.FoundFile::file)
                        .filter(this::contains)
                        .toList();
    }
}
