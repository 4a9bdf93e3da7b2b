package org.cmdlink.internal.catalog;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;

/** Finds where a command's id occurs outside its declarations and links, such as in source code. */
public interface CommandUsageFinder {
    /**
     * One occurrence of an id.
     *
     * @param doubt why it can't be told whether the occurrence is the command, as a clause; empty if it certainly is
     */
    record Usage(SourceSpan span, String doubt) {}

    /**
     * Returns the occurrences of an id that are the command or may be. Those that are certainly something else are left out.
     *
     * @param hasNamesake whether a manifest also has the id for something else, such as a setting
     * @param documents the project's documents
     * @param files reads any file, including its unsaved edits
     */
    List<Usage> findUsages(
            String id, boolean hasNamesake, List<Path> documents, Function<Path, Optional<Source>> files);

    /** Returns whether {@link #findUsages} accounts for every occurrence in a file. */
    boolean covers(Path file);
}
