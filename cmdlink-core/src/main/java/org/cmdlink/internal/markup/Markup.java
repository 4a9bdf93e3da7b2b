package org.cmdlink.internal.markup;

import java.util.function.UnaryOperator;
import org.cmdlink.internal.link.LinkFilter;
import org.cmdlink.internal.link.LinkOccurrence;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.UnreadableException;

/** A kind of file that can hold links. Implementations keep no state, and serve many threads at once. */
@FunctionalInterface
public interface Markup {
    /** Whether files of this name, given in lower case and without a folder, are written in this markup. A site chooses its own. */
    default boolean reads(String fileName) {
        return false;
    }

    /** Whether a file is worth decoding. Takes bytes in which ASCII stands for itself, and never wrongly says no. */
    default boolean mayHoldLinks(byte[] bytes, LinkFilter linkFilter) {
        return true;
    }

    /**
     * Finds the links of a document. One that can't hold any is not parsed.
     *
     * @throws UnreadableException if the document is broken or past a limit
     */
    ScanResult read(Source source, ReadContext context);

    /** The same in a place that has rules of its own for links. */
    default Markup adapting(UnaryOperator<LinkOccurrence> change) {
        return (source, context) -> {
            ScanResult scan = read(source, context);
            scan.occurrences().replaceAll(change);
            return scan;
        };
    }
}
