package org.cmdlink.internal.check;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cmdlink.Rule;
import org.cmdlink.internal.io.FolderListings;
import org.cmdlink.internal.io.ProjectBoundary;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Phrases;

/**
 * The files that values may name.
 *
 * @param pageExtensions the endings of the documents that become pages
 */
public record ProjectFiles(
        Path folder, ProjectBoundary boundary, FolderListings listings, List<String> pageExtensions) {
    /** Resolves a value against a root. Empty if it leaves both the project and that root. */
    public Optional<Path> resolve(Path root, String value) {
        try {
            Path path = PathText.resolve(root, fromRoot(value));
            return Optional.of(path)
                    .filter(found -> boundary.contains(found) || new ProjectBoundary(List.of(root)).contains(found));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** Checks a path from a root, and gives a mistake of {@code missing} if there is no such file. */
    public Optional<Mistake> check(Path root, String value, Rule missing) {
        Optional<Path> path = resolve(root, value);
        if (path.isEmpty()) {
            Rule rule = missing == Rule.UNVERIFIED ? missing : Rule.BAD_VALUE;
            return Optional.of(Mistake.of(rule, "the path " + Phrases.quote(value) + " leaves the project"));
        }
        if (listings.exists(root, path.get())) {
            return Optional.empty();
        }
        Optional<String> near = listings.nearest(root, PathText.resolve(root, fromRoot(value.replace('\\', '/'))))
                .filter(boundary::contains)
                .map(found -> (value.startsWith("/") ? "/" : "") + PathText.relative(root, found));
        return Optional.of(Mistake.of(missing, "there is no file " + Phrases.quote(value) + " in " + describe(root))
                .withSuggestion(near));
    }

    private static String fromRoot(String value) {
        return value.startsWith("/") ? value.replaceFirst("^/++", "") : value;
    }

    String describe(Path root) {
        return root.equals(folder) ? "the project folder" : PathText.relative(folder, root) + "/";
    }
}
