package org.cmdlink.internal.run.convert;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A document to convert, and how.
 *
 * @param file where the document is, or would be if it was given as text
 * @param catalog null to look for one
 * @param jail the folder outside which nothing may be looked for, if the converter has one
 *
 */
public record ConversionRequest(
        Path file,
        @Nullable Path catalog,
        @Nullable String target,
        @Nullable String failOn,
        @Nullable Path jail) {
    public Path folder() {
        return requireNonNull(file.getParent());
    }
}
