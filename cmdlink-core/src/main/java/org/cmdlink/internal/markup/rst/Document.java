package org.cmdlink.internal.markup.rst;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cmdlink.internal.link.Interest;
import org.cmdlink.internal.link.Occurrence;
import org.cmdlink.internal.link.Slot;
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.internal.markup.Includes;
import org.cmdlink.internal.markup.Scan;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.Excerpt;
import org.cmdlink.internal.text.Source;

/**
 * What the readers of one file work with.
 *
 * @param chain this file, after those that include it
 */
record Document(Interest interest, Scan scan, Includes includes, Anchors anchors, Appendix appendix, List<Path> chain) {
    Source source() {
        return appendix.source();
    }

    /** Reads a part of a file that is not all reStructuredText. Nothing can be defined at the end of such a file. */
    void readEmbedded(Runnable reader, Slot.Step<Edit> escape) {
        scan.adapting(
                reader,
                occurrence -> occurrence.span().source() != source()
                        ? occurrence
                        : occurrence.withEachEdit(edit -> {
                            if (edit.start() == source().text().length()) {
                                throw new UnwritableException(
                                        "it needs a definition at the end of a .rst file; move it into one, or out of its table or title");
                            }
                            return escape.apply(edit);
                        }));
    }

    /** The same readers for a file that this one includes. Empty if that would be a cycle. */
    Optional<Document> enter(Scan.Inclusion inclusion) {
        Source included = inclusion.source();
        if (chain.contains(included.path())) {
            return Optional.empty();
        }
        includes.admit(inclusion, chain.size());
        return Optional.of(new Document(
                interest,
                scan,
                includes,
                anchors,
                new Appendix(included),
                Stream.concat(chain.stream(), Stream.of(included.path())).toList()));
    }

    List<Line> lines(BitSet numbers) {
        return numbers.stream().mapToObj(number -> Line.of(source(), number)).toList();
    }

    void read(BitSet lineNumbers) {
        new BlockReader(this, Room.FREE, 0).read(lines(lineNumbers), 0);
    }

    /** The text of lines without their indentation, joined by line feeds. */
    Excerpt excerpt(List<Line> lines, Room room) {
        Excerpt.Builder text = Excerpt.builder(source());
        Line previous = null;
        for (Line line : lines) {
            if (previous != null) {
                text.put("\n", previous.end(), Math.max(previous.end(), line.start()));
            }
            int copied = 0;
            for (int at; room.doublesQuotes() && (at = line.text().indexOf("\"\"", copied)) >= 0; copied = at + 2) {
                text.copy(line.start() + copied, line.start() + at).put("\"", line.start() + at, line.start() + at + 2);
            }
            text.copy(line.start() + copied, line.end());
            previous = line;
        }
        return text.build();
    }

    void add(Occurrence occurrence, Room room) {
        scan.add(room == Room.CELL || room == Room.TITLE ? occurrence.withFixedWidth() : occurrence);
    }

    /** Reads inline text. Near misses count only if it is prose. */
    void inline(List<Line> lines, Room room, boolean prose) {
        // Each link has a colon, a bracket or an angle, and each target an underscore.
        if (lines.stream()
                .map(Line::text)
                .noneMatch(line -> line.indexOf(':') >= 0
                        || line.indexOf('[') >= 0
                        || line.indexOf('<') >= 0
                        || line.indexOf('_') >= 0)) {
            return;
        }
        Excerpt text = excerpt(lines, room);
        if (text.text().contains("_`") || Triggers.in(text.text(), interest)) {
            new InlineReader(this, text, room, prose).read();
        }
    }
}
