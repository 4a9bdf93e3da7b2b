package org.cmdlink.internal.check;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.cmdlink.internal.catalog.IdSet;

/**
 * Where a link stands.
 *
 * @param file the file that it is written in
 * @param page the document that shows it, which is another if the file is included
 * @param elementIds the element ids of that document
 */
public record LinkContext(
        Path file, Path page, Supplier<IdSet> elementIds, ProjectFiles project, PageResolver pageResolver) {
    public Path pageFolder() {
        return requireNonNull(page.getParent());
    }
}
