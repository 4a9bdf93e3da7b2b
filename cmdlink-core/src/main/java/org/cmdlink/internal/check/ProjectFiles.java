package org.cmdlink.internal.check;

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
 * Resolves and checks the paths in links against the files of a project.
 *
 * @param pageExtensions the file extensions of the documents that become pages
 */
public record ProjectFiles(
        Path folder, ProjectBoundary boundary, FolderListings listings, List<String> pageExtensions) {
    /**
     * Resolves a path against {@code root}, even if it starts with {@code /}. The result is empty if the path lies outside both the project and the root.
     */
    public Optional<Path> resolve(Path root, String value) {
        Path path = PathText.resolveExactly(root, stripLeadingSlashes(value));
        if (boundary.contains(path) || new ProjectBoundary(List.of(root)).contains(path)) {
            return Optional.of(path);
        }
        return Optional.empty();
    }

    /**
     * Checks a path relative to {@code root}, and returns empty if the file exists. A missing file is reported under
     * {@code missingRule}.
     */
    public Optional<Mistake> check(Path root, String value, Rule missingRule) {
        Optional<Path> path = resolve(root, value);
        if (path.isEmpty()) {
            Rule rule = missingRule == Rule.UNVERIFIED ? missingRule : Rule.BAD_VALUE;
            return Optional.of(Mistake.of(rule, "the path " + Phrases.quote(value) + " leads outside the project"));
        }
        if (listings.exists(root, path.get())) {
            return Optional.empty();
        }
        Optional<String> suggestion = listings.nearest(
                        root, PathText.resolveExactly(root, stripLeadingSlashes(value.replace('\\', '/'))))
                .filter(boundary::contains)
                .map(found -> (value.startsWith("/") ? "/" : "") + PathText.relative(root, found));
        return Optional.of(Mistake.of(missingRule, "there is no file " + Phrases.quote(value) + " in " + describe(root))
                .withSuggestion(suggestion));
    }

    private static String stripLeadingSlashes(String value) {
        return value.startsWith("/") ? value.replaceFirst("^/++", "") : value;
    }

    /** Returns how messages refer to a root folder, such as {@code docs/}. */
    String describe(Path root) {
        return root.equals(folder) ? "the project folder" : PathText.relative(folder, root) + "/";
    }
}
