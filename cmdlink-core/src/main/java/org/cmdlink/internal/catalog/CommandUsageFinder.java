package org.cmdlink.internal.catalog;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;

/**
 * Finds where a command's id is used outside its declarations and links, such as in source code. A host provides an
 * implementation as a {@link Fact}.
 */
public interface CommandUsageFinder extends Fact {
    /**
     * Returns the spans where an id is used.
     *
     * @param documents the project's documents
     * @param files reads any file, including its unsaved edits
     */
    Stream<SourceSpan> findUsages(String id, List<Path> documents, Function<Path, Optional<Source>> files);
}
