package org.cmdlink.internal.report;

import org.cmdlink.Located;

/** Implements the public {@link Located} interface by delegating to a {@link FilePosition}. */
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
