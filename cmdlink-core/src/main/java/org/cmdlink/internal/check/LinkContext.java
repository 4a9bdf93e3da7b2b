package org.cmdlink.internal.check;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.cmdlink.internal.catalog.IdSet;
import org.cmdlink.internal.text.Source;

/**
 * The file, document and project that a link is in, as far as checks need them.
 *
 * @param source the text of the file that contains the link, with any unsaved changes
 * @param file the path of that file, or of the symbolic link through which a site reads it
 * @param page the document that displays the link, which differs from the link's file if that file is included
 * @param elementIds the element ids of that document
 */
public record LinkContext(
        Source source,
        Path file,
        Path page,
        Supplier<IdSet> elementIds,
        ProjectFiles project,
        PageResolver pageResolver) {

    public Path pageFolder() {
        return requireNonNull(page.getParent());
    }
}
