package org.cmdlink.internal.report;

import org.cmdlink.Located;

/** Answers the public questions about a position from a {@link Place}. */
public interface Placed extends Located {
    Place place();

    @Override
    default String file() {
        return place().file();
    }

    @Override
    default int line() {
        return place().line();
    }

    @Override
    default int column() {
        return place().column();
    }
}
