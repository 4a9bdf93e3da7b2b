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

/** Reads the declarations in one kind of manifest, such as {@code package.json} or {@code plugin.xml}. */
public interface ManifestReader {
    /** Returns whether a file with this name is read when it is found in the project, an imported folder or a jar. */
    boolean discovers(String fileName);

    /** Returns whether this reader handles a file that is imported by name. */
    default boolean recognizes(Source manifest) {
        return discovers(PathText.name(manifest.path()));
    }

    /**
     * Adds what a manifest declares.
     *
     * @param files reads the files next to the manifest, in the same folder or jar
     * @throws UnreadableException if the manifest is invalid
     */
    void read(Source manifest, Function<Path, Optional<Source>> files, Declarations declarations);

    /** Returns where a manifest that this reader recognizes declares a command. Each span covers only the id. */
    default List<SourceSpan> findDeclarations(CommandName name, Source manifest) {
        return List.of();
    }

    /**
     * Returns where a manifest refers to a command without declaring it, as in a menu. Each span covers only the id.
     */
    default List<SourceSpan> findReferences(String id, Source manifest) {
        return List.of();
    }

    /** Returns where a manifest has a command's id for something else, such as a setting or another catalog's command. */
    default List<SourceSpan> findNamesakes(CommandName name, Source manifest) {
        return List.of();
    }

    /** Resolves references between manifests, after all of them have been read. {@code files} reads any file of the project. */
    default void resolveReferences(Declarations declarations, FileTree tree, Function<Path, Optional<Source>> files) {}

    /** Returns where such a manifest lies, relative to the top folder of the component that it describes. */
    default List<String> usualPaths() {
        return List.of();
    }
}
