package org.cmdlink.internal.run.convert;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import org.cmdlink.internal.project.ProjectLayout;
import org.jspecify.annotations.Nullable;

/**
 * The document that a converter wants checked, and the converter's settings for it.
 *
 * @param file the path of the document, or the path that it would have if it was passed as text
 * @param catalog the catalog file, or null to search for one
 * @param jail the folder that the search for the project must not leave, or null if the converter sets no such limit
 */
public record ConversionRequest(
        Path file,
        @Nullable Path catalog,
        @Nullable String target,
        @Nullable String failOn,
        @Nullable Path jail) {
    public ProjectLayout layout() {
        return ProjectLayout.ofDocument(requireNonNull(file.getParent()), jail);
    }
}
