package org.cmdlink.internal.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The folders that make up a project. A document can't make cmdlink read a file outside them, not even through a
 * symbolic link.
 */
public final class ProjectBoundary {
    private final List<Path> folders;
    private final List<Path> realFolders;
    private final Map<Path, Boolean> containsCache = new ConcurrentHashMap<>();

    public ProjectBoundary(Collection<Path> folders) {
        this.folders = List.copyOf(folders);
        realFolders = folders.stream().map(ProjectBoundary::realPath).toList();
    }

    /** Resolves the symbolic links in the part of a path that exists, and appends the rest unchanged. */
    public static Path realPath(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            Path parent = path.getParent();
            return parent == null ? path : realPath(parent).resolve(path.getFileName());
        }
    }

    /**
     * Returns whether a normalized path is inside the project, both before and after its symbolic links are resolved.
     * The result is cached.
     */
    public boolean contains(Path path) {
        return containsCache.computeIfAbsent(path, this::isInside);
    }

    private boolean isInside(Path path) {
        return folders.stream().anyMatch(path::startsWith)
                && realFolders.stream().anyMatch(realPath(path)::startsWith);
    }
}
