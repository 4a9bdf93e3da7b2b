package org.cmdlink.internal.markup.rst;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cmdlink.internal.link.LinkFilter;
import org.cmdlink.internal.link.LinkOccurrence;
import org.cmdlink.internal.link.LinkReplacer;
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.internal.markup.IncludeLoader;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.Source;

/**
 * Holds the state that the block, directive and inline readers share while they read one reStructuredText file.
 *
 * @param includeChain the files that include this one, outermost first, followed by this file
 */
record RstDocument(
        LinkFilter linkFilter,
        ScanResult scanResult,
        IncludeLoader includeLoader,
        RstElementIds elementIds,
        AppendedDefinitions definitions,
        List<Path> includeChain) {
    Source source() {
        return definitions.source();
    }

    /**
     * Runs a reader on reStructuredText inside another kind of file, such as CSV or Python. Edits to that file go
     * through {@code escape}. An edit that would append a definition to it is refused.
     */
    void readEmbedded(Runnable reader, LinkReplacer.Step<Edit> escape) {
        scanResult.mapOccurrencesAddedBy(
                reader,
                occurrence -> occurrence.span().source() != source()
                        ? occurrence
                        : occurrence.mapEachEdit(edit -> {
                            if (edit.start() == source().text().length()) {
                                throw new UnwritableException(
                                        "it needs a definition at the end of a .rst file; move it into one, or out of its table or title");
                            }
                            return escape.apply(edit);
                        }));
    }

    /** Returns the document for a file that this one includes, or empty if the includes form a cycle. */
    Optional<RstDocument> enterInclude(ScanResult.Inclusion inclusion) {
        Source included = inclusion.source();
        if (includeChain.contains(included.path())) {
            return Optional.empty();
        }
        includeLoader.recordInclusion(inclusion, includeChain.size());
        return Optional.of(new RstDocument(
                linkFilter,
                scanResult,
                includeLoader,
                elementIds,
                new AppendedDefinitions(included),
                Stream.concat(includeChain.stream(), Stream.of(included.path())).toList()));
    }

    List<RstLine> lines(BitSet numbers) {
        return numbers.stream().mapToObj(number -> RstLine.of(source(), number)).toList();
    }

    void read(BitSet lineNumbers) {
        new RstBlockReader(this, WidthConstraint.FREE, 0).read(lines(lineNumbers), 0);
    }

    /** Joins lines with line feeds, without their indentation. In CSV, a doubled quote becomes a single one. */
    MappedText joinLines(List<RstLine> lines, WidthConstraint constraint) {
        MappedText.Builder text = MappedText.builder(source());
        RstLine previous = null;
        for (RstLine line : lines) {
            if (previous != null) {
                text.appendReplacement("\n", previous.end(), Math.max(previous.end(), line.start()));
            }
            int copied = 0;
            for (int at;
                    constraint.doublesQuotes() && (at = line.text().indexOf("\"\"", copied)) >= 0;
                    copied = at + 2) {
                text.appendSource(line.start() + copied, line.start() + at)
                        .appendReplacement("\"", line.start() + at, line.start() + at + 2);
            }
            text.appendSource(line.start() + copied, line.end());
            previous = line;
        }
        return text.build();
    }

    void add(LinkOccurrence occurrence, WidthConstraint constraint) {
        scanResult.add(
                constraint == WidthConstraint.CELL || constraint == WidthConstraint.TITLE
                        ? occurrence.withFixedWidth()
                        : occurrence);
    }

    /**
     * Reads the inline markup of a text block.
     *
     * @param prose whether to also report near misses, which are malformed links such as one without its final
     *     underscore
     */
    void readInline(List<RstLine> lines, WidthConstraint constraint, boolean prose) {
        // Every link contains ':', '[' or '<', and every inline target contains '_'.
        if (lines.stream()
                .map(RstLine::text)
                .noneMatch(line -> line.indexOf(':') >= 0
                        || line.indexOf('[') >= 0
                        || line.indexOf('<') >= 0
                        || line.indexOf('_') >= 0)) {
            return;
        }
        MappedText text = joinLines(lines, constraint);
        if (text.text().contains("_`") || RstPrefilter.mayHoldLinks(text.text(), linkFilter)) {
            new RstInlineReader(this, text, constraint, prose).read();
        }
    }
}
