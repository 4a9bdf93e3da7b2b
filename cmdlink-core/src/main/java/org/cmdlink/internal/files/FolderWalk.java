package org.cmdlink.internal.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Lists the files below some folders, less build output, dependencies, tests, hidden folders and what Git ignores. */
public final class FolderWalk {
    /** Marks a folder as output of {@code rewrite}, and lists what was written there. */
    public static final String OUTPUT_MARK = ".cmdlink-outputs";

    private static final List<String> BUILD_FOLDERS = List.of("target", "src/test", "src/it");

    private final Boundary boundary;
    private final Set<Path> skipped;
    private final Set<Path> seen = new HashSet<>();
    private final Deque<Entry> links = new ArrayDeque<>();
    private final List<Found> files = new ArrayList<>();
    private final Map<Path, String> unreadable = new HashMap<>();

    private boolean obeysGit = true;

    /** A file, and the folder under which it was found. */
    public record Found(Path file, Path root) {}

    /** The rules are those of the folder that it is in. */
    private record Entry(Path path, Path real, Path root, GitIgnore rules) {}

    /** Takes the project's boundary, and further folders to leave out. */
    public FolderWalk(Boundary boundary, Collection<Path> skipped) {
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
                visitFolder(new Entry(
                        path, Boundary.real(path), path, obeysGit ? GitIgnore.above(path, boundary) : GitIgnore.NONE));
            } else if (seen.add(Boundary.real(path))) {
                files.add(new Found(path, requireNonNull(path.getParent())));
            }
        }
        // Links come last, so that a file which can be reached in two ways goes by its own name.
        for (Entry link; (link = links.poll()) != null; ) {
            Entry target = new Entry(link.path, Boundary.real(link.path), link.root, link.rules);
            if (boundary.contains(link.path)) {
                visit(target, Files.isDirectory(link.path));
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

    private void visit(Entry entry, boolean folder) {
        if (entry.rules.ignores(entry.path, folder)) {
            return;
        }
        if (folder && !isLeftOut(entry.path)) {
            visitFolder(entry);
        } else if (!folder && seen.add(entry.real)) {
            files.add(new Found(entry.path, entry.root));
        }
    }

    private void visitFolder(Entry folder) {
        if (!seen.add(folder.real)) {
            return;
        }
        if (folder.path.equals(folder.root) || Files.exists(folder.path.resolve("pom.xml"))) {
            BUILD_FOLDERS.forEach(name -> skipped.add(folder.path.resolve(name)));
        }
        GitIgnore rules = obeysGit ? folder.rules.enter(folder.path) : folder.rules;
        try (Stream<Path> listing = Files.list(folder.path)) {
            for (Path path : listing.sorted().toList()) {
                Entry entry = new Entry(path, folder.real.resolve(path.getFileName()), folder.root, rules);
                BasicFileAttributes kind =
                        Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
                if (kind.isSymbolicLink()) {
                    links.add(entry);
                } else {
                    visit(entry, kind.isDirectory());
                }
            }
        } catch (IOException e) {
            unreadable.put(folder.path, SourceReader.cause(e));
        }
    }

    private boolean isLeftOut(Path folder) {
        String name = String.valueOf(folder.getFileName());
        return skipped.contains(folder)
                || name.equals("node_modules")
                || (name.startsWith(".") && !name.equals(".tours"))
                || Files.exists(folder.resolve(OUTPUT_MARK));
    }
}
