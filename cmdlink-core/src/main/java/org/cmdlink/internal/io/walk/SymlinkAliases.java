package org.cmdlink.internal.io.walk;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cmdlink.internal.io.ProjectBoundary;
import org.cmdlink.internal.text.PathText;

/**
 * Remembers the symbolic links that a walk met. A walk lists each file only once, but with {@code docs/api -> ../pkg/docs},
 * the file {@code pkg/docs/a.md} is also {@code docs/api/a.md}, and a site generator may read it there.
 */
final class SymlinkAliases {
    private final Map<Path, List<Symlink>> byTarget = new HashMap<>();

    /** A link, with {@code location} as its own path after resolving the links in the folders above it. */
    private record Symlink(Path path, Path location, Path root) {}

    void add(Path link, Path target, Path root) {
        Path location =
                ProjectBoundary.realPath(requireNonNull(link.getParent())).resolve(link.getFileName());
        byTarget.computeIfAbsent(target, unused -> new ArrayList<>()).add(new Symlink(link, location, root));
    }

    List<FolderWalk.FoundFile> of(FolderWalk.FoundFile found) {
        if (byTarget.isEmpty()) {
            return List.of();
        }
        List<FolderWalk.FoundFile> aliases = new ArrayList<>();
        // Each link is followed once, so that circular links end.
        Set<Path> followed = new HashSet<>();
        Deque<Path> pending = new ArrayDeque<>(List.of(found.real()));
        for (Path file; (file = pending.poll()) != null; ) {
            for (Path target = file; target != null; target = target.getParent()) {
                for (Symlink link : byTarget.getOrDefault(target, List.of())) {
                    if (followed.add(link.path)) {
                        Path alias = link.path.resolve(target.relativize(file));
                        aliases.add(new FolderWalk.FoundFile(alias, PathText.name(alias), link.root, found.real()));
                        pending.add(link.location.resolve(target.relativize(file)));
                    }
                }
            }
        }
        aliases.removeIf(alias -> alias.file().equals(found.file()));
        return aliases;
    }
}
