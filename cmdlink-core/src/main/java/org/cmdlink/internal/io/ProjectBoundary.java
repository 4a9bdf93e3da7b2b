package org.cmdlink.internal.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The folders that make up a project. No document leads cmdlink to a file outside them, not even by a link. */
public final class ProjectBoundary {
    private final List<Path> folders;
    private final List<Path> realFolders;
    private final Map<Path, Boolean> answers = new ConcurrentHashMap<>();

    public ProjectBoundary(Collection<Path> folders) {
        this.folders = List.copyOf(folders);
        realFolders = folders.stream().map(ProjectBoundary::real).toList();
    }

    /** A path with the links in it resolved, as far as it exists. */
    public static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            Path parent = path.getParent();
            return parent == null ? path : real(parent).resolve(path.getFileName());
        }
    }

    /** Whether a normalized path is inside, both as it is written and where its links lead. Like a listing, the answer is kept. */
    public boolean contains(Path path) {
        return answers.computeIfAbsent(path, this::isInside);
    }

    private boolean isInside(Path path) {
        return folders.stream().anyMatch(path::startsWith)
                && realFolders.stream().anyMatch(real(path)::startsWith);
    }
}
