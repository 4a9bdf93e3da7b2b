package org.cmdlink.internal.markup;

import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.UnreadableException;

/** A kind of file that can hold links. Implementations keep no state, and serve many threads at once. */
public interface Markup {
    /** Whether files of this name, given in lower case and without a folder, are written in this markup. */
    boolean reads(String fileName);

    /**
     * Finds the links of a document. One that can't hold any is not parsed.
     *
     * @throws UnreadableException if the document is broken or past a limit
     */
    Scan read(Source source, ReadContext context);
}
