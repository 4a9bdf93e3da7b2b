package org.cmdlink.internal.check;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.cmdlink.internal.catalog.IdSet;
import org.cmdlink.internal.text.Source;

/**
 * Where a link stands.
 *
 * @param source the text of the file that the link is written in, with any unsaved changes
 * @param page the document that shows it, which is another if the file is included
 * @param elementIds the element ids of that document
 */
public record LinkContext(
        Source source, Path page, Supplier<IdSet> elementIds, ProjectFiles project, PageResolver pageResolver) {
    public Path file() {
        return source.path();
    }

    public Path pageFolder() {
        return requireNonNull(page.getParent());
    }
}
