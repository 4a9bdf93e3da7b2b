package org.cmdlink.internal.catalog;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cmdlink.internal.io.walk.FileTree;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;
import org.cmdlink.internal.text.UnreadableException;

/** Reads the declarations in one kind of a host's files. */
public interface ManifestReader {
    /** Whether a file of this name is read when it is found in the project, in an imported folder or in a jar. */
    boolean discovers(String fileName);

    /** Whether this file is of its kind, when it is imported by name. */
    default boolean recognizes(Source manifest) {
        return discovers(PathText.name(manifest.path()));
    }

    /**
     * Adds what a manifest declares.
     *
     * @param files reads the files beside it, in the same folder or jar
     * @throws UnreadableException if it is broken
     */
    void read(Source manifest, Function<Path, Optional<Source>> files, Declarations declarations);

    /** Where a manifest that it recognizes declares a command. Each is just the id. */
    default List<SourceSpan> declaring(String id, Source manifest) {
        return List.of();
    }

    /** The same where it only refers to one, as in a menu. */
    default List<SourceSpan> using(String id, Source manifest) {
        return List.of();
    }

    /** Joins what different manifests have declared, once all are read. */
    default void link(Declarations declarations, FileTree tree) {}
}
