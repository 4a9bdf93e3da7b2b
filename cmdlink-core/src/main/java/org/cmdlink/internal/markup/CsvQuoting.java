package org.cmdlink.internal.markup;

/** What the CSV tables of all markups have in common. */
public final class CsvQuoting {
    private CsvQuoting() {}

    /** The index of the quote that ends a quoted cell, or -1. A doubled quote is a part of the cell. */
    public static int closingQuote(String text, int from) {
        int at = text.indexOf('"', from);
        while (at >= 0 && text.startsWith("\"\"", at)) {
            at = text.indexOf('"', at + 2);
        }
        return at;
    }
}
