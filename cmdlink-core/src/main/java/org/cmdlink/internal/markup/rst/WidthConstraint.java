package org.cmdlink.internal.markup.rst;

/** How freely the text in some place may change. */
enum WidthConstraint {
    FREE,
    /** It can't grow past its underline, and its wording names the section. */
    TITLE,
    /** Each line must keep its width, or the borders of the table break. */
    CELL,
    /** It can take no comma and no quote. */
    CSV_CELL,
    /** As free as any text, but with its quotes doubled. */
    CSV_FILE;

    boolean isCell() {
        return this == CELL || this == CSV_CELL;
    }

    boolean isFree() {
        return this == FREE || this == CSV_FILE;
    }

    boolean doublesQuotes() {
        return this == CSV_CELL || this == CSV_FILE;
    }
}
