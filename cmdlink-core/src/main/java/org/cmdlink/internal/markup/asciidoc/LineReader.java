package org.cmdlink.internal.markup.asciidoc;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Supplies AsciiDoc lines in order, with lookahead. It has the role of {@code Asciidoctor::Reader} in Asciidoctor
 * 2.0.26.
 */
abstract class LineReader {
    private final List<AsciiDocLine> lookahead = new ArrayList<>(2);

    /** Says which preprocessor directives are processed while lines are read. */
    enum Mode {
        /** Processes conditionals and includes. */
        ALL,
        /** Processes conditionals, but opens no included file. This is for a block that can't hold links. */
        CONDITIONALS,
        /** Processes no directives. This is for a comment block. */
        NONE
    }

    static LineReader of(List<AsciiDocLine> lines) {
        Iterator<AsciiDocLine> iterator = lines.iterator();
        return new LineReader() {
            @Override
            @Nullable
            AsciiDocLine fetchLine(Mode mode) {
                return iterator.hasNext() ? iterator.next() : null;
            }
        };
    }

    /** Returns the next line from the underlying input, bypassing the lookahead, or null at the end. */
    abstract @Nullable AsciiDocLine fetchLine(Mode mode);

    /** Returns a line without consuming it, or null past the end. A distance of 0 means the next line. */
    final @Nullable AsciiDocLine peek(int distance) {
        while (lookahead.size() <= distance) {
            AsciiDocLine line = fetchLine(Mode.ALL);
            if (line == null) {
                return null;
            }
            lookahead.add(line);
        }
        return lookahead.get(distance);
    }

    /** Consumes and returns the next line, which {@link #peek} must have returned before. */
    final AsciiDocLine next() {
        return lookahead.remove(0);
    }

    /** Consumes and returns lines for as long as they pass the test. */
    final List<AsciiDocLine> takeWhile(Predicate<AsciiDocLine> test) {
        List<AsciiDocLine> taken = new ArrayList<>();
        for (AsciiDocLine line = peek(0); line != null && test.test(line); line = peek(0)) {
            taken.add(next());
        }
        return taken;
    }

    /** Consumes lines through the closing delimiter or to the end, and returns them without the delimiter. */
    final List<AsciiDocLine> takeUntil(String delimiter, Mode mode) {
        List<AsciiDocLine> taken = new ArrayList<>();
        while (true) {
            AsciiDocLine line = lookahead.isEmpty() ? fetchLine(mode) : next();
            if (line == null || line.text().equals(delimiter)) {
                return taken;
            }
            taken.add(line);
        }
    }
}
