package org.cmdlink.internal.run;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cmdlink.internal.markup.Scan;
import org.cmdlink.internal.text.Source;

/**
 * The other files that a document draws on.
 *
 * @param included the lines of each that it reads as its own markup
 * @param includedAt the document's own lines that bring each of those in
 * @param mentions where it names each, also those that it shows as code
 * @param encodings what it says they are saved in
 * @param wanted all that it tried to open, whether they exist or not
 */
public record Draws(
        Map<Path, BitSet> included,
        Map<Path, BitSet> includedAt,
        List<Scan.Mention> mentions,
        Map<Path, Charset> encodings,
        Set<Path> wanted) {
    static final Draws NONE = of(new Scan(), Set.of());

    static Draws of(Scan scan, Set<Path> wanted) {
        Map<Source, Integer> lines = new HashMap<>();
        Map<Path, BitSet> included = new HashMap<>();
        Map<Path, BitSet> includedAt = new HashMap<>();
        for (Scan.Inclusion inclusion : scan.inclusions()) {
            int line = lines.getOrDefault(
                    inclusion.target().source(), inclusion.target().line());
            lines.put(inclusion.source(), line);
            included.computeIfAbsent(inclusion.source().path(), unused -> new BitSet())
                    .or(inclusion.lines());
            includedAt
                    .computeIfAbsent(inclusion.source().path(), unused -> new BitSet())
                    .set(line);
        }
        return new Draws(included, includedAt, scan.mentions(), scan.encodings(), wanted);
    }
}
