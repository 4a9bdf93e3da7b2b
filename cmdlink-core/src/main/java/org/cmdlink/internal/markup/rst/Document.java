package org.cmdlink.internal.markup.rst;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.cmdlink.internal.markup.Includes;
import org.cmdlink.internal.markup.Interest;
import org.cmdlink.internal.markup.Occurrence;
import org.cmdlink.internal.markup.Scan;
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

    void read(BitSet lineNumbers) {
        List<Line> lines = lineNumbers.stream()
                .mapToObj(number -> Line.of(source(), number))
                .toList();
        new BlockReader(this, Room.FREE, 0).read(lines, 0);
    }

    void include(Scan.Inclusion inclusion) {
        Source included = inclusion.source();
        if (!chain.contains(included.path())) {
            includes.admit(inclusion, chain.size());
            List<Path> longer =
                    Stream.concat(chain.stream(), Stream.of(included.path())).toList();
            new Document(interest, scan, includes, anchors, new Appendix(included), longer).read(inclusion.lines());
        }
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
            for (int at; room == Room.CSV_CELL && (at = line.text().indexOf("\"\"", copied)) >= 0; copied = at + 2) {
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
