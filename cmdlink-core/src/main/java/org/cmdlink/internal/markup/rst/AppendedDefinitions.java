package org.cmdlink.internal.markup.rst;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.Source;

/**
 * Names and appends the definitions that a rewritten file gets at its end. When a new link doesn't fit in a table cell
 * or a title, a reference such as {@code |0x1a|} takes its place, and {@code .. |0x1a| replace:: ...} is appended.
 */
final class AppendedDefinitions {
    /** Numbers in names use {@code 0-9} and {@code a-w}, so they never contain the padding character. */
    private static final int RADIX = 33;

    private static final char PADDING = 'x';

    private final Source source;
    private final Set<String> reservedLabels = new HashSet<>();
    private int count;

    AppendedDefinitions(Source source) {
        this.source = source;
    }

    Source source() {
        return source;
    }

    /** Returns a new number, from which {@link #generateName} makes a unique name for one link. */
    int nextNumber() {
        return count++;
    }

    /**
     * Tries to reserve a link's label as its substitution name. Returns false if the label is not a valid name, if the
     * file may already use that name, or if too many labels are reserved.
     */
    boolean tryReserve(String label) {
        return reservedLabels.size() < 1000
                && label.chars().noneMatch(c -> c == '|' || c == '\\' || c < ' ')
                && reservedLabels.add(label.toLowerCase(Locale.ROOT))
                && !source.text().contains("|" + label + "|");
    }

    /**
     * Returns a name of exactly {@code length} characters for a link's number. As far as the length allows, it includes
     * a hash of the file name, so that it differs from the names in files that include this one.
     */
    String generateName(int number, int length) throws UnwritableException {
        String digits = Integer.toString(number, RADIX);
        if (digits.length() > length) {
            throw new UnwritableException("the rewritten link would not fit into its table cell; use a list-table");
        }
        String fileHash = Integer.toUnsignedString(source.name().hashCode(), RADIX);
        return (digits + PADDING + fileHash + String.valueOf(PADDING).repeat(length)).substring(0, length);
    }

    /** Returns an edit that appends {@code .. definition} to the file, after a blank line. */
    Edit append(String definition) {
        String newline = source.newline();
        String gap = source.text().endsWith("\n") || source.text().endsWith("\r") ? newline : newline + newline;
        return Edit.insert(source.text().length(), gap + ".. " + definition.replace("\n", newline) + newline);
    }
}
