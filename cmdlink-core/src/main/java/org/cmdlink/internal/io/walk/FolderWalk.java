package org.cmdlink.internal.io.walk;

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
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.cmdlink.internal.io.ProjectBoundary;
import org.cmdlink.internal.io.git.GitRepository;
import org.cmdlink.internal.text.PathText;

/**
 * Lists the files below some folders. It skips build output, dependencies, tests, hidden folders and whatever Git
 * ignores.
 */
public final class FolderWalk {
    /** The name of the file that marks a folder as output of {@code rewrite}, and lists what was written there. */
    public static final String OUTPUT_MARKER_FILE = ".cmdlink-outputs";

    private static final List<String> BUILD_FOLDERS = List.of("target", "src/test", "src/it");

    private final FileTree tree;
    private final ProjectBoundary boundary;
    private final Set<Path> skipped = ConcurrentHashMap.newKeySet();
    private final Set<Path> seen = new HashSet<>();
    private final Deque<PendingSymlink> pendingSymlinks = new ArrayDeque<>();
    private final List<FoundFile> files = new ArrayList<>();
    private final Map<Path, String> unreadable = new HashMap<>();

    private final SymlinkAliases aliases = new SymlinkAliases();
    private boolean appliesGitIgnore = true;
    private boolean entersClones;
    private Consumer<Path> onFolder = folder -> {};

    /**
     * A file that the walk found.
     *
     * @param root the source folder in which it was found
     * @param real its path with all symbolic links resolved
     */
    public record FoundFile(Path file, String name, Path root, Path real) {}

    private record PendingSymlink(FileTree.Child child, FileTree.Folder folder, Path root) {}

    /**
     * Creates a walk that follows symbolic links only within {@code boundary}, and also leaves out the folders in
     * {@code skipped}.
     */
    public FolderWalk(FileTree tree, ProjectBoundary boundary, Collection<Path> skipped) {
        this.tree = tree;
        this.boundary = boundary;
        this.skipped.addAll(skipped);
    }

    /**
     * Makes the walk include what Git ignores, and detected test folders. This suits a folder of bundles that a build
     * has downloaded.
     */
    public FolderWalk includingIgnored() {
        appliesGitIgnore = false;
        return this;
    }

    /** Walks the files and folders that the user named. These paths themselves are never skipped. */
    public FolderWalk walk(List<Path> named) {
        for (Path path : named) {
            if (Files.isDirectory(path)) {
                FileTree.Folder folder =
                        appliesGitIgnore ? tree.explicitFolder(path, boundary) : tree.unfilteredFolder(path);
                Path real = ProjectBoundary.realPath(path);
                if (!seen.contains(real)) {
                    prefetchListings(folder);
                    visitFolder(folder, real, path);
                }
            } else if (seen.add(ProjectBoundary.realPath(path))) {
                files.add(new FoundFile(
                        path, PathText.name(path), requireNonNull(path.getParent()), ProjectBoundary.realPath(path)));
            }
        }
        // Symbolic links come last, so that a file that can be reached in two ways is listed under its real name.
        for (PendingSymlink link; (link = pendingSymlinks.poll()) != null; ) {
            Path path = link.child.path();
            if (boundary.contains(path)) {
                follow(link, ProjectBoundary.realPath(path));
            }
        }
        return this;
    }

    /** Returns the files that were found, in the same order on every run. */
    public List<FoundFile> files() {
        return files;
    }

    /** Returns the folders that could not be listed, each with the cause. */
    public Map<Path, String> unreadable() {
        return unreadable;
    }

    /**
     * Lists the folders in parallel, one level at a time, so that the sequential walk doesn't have to wait for the
     * disk.
     */
    private void prefetchListings(FileTree.Folder top) {
        for (List<FileTree.Folder> level = subfolders(top, top.path()); !level.isEmpty(); ) {
            level = level.parallelStream()
                    .flatMap(folder -> subfolders(folder, top.path()).stream())
                    .toList();
        }
    }

    /** Returns the subfolders that the walk enters, without those behind symbolic links. */
    private List<FileTree.Folder> subfolders(FileTree.Folder folder, Path root) {

        return folder.children().stream()
                .filter(FileTree.Child::isFolder)
                .flatMap(child -> enter(folder, child, root).stream())
                .toList();
    }

    /** Returns a subfolder, or empty if the walk skips it because of its name or its content. */
    private Optional<FileTree.Folder> enter(FileTree.Folder parent, FileTree.Child child, Path root) {
        if (parent.path().equals(root) || parent.hasEntry("pom.xml")) {
            BUILD_FOLDERS.forEach(name -> skipped.add(parent.path().resolve(name)));
        }
        String name = child.name();
        if (skipped.contains(child.path())
                || name.equals("node_modules")
                || (name.startsWith(".") && !name.equals(".tours"))) {
            return Optional.empty();
        }
        FileTree.Folder folder = parent.subfolder(child.path());
        boolean skip = folder.hasEntry(OUTPUT_MARKER_FILE)
                || (appliesGitIgnore && folder.isTestFolder())
                || (folder.hasEntry(GitRepository.DOT_GIT) && isOtherWorkTree(folder.path()));
        return skip ? Optional.empty() : Optional.of(folder);
    }

    /** Another work tree holds another state of some project. A submodule does not count as one. */
    private boolean isOtherWorkTree(Path workTree) {
        return GitRepository.isLinkedWorkTree(workTree) || (!entersClones && GitRepository.isUntrackedClone(workTree));
    }

    private void follow(PendingSymlink link, Path real) {
        Path path = link.child.path();
        boolean isFolder = Files.isDirectory(path);
        boolean intoOtherWorkTree = GitRepository.findWorkTree(real)
                .filter(top -> !ProjectBoundary.realPath(link.root).startsWith(top) && isOtherWorkTree(top))
                .isPresent();
        if (!intoOtherWorkTree
                && (!isFolder || enter(link.folder, link.child, link.root).isPresent())) {
            aliases.add(path, real, link.root);
            visit(link.folder, link.child, isFolder, real, link.root);
        }
    }

    private void visit(FileTree.Folder parent, FileTree.Child child, boolean isFolder, Path real, Path root) {
        if (isFolder) {
            enter(parent, child, root).ifPresent(folder -> visitFolder(folder, real, root));
        } else if (seen.add(real)) {
            files.add(new FoundFile(child.path(), child.name(), root, real));
        }
    }

    private void visitFolder(FileTree.Folder folder, Path real, Path root) {
        if (!seen.add(real)) {
            return;
        }
        Path path = folder.path();
        onFolder.accept(path);
        folder.failure().ifPresent(cause -> unreadable.put(path, cause));
        boolean isReal = real.equals(path);
        for (FileTree.Child child : folder.children()) {
            if (child.isLink()) {
                pendingSymlinks.add(new PendingSymlink(child, folder, root));
            } else {
                visit(
                        folder,
                        child,
                        child.isFolder(),
                        isReal ? child.path() : real.resolve(child.path().getFileName()),
                        root);
            }
        }
    }

    /** Makes the walk enter nested clones too, as in a folder of checkouts that the user imports. */
    public FolderWalk includingClones() {
        entersClones = true;
        return this;
    }

    /** Makes the walk pass each folder that it enters to a listener. */
    public FolderWalk reportingFoldersTo(Consumer<Path> listener) {
        onFolder = listener;
        return this;
    }

    /** Returns the other paths under which the walk met a file, because symbolic links lead to it or to a folder above it. */
    public List<FoundFile> aliasesOf(FoundFile found) {
        return aliases.of(found);
    }
}
