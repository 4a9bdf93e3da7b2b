package org.cmdlink.internal.markup;

/**
 * Finds the end of a quoted CSV cell, in which {@code ""} stands for one quote. The CSV tables of all markups share
 * this rule.
 */
public final class CsvQuoting {
    private CsvQuoting() {}

    /**
     * Returns the index of the quote that closes a quoted cell, or -1 if there is none. A doubled quote ({@code ""}) is
     * part of the cell.
     */
    public static int findClosingQuote(String text, int from) {
        int at = text.indexOf('"', from);
        while (at >= 0 && text.startsWith("\"\"", at)) {
            at = text.indexOf('"', at + 2);
        }
        return at;
    }
}
