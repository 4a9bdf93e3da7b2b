package org.cmdlink.internal.site;

import java.nio.file.Path;
import java.util.Optional;
import org.cmdlink.internal.check.PageResolver;
import org.cmdlink.internal.markup.Markup;

/** Documents that one generator makes pages of. It says how they are read, what their pages are called, and what the generator needs of {@code rewrite}. */
public interface Site {
    /** Of two sites that hold a file, the one whose folder is the inner one has it. */
    Path folder();

    default boolean holds(Path file) {
        return file.startsWith(folder());
    }

    /** How a file that it holds is read. Empty for one that is no document, or that the generator leaves out. */
    Optional<Markup> markupOf(Path file);

    PageResolver pages();

    /** Whether the generator builds from a copy of all its files, and not just from those that were rewritten. */
    default boolean isCopiedWhole() {
        return false;
    }

    /** Adds to the output of {@code rewrite} what makes its links work. */
    default void publish(RewriteOutput output) {}
}
