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
 * What the readers of one file work with.
 *
 * @param chain this file, after those that include it
 */
record Document(
        LinkFilter linkFilter,
        ScanResult scan,
        IncludeLoader includes,
        RstElementIds anchors,
        Appendix appendix,
        List<Path> chain) {
    Source source() {
        return appendix.source();
    }

    /** Reads a part of a file that is not all reStructuredText. Nothing can be defined at the end of such a file. */
    void readEmbedded(Runnable reader, LinkReplacer.Step<Edit> escape) {
        scan.adapting(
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

    /** The same readers for a file that this one includes. Empty if that would be a cycle. */
    Optional<Document> enter(ScanResult.Inclusion inclusion) {
        Source included = inclusion.source();
        if (chain.contains(included.path())) {
            return Optional.empty();
        }
        includes.admit(inclusion, chain.size());
        return Optional.of(new Document(
                linkFilter,
                scan,
                includes,
                anchors,
                new Appendix(included),
                Stream.concat(chain.stream(), Stream.of(included.path())).toList()));
    }

    List<RstLine> lines(BitSet numbers) {
        return numbers.stream().mapToObj(number -> RstLine.of(source(), number)).toList();
    }

    void read(BitSet lineNumbers) {
        new RstBlockReader(this, WidthConstraint.FREE, 0).read(lines(lineNumbers), 0);
    }

    /** The text of lines without their indentation, joined by line feeds. */
    MappedText mappedText(List<RstLine> lines, WidthConstraint room) {
        MappedText.Builder text = MappedText.builder(source());
        RstLine previous = null;
        for (RstLine line : lines) {
            if (previous != null) {
                text.appendReplacement("\n", previous.end(), Math.max(previous.end(), line.start()));
            }
            int copied = 0;
            for (int at; room.doublesQuotes() && (at = line.text().indexOf("\"\"", copied)) >= 0; copied = at + 2) {
                text.appendSource(line.start() + copied, line.start() + at)
                        .appendReplacement("\"", line.start() + at, line.start() + at + 2);
            }
            text.appendSource(line.start() + copied, line.end());
            previous = line;
        }
        return text.build();
    }

    void add(LinkOccurrence occurrence, WidthConstraint room) {
        scan.add(
                room == WidthConstraint.CELL || room == WidthConstraint.TITLE
                        ? occurrence.withFixedWidth()
                        : occurrence);
    }

    /** Reads inline text. Near misses count only if it is prose. */
    void inline(List<RstLine> lines, WidthConstraint room, boolean prose) {
        // Each link has a colon, a bracket or an angle, and each target an underscore.
        if (lines.stream()
                .map(RstLine::text)
                .noneMatch(line -> line.indexOf(':') >= 0
                        || line.indexOf('[') >= 0
                        || line.indexOf('<') >= 0
                        || line.indexOf('_') >= 0)) {
            return;
        }
        MappedText text = mappedText(lines, room);
        if (text.text().contains("_`") || RstPrefilter.in(text.text(), linkFilter)) {
            new RstInlineReader(this, text, room, prose).read();
        }
    }
}
