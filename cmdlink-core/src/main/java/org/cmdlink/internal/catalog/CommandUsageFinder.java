package org.cmdlink.internal.catalog;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;

/** Knows where a command's id is written besides its declarations and its links. A host adds one as a fact. */
public interface CommandUsageFinder extends Fact {
    /** Takes the project's documents, and what reads any file with the edits that are not saved. */
    Stream<SourceSpan> of(String id, List<Path> documents, Function<Path, Optional<Source>> files);
}
