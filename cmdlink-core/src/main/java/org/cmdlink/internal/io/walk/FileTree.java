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
 * The folders of one run, less what Git ignores. Each is listed and matched once, however many walks pass through it.
 * Any thread may ask.
 */
public final class FileTree {
    private final Map<Path, Folder> folders = new ConcurrentHashMap<>();
    private final TestFolderDetector testFolders;

    /** Creates a tree in which no folder counts as a folder of tests. */
    public FileTree() {
        this(TestFolderDetector.NONE);
    }

    public FileTree(TestFolderDetector testFolders) {
        this.testFolders = testFolders;
    }

    /** Something in a folder. A symbolic link is no folder, wherever it leads. */
    record Child(Path path, String name, boolean isFolder, boolean isLink) {}

    /** A folder as it is named by the user. If Git ignores all of it, no rule from above counts: it is wanted. */
    Folder named(Path path, ProjectBoundary boundary) {
        Folder folder = reach(path, boundary);
        return folder.inherited.ignoresAllFiles() ? new Folder(path, GitIgnore.NONE) : folder;
    }

    /** Whether Git ignores a file, which need not exist. */
    public boolean ignores(Path file, ProjectBoundary boundary) {
        return reach(requireNonNull(file.getParent()), boundary)
                .listing
                .get()
                .rules
                .ignores(PathText.name(file), false);
    }

    /** A folder in which Git's rules don't count at all. */
    Folder unfiltered(Path path) {
        return new Folder(path, null);
    }

    private Folder reach(Path path, ProjectBoundary boundary) {
        Path top = GitRepository.around(path).orElse(null);
        return reach(path, above -> top == null ? boundary.contains(above) : above.startsWith(top));
    }

    private Folder reach(Path path, Predicate<Path> inside) {
        Path parent = path.getParent();
        return parent != null && inside.test(parent)
                ? reach(parent, inside).subfolder(path)
                : folders.computeIfAbsent(path, unused -> new Folder(path, GitIgnore.NONE));
    }

    final class Folder {
        private final Path path;
        private final boolean filtered;
        private final GitIgnore inherited;
        private final Map<Path, Folder> subfolders = new ConcurrentHashMap<>();
        private final Lazy<Listing> listing = Lazy.of(this::list);
        private final Lazy<Boolean> testFolder = Lazy.of(() -> testFolders.isTestFolder(path(), this::holds));

        /** The names are of all that is there, and the children only what Git leaves. */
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

        boolean holds(String name) {
            return listing.get().names.contains(name);
        }

        boolean isTestFolder() {
            return testFolder.get();
        }

        /** Sorted by name. */
        List<Child> children() {
            return listing.get().children;
        }

        /** Why it could not be listed. */
        Optional<String> failure() {
            return Optional.ofNullable(listing.get().failure);
        }

        Folder subfolder(Path inner) {
            return subfolders.computeIfAbsent(
                    inner,
                    unused -> new Folder(inner, filtered ? listing.get().rules.below(PathText.name(inner)) : null));
        }

        private Listing list() {
            try (DirectoryStream<Path> paths = Files.newDirectoryStream(path)) {
                List<Child> children = new ArrayList<>();
                Set<String> names = new HashSet<>();
                for (Path child : paths) {
                    try {
                        BasicFileAttributes kind =
                                Files.readAttributes(child, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
                        String name = PathText.name(child);
                        children.add(new Child(child, name, kind.isDirectory(), kind.isSymbolicLink()));
                        names.add(name);
                    } catch (NoSuchFileException e) {
                        // It is gone since it was listed, as an editor's temporary files are.
                    }
                }
                GitIgnore rules = filtered ? inherited.withFilesOf(path, names::contains) : inherited;
                children.removeIf(child -> rules.ignores(child.name, child.isFolder));
                children.sort(Comparator.comparing(Child::path));
                return new Listing(names, children, rules, null);
            } catch (IOException e) {
                return failed(e);
            } catch (DirectoryIteratorException e) {
                return failed(requireNonNull(e.getCause()));
            }
        }

        private Listing failed(IOException failure) {
            return new Listing(Set.of(), List.of(), inherited, SourceReader.cause(failure));
        }
    }
}
