package org.cmdlink.internal.markup.asciidoc;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Lines to be read in order, with a look ahead. */
abstract class Lines {
    private final List<AsciiDocLine> ahead = new ArrayList<>(2);

    /** How much of the preprocessor's work is wanted. */
    enum Mode {
        ALL,
        /** For a block that can't hold links: what it includes need not be opened. */
        CONDITIONALS,
        /** For a comment block. */
        NONE
    }

    static Lines of(List<AsciiDocLine> lines) {
        Iterator<AsciiDocLine> iterator = lines.iterator();
        return new Lines() {
            @Override
            @Nullable
            AsciiDocLine produce(Mode mode) {
                return iterator.hasNext() ? iterator.next() : null;
            }
        };
    }

    abstract @Nullable AsciiDocLine produce(Mode mode);

    /** The next line for 0, the one after it for 1. */
    final @Nullable AsciiDocLine peek(int distance) {
        while (ahead.size() <= distance) {
            AsciiDocLine line = produce(Mode.ALL);
            if (line == null) {
                return null;
            }
            ahead.add(line);
        }
        return ahead.get(distance);
    }

    /** Takes the line that was peeked at. */
    final AsciiDocLine next() {
        return ahead.remove(0);
    }

    /** Takes lines as long as they pass a test. */
    final List<AsciiDocLine> takeWhile(Predicate<AsciiDocLine> test) {
        List<AsciiDocLine> taken = new ArrayList<>();
        for (AsciiDocLine line = peek(0); line != null && test.test(line); line = peek(0)) {
            taken.add(next());
        }
        return taken;
    }

    /** Takes a block's lines and its closing delimiter, and gives the former. */
    final List<AsciiDocLine> takeUntil(String delimiter, Mode mode) {
        List<AsciiDocLine> taken = new ArrayList<>();
        while (true) {
            AsciiDocLine line = ahead.isEmpty() ? produce(mode) : next();
            if (line == null || line.text().equals(delimiter)) {
                return taken;
            }
            taken.add(line);
        }
    }
}
