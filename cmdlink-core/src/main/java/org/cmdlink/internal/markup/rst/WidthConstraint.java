package org.cmdlink.internal.markup.rst;

/** Describes how the place where a link is written limits the text that can replace it. */
enum WidthConstraint {
    /** Ordinary text, which may change freely. */
    FREE,
    /**
     * A section title or a field name. A title can't grow past its underline, and its text determines the section's id.
     */
    TITLE,
    /** A cell of a grid table or simple table. Each line must keep its width, or the table's borders break. */
    CELL,
    /** A cell written inside a {@code csv-table} directive. The new text can't contain a comma or a quote. */
    CSV_CELL,
    /** A cell of an external CSV file. The text may change freely, but its quotes are doubled. */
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
