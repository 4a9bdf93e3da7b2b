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
 * The other files that a document draws on.
 *
 * @param included the lines of each that it reads as its own markup
 * @param includedAt the document's own lines that bring each of those in
 * @param fileReferences where it names each, also those that it shows as code
 * @param encodings what it says they are saved in
 * @param wanted all that it tried to open, whether they exist or not
 */
public record IncludedFiles(
        Map<Path, BitSet> included,
        Map<Path, BitSet> includedAt,
        List<ScanResult.FileReference> fileReferences,
        Map<Path, Charset> encodings,
        Set<Path> wanted) {
    static final IncludedFiles NONE = of(new ScanResult(), Set.of());

    static IncludedFiles of(ScanResult scan, Set<Path> wanted) {
        Map<Source, Integer> lines = new HashMap<>();
        Map<Path, BitSet> included = new HashMap<>();
        Map<Path, BitSet> includedAt = new HashMap<>();
        for (ScanResult.Inclusion inclusion : scan.inclusions()) {
            int line = lines.getOrDefault(
                    inclusion.target().source(), inclusion.target().line());
            lines.put(inclusion.source(), line);
            included.computeIfAbsent(inclusion.source().path(), unused -> new BitSet())
                    .or(inclusion.lines());
            includedAt
                    .computeIfAbsent(inclusion.source().path(), unused -> new BitSet())
                    .set(line);
        }
        return new IncludedFiles(included, includedAt, scan.fileReferences(), scan.encodings(), wanted);
    }
}
