package org.cmdlink.internal.markup;

/** The quoting rule that the CSV tables of all markups share. */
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
