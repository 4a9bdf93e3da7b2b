package org.cmdlink.internal.check;

import java.nio.file.Path;
import java.util.List;
import org.cmdlink.internal.link.Mistake;

/** Looks up values of the type {@code page}. The rules depend on the site that the link is in. */
@FunctionalInterface
public interface PageResolver {
    /**
     * Checks that a page exists, and returns the argument with the page's URL. Adds any mistakes to {@code mistakes}.
     *
     * @param root the folder that the parameter's paths are relative to
     */
    BoundArgument check(BoundArgument page, Path root, LinkContext context, List<Mistake> mistakes);

    /**
     * Returns the first folder in which to look for a page name that starts with {@code /}.
     *
     * @param root the folder that the parameter's paths are relative to
     */
    default Path folderForRootedNames(Path root, LinkContext context) {
        return root;
    }
}
