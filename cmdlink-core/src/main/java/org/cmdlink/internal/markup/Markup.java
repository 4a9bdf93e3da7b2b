package org.cmdlink.internal.markup;

import java.util.function.UnaryOperator;
import org.cmdlink.internal.link.LinkOccurrence;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.UnreadableException;

/**
 * A reader for one file format that can contain links, such as Markdown or AsciiDoc. Implementations are stateless, and
 * many threads use them at once.
 */
@FunctionalInterface
public interface Markup {
    /**
     * Returns whether files with this name are written in this markup. The name is in lower case and has no folder. A
     * site may choose a different markup for its own files.
     */
    default boolean matchesFileName(String fileName) {
        return false;
    }

    /**
     * Finds the links in a document. A document that can't contain any is not parsed.
     *
     * @throws UnreadableException if the document is malformed or exceeds a limit
     */
    ScanResult read(Source source, ReadContext context);

    /**
     * Returns a markup that reads as this one does and applies {@code change} to every link, for a site with its own
     * link rules.
     */
    default Markup mapOccurrences(UnaryOperator<LinkOccurrence> change) {
        return (source, context) -> {
            ScanResult scanResult = read(source, context);
            scanResult.occurrences().replaceAll(change);
            return scanResult;
        };
    }
}
