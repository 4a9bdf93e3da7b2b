package org.cmdlink.internal.files;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Lists the files below some folders, less build output, dependencies, tests, hidden folders and what Git ignores. */
public final class FolderWalk {
    /** Marks a folder as output of {@code rewrite}, and lists what was written there. */
    public static final String OUTPUT_MARK = ".cmdlink-outputs";

    private static final List<String> BUILD_FOLDERS = List.of("target", "src/test", "src/it");

    private final FileTree tree;
    private final Boundary boundary;
    private final Set<Path> skipped;
    private final Set<Path> seen = new HashSet<>();
    private final Deque<Link> links = new ArrayDeque<>();
    private final List<Found> files = new ArrayList<>();
    private final Map<Path, String> unreadable = new HashMap<>();

    private boolean obeysGit = true;

    /** A file, and the folder under which it was found. */
    public record Found(Path file, Path root) {}

    private record Link(Path path, FileTree.Folder folder, Path root) {}

    /** Takes the project's boundary, and further folders to leave out. */
    public FolderWalk(FileTree tree, Boundary boundary, Collection<Path> skipped) {
        this.tree = tree;
        this.boundary = boundary;
        this.skipped = new HashSet<>(skipped);
    }

    /** Also reads what Git ignores, as in a folder of bundles that a build has fetched. */
    public FolderWalk includingIgnored() {
        obeysGit = false;
        return this;
    }

    /** Walks files and folders that the user named, which are never left out themselves. */
    public FolderWalk walk(List<Path> named) {
        for (Path path : named) {
            if (Files.isDirectory(path)) {
                visitFolder(
                        obeysGit ? tree.named(path, boundary) : FileTree.unfiltered(path), Boundary.real(path), path);
            } else if (seen.add(Boundary.real(path))) {
                files.add(new Found(path, requireNonNull(path.getParent())));
            }
        }
        // Links come last, so that a file which can be reached in two ways goes by its own name.
        for (Link link; (link = links.poll()) != null; ) {
            if (boundary.contains(link.path)) {
                visit(link.folder, link.path, Files.isDirectory(link.path), Boundary.real(link.path), link.root);
            }
        }
        return this;
    }

    /** The files, in an order that is the same on every run. */
    public List<Found> files() {
        return files;
    }

    /** The folders that could not be listed, and why. */
    public Map<Path, String> unreadable() {
        return unreadable;
    }

    private void visit(FileTree.Folder parent, Path path, boolean isFolder, Path real, Path root) {
        if (isFolder
                && !isLeftOut(path)
                && !parent.subfolder(path).holds(OUTPUT_MARK)
                && !(obeysGit && parent.subfolder(path).holds("META-INF") && TestBundle.isAt(path))) {
            visitFolder(parent.subfolder(path), real, root);
        } else if (!isFolder && seen.add(real)) {
            files.add(new Found(path, root));
        }
    }

    private void visitFolder(FileTree.Folder folder, Path real, Path root) {
        if (!seen.add(real)) {
            return;
        }
        Path path = folder.path();
        if (path.equals(root) || folder.holds("pom.xml")) {
            BUILD_FOLDERS.forEach(name -> skipped.add(path.resolve(name)));
        }
        folder.failure().ifPresent(cause -> unreadable.put(path, cause));
        for (FileTree.Child child : folder.children()) {
            if (child.isLink()) {
                links.add(new Link(child.path(), folder, root));
            } else {
                visit(
                        folder,
                        child.path(),
                        child.isFolder(),
                        real.resolve(child.path().getFileName()),
                        root);
            }
        }
    }

    private boolean isLeftOut(Path folder) {
        String name = String.valueOf(folder.getFileName());
        return skipped.contains(folder)
                || name.equals("node_modules")
                || (name.startsWith(".") && !name.equals(".tours"));
    }
}
