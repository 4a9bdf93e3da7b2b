package org.cmdlink.internal.pipeline;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What came of reading one document, with all that it includes.
 *
 * @param included the lines of other files that it read as its own markup
 * @param samples the files that it shows as code
 * @param encodings those that it names for the files that it includes
 */
public record CheckedDocument(
        Path document,
        List<Reached> entries,
        Map<Path, BitSet> included,
        Set<Path> samples,
        Map<Path, Charset> encodings,
        List<Suppression> suppressions) {
    /** An entry, and the line of the document that it stands on or that includes it. 0 if it is of a whole file. */
    public record Reached(Entry entry, int line) {}

    /** For a converter, which rewrites each inclusion of a file in its own way. */
    public CheckedDocument withoutEdits() {
        List<Reached> bare = entries.stream()
                .map(reached -> new Reached(reached.entry.withEdits(List.of()), reached.line))
                .toList();
        return new CheckedDocument(document, bare, included, samples, encodings, suppressions);
    }
}
