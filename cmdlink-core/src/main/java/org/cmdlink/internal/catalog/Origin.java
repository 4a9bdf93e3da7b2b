package org.cmdlink.internal.catalog;

import java.nio.file.Path;
import org.cmdlink.internal.text.Source;
import org.jspecify.annotations.Nullable;

/** Where a declaration comes from: a file, or something such as {@code builtin:vscode}. */
public record Origin(String name, @Nullable Path file, boolean builtIn) {
    public static Origin of(Source source) {
        return new Origin(source.name(), source.path(), false);
    }
}
