package org.cmdlink.internal.io.walk;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.cmdlink.internal.io.ProjectBoundary;
import org.cmdlink.internal.io.SourceReader;
import org.cmdlink.internal.io.git.GitIgnore;
import org.cmdlink.internal.io.git.GitRepository;
import org.cmdlink.internal.text.Lazy;
import org.cmdlink.internal.text.PathText;
import org.jspecify.annotations.Nullable;

/**
 * A thread-safe cache of the folder listings of one run, without the entries that Git ignores. Each folder is listed
 * and filtered once, however many walks pass through it.
 */
public final class FileTree {
    private final Map<Path, Folder> folders = new ConcurrentHashMap<>();
    private final TestFolderDetector testFolders;

    /** Creates a tree in which no folder counts as a test folder. */
    public FileTree() {
        this(TestFolderDetector.NONE);
    }

    public FileTree(TestFolderDetector testFolders) {
        this.testFolders = testFolders;
    }

    /** An entry of a folder. A symbolic link never counts as a folder, even if it points to one. */
    record Child(Path path, String name, boolean isFolder, boolean isLink) {}

    /**
     * Returns a folder that the user named explicitly. If Git ignores all of its files, the rules inherited from its
     * parents are dropped, since the user clearly wants those files.
     */
    Folder explicitFolder(Path path, ProjectBoundary boundary) {
        Folder folder = lookUp(path, boundary);
        return folder.inherited.ignoresAllFiles() ? new Folder(path, GitIgnore.NONE) : folder;
    }

    /** Returns whether Git ignores a file. The file doesn't have to exist. */
    public boolean ignores(Path file, ProjectBoundary boundary) {
        return lookUp(requireNonNull(file.getParent()), boundary)
                .listing
                .get()
                .rules
                .ignores(PathText.name(file), false);
    }

    /** Returns a folder to which Git's ignore rules are not applied at all. */
    Folder unfilteredFolder(Path path) {
        return new Folder(path, null);
    }

    /**
     * Returns a folder with the rules that it inherits, starting at the root of its work tree, or at the project's
     * boundary if it is not in a work tree.
     */
    private Folder lookUp(Path path, ProjectBoundary boundary) {
        Path workTree = GitRepository.findWorkTree(path).orElse(null);
        return lookUp(path, ancestor -> workTree == null ? boundary.contains(ancestor) : ancestor.startsWith(workTree));
    }

    private Folder lookUp(Path path, Predicate<Path> inside) {
        Path parent = path.getParent();
        return parent != null && inside.test(parent)
                ? lookUp(parent, inside).subfolder(path)
                : folders.computeIfAbsent(path, unused -> new Folder(path, GitIgnore.NONE));
    }

    /** A folder that is listed on first use. */
    final class Folder {
        private final Path path;
        private final boolean filtered;
        private final GitIgnore inherited;
        private final Map<Path, Folder> subfolders = new ConcurrentHashMap<>();
        private final Lazy<Listing> listing = Lazy.of(this::list);
        private final Lazy<Boolean> testFolder = Lazy.of(() -> testFolders.isTestFolder(path(), this::hasEntry));

        /**
         * A folder's content. {@code names} has every entry, and {@code children} only those that Git doesn't ignore.
         */
        private record Listing(
                Set<String> names,
                List<Child> children,
                GitIgnore rules,
                @Nullable String failure) {}

        private Folder(Path path, @Nullable GitIgnore inherited) {
            this.path = path;
            filtered = inherited != null;
            this.inherited = requireNonNullElse(inherited, GitIgnore.NONE);
        }

        Path path() {
            return path;
        }

        boolean hasEntry(String name) {
            return listing.get().names.contains(name);
        }

        boolean isTestFolder() {
            return testFolder.get();
        }

        /** Returns the entries that Git doesn't ignore, sorted by name. */
        List<Child> children() {
            return listing.get().children;
        }

        /** Returns why the folder could not be listed, or empty if it could. */
        Optional<String> failure() {
            return Optional.ofNullable(listing.get().failure);
        }

        Folder subfolder(Path inner) {
            return subfolders.computeIfAbsent(
                    inner,
                    unused -> new Folder(
                            inner, filtered ? listing.get().rules.forSubfolder(PathText.name(inner)) : null));
        }

        private Listing list() {
            try (DirectoryStream<Path> paths = Files.newDirectoryStream(path)) {
                List<Child> children = new ArrayList<>();
                Set<String> names = new HashSet<>();
                for (Path child : paths) {
                    try {
                        BasicFileAttributes attributes =
                                Files.readAttributes(child, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
                        String name = PathText.name(child);
                        children.add(new Child(child, name, attributes.isDirectory(), attributes.isSymbolicLink()));
                        names.add(name);
                    } catch (NoSuchFileException e) {
                        // The entry was deleted after it was listed, as happens with an editor's temporary files.
                    }
                }
                GitIgnore rules = filtered ? inherited.withFilesOf(path, names::contains) : inherited;
                children.removeIf(child -> rules.ignores(child.name, child.isFolder));
                children.sort(Comparator.comparing(Child::path, PathText.ORDER));
                return new Listing(names, children, rules, null);
            } catch (IOException e) {
                return failed(e);
            } catch (DirectoryIteratorException e) {
                return failed(requireNonNull(e.getCause()));
            }
        }

        private Listing failed(IOException failure) {
            return new Listing(Set.of(), List.of(), inherited, SourceReader.describeFailure(failure));
        }
    }
}
