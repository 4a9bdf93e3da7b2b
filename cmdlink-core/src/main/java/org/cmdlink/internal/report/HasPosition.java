package org.cmdlink.internal.report;

import org.cmdlink.Located;

/** Answers the public questions about a position from a {@link FilePosition}. */
public interface HasPosition extends Located {
    FilePosition position();

    @Override
    default String file() {
        return position().file();
    }

    @Override
    default int line() {
        return position().line();
    }

    @Override
    default int column() {
        return position().column();
    }
}
