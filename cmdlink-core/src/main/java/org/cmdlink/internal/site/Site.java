package org.cmdlink.internal.site;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cmdlink.internal.check.PageResolver;
import org.cmdlink.internal.markup.Markup;

/**
 * A set of documents that one site generator turns into web pages. A site decides how its documents are parsed, how
 * links to its pages are written, and what {@code rewrite} must add for the generator.
 */
public interface Site {
    /** Returns the site's main folder. If two sites contain a file, it belongs to the one with the deeper folder. */
    Path folder();

    default boolean contains(Path file) {
        return file.startsWith(folder());
    }

    /**
     * Returns the markup that parses a file of this site, or empty if the file is not a document or the generator
     * excludes it.
     */
    Optional<Markup> markupOf(Path file);

    PageResolver pageResolver();

    /**
     * Returns whether the generator builds from the output folder, so that {@code rewrite} must copy every file of the
     * site and not only the rewritten ones.
     */
    default boolean needsFullCopy() {
        return false;
    }

    /** Adds to the output of {@code rewrite} whatever the generator needs to make the links work, such as a hook. */
    default void addToOutput(RewriteOutput output) {}

    /** Returns the folders from which the generator takes documents. They may lie outside the project folder. */
    default List<Path> documentFolders() {
        return List.of(folder());
    }

    /** Returns the folders that the generator builds into. Their pages are copies, so they are not read as sources. */
    default List<Path> outputFolders() {
        return List.of();
    }

    /** Returns the configurations of other sites that this site builds as parts of itself. */
    default List<Path> mountedConfigurations() {
        return List.of();
    }
}
