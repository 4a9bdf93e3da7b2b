package org.cmdlink.internal.run;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.text.Source;

/**
 * The files that a document includes, directly or indirectly.
 *
 * @param includedLines the line numbers of each file that are read as markup of the document
 * @param includedAt for each of those files, the document's own lines whose directives include it
 * @param fileReferences the directives that name other files, including files that are shown as code samples
 * @param encodings the encodings that the document specifies for included files
 * @param requested all files that the document tried to open, whether or not they exist
 */
public record IncludedFiles(
        Map<Path, BitSet> includedLines,
        Map<Path, BitSet> includedAt,
        List<ScanResult.FileReference> fileReferences,
        Map<Path, Charset> encodings,
        Set<Path> requested) {
    static final IncludedFiles NONE = of(new ScanResult(), Set.of());

    static IncludedFiles of(ScanResult scan, Set<Path> requested) {
        // A nested inclusion is attributed to the line of the outermost directive, which is in the document itself.
        Map<Source, Integer> directiveLines = new HashMap<>();
        Map<Path, BitSet> included = new HashMap<>();
        Map<Path, BitSet> includedAt = new HashMap<>();
        for (ScanResult.Inclusion inclusion : scan.inclusions()) {
            int line = directiveLines.getOrDefault(
                    inclusion.target().source(), inclusion.target().line());
            directiveLines.put(inclusion.source(), line);
            included.computeIfAbsent(inclusion.source().path(), unused -> new BitSet())
                    .or(inclusion.lines());
            includedAt
                    .computeIfAbsent(inclusion.source().path(), unused -> new BitSet())
                    .set(line);
        }
        return new IncludedFiles(included, includedAt, scan.fileReferences(), scan.encodings(), requested);
    }
}
