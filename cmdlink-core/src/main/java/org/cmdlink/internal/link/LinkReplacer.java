package org.cmdlink.internal.link;

import java.util.List;
import org.cmdlink.internal.text.Edit;

/** Writes another link in the place of one that was read, in the same markup. */
@FunctionalInterface
public interface LinkReplacer {
    /** For a place that only one host reads, or that holds no link yet. */
    LinkReplacer KEEP = anchor -> List.of();

    /**
     * Gives the edits of the link's own file after which the stock renderer shows {@code anchor} there. It has no side
     * effect. Edits for different links of a file never overlap, though equal ones may recur and then count once.
     *
     * @throws UnwritableException if no such link can stand in this place
     */
    List<Edit> replace(OutputLink anchor) throws UnwritableException;

    /**
     * Gives the edits that leave only the link's label, or this text if it has none. Only the markups that are converted
     * to other things than web pages can do that.
     */
    default List<Edit> unlink(String label) throws UnwritableException {
        return List.of();
    }

    /** Whether it writes the markup's own kind of link, which a site's generator can resolve. */
    default boolean takesCrossReference() {
        return false;
    }

    /** A step before or after the writing, which may refuse. */
    @FunctionalInterface
    interface Step<T> {
        T apply(T value) throws UnwritableException;
    }

    /** This slot in a place that has rules of its own for links, or for the edits that write them. */
    default LinkReplacer wrap(Step<OutputLink> before, Step<List<Edit>> after) {
        LinkReplacer own = this;
        return own == KEEP
                ? own
                : new LinkReplacer() {
                    @Override
                    public List<Edit> replace(OutputLink anchor) throws UnwritableException {
                        return after.apply(own.replace(before.apply(anchor)));
                    }

                    @Override
                    public List<Edit> unlink(String label) throws UnwritableException {
                        return after.apply(own.unlink(label));
                    }

                    @Override
                    public boolean takesCrossReference() {
                        return own.takesCrossReference();
                    }
                };
    }
}
