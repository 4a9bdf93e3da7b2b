package org.cmdlink.internal.markup.rst;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.Source;

/** The definitions that a rewritten file gets at its end, for links that have no room where they stand. */
final class Appendix {
    /** Digits and the letters before the padding's. */
    private static final int RADIX = 33;

    private static final char PADDING = 'x';

    private final Source source;
    private final Set<String> wordings = new HashSet<>();
    private int count;

    Appendix(Source source) {
        this.source = source;
    }

    Source source() {
        return source;
    }

    /** Reserves a name for one link. */
    int nextNumber() {
        return count++;
    }

    /** Reserves a link's own label as its name, unless the file may use that name already. */
    boolean reserve(String label) {
        return wordings.size() < 1000
                && label.chars().noneMatch(c -> c == '|' || c == '\\' || c < ' ')
                && wordings.add(label.toLowerCase(Locale.ROOT))
                && !source.text().contains("|" + label + "|");
    }

    /** A name of an exact length. If that leaves room, it also differs from those of files that include this one. */
    String name(int number, int length) throws UnwritableException {
        String digits = Integer.toString(number, RADIX);
        if (digits.length() > length) {
            throw new UnwritableException("the link is too short for the table to keep its widths; use a list-table");
        }
        String file = Integer.toUnsignedString(source.name().hashCode(), RADIX);
        return (digits + PADDING + file + String.valueOf(PADDING).repeat(length)).substring(0, length);
    }

    Edit define(String definition) {
        String newline = source.newline();
        String gap = source.text().endsWith("\n") || source.text().endsWith("\r") ? newline : newline + newline;
        return Edit.insert(source.text().length(), gap + ".. " + definition.replace("\n", newline) + newline);
    }
}
