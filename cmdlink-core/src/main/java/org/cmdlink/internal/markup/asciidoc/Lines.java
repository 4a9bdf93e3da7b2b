package org.cmdlink.internal.markup.asciidoc;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Lines to be read in order, with a look ahead. */
abstract class Lines {
    private final List<Line> ahead = new ArrayList<>(2);

    /** How much of the preprocessor's work is wanted. */
    enum Mode {
        ALL,
        /** For a block that can't hold links: what it includes need not be opened. */
        CONDITIONALS,
        /** For a comment block. */
        NONE
    }

    static Lines of(List<Line> lines) {
        Iterator<Line> iterator = lines.iterator();
        return new Lines() {
            @Override
            @Nullable
            Line produce(Mode mode) {
                return iterator.hasNext() ? iterator.next() : null;
            }
        };
    }

    abstract @Nullable Line produce(Mode mode);

    /** The next line for 0, the one after it for 1. */
    final @Nullable Line peek(int distance) {
        while (ahead.size() <= distance) {
            Line line = produce(Mode.ALL);
            if (line == null) {
                return null;
            }
            ahead.add(line);
        }
        return ahead.get(distance);
    }

    /** Takes the line that was peeked at. */
    final Line next() {
        return ahead.remove(0);
    }

    /** Takes lines as long as they pass a test. */
    final List<Line> takeWhile(Predicate<Line> test) {
        List<Line> taken = new ArrayList<>();
        for (Line line = peek(0); line != null && test.test(line); line = peek(0)) {
            taken.add(next());
        }
        return taken;
    }

    /** Takes a block's lines and its closing delimiter, and gives the former. */
    final List<Line> takeUntil(String delimiter, Mode mode) {
        List<Line> taken = new ArrayList<>();
        while (true) {
            Line line = ahead.isEmpty() ? produce(mode) : next();
            if (line == null || line.text().equals(delimiter)) {
                return taken;
            }
            taken.add(line);
        }
    }
}
