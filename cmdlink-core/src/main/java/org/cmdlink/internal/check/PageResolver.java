package org.cmdlink.internal.check;

import java.nio.file.Path;
import java.util.List;
import org.cmdlink.internal.link.Mistake;

/** How the values of the type {@code page} are looked up, which depends on the site that a link is in. */
@FunctionalInterface
public interface PageResolver {
    /** Checks a value, and gives it its address. The root is the folder that its parameter's paths start from. */
    BoundArgument check(BoundArgument page, Path root, LinkContext around, List<Mistake> mistakes);

    /** The folder in which a name that starts with {@code /} is looked for first. Takes its parameter's root. */
    default Path top(Path root, LinkContext around) {
        return root;
    }
}
