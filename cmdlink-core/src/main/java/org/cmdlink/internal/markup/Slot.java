package org.cmdlink.internal.markup;

import java.util.List;
import java.util.stream.Stream;
import org.cmdlink.internal.text.Edit;

/** Writes another link in the place of one that was read, in the same markup. */
@FunctionalInterface
public interface Slot {
    /** For a place that only one host reads, or that holds no link yet. */
    Slot KEEP = anchor -> List.of();

    /**
     * Gives the edits of the link's own file after which the stock renderer shows {@code anchor} there. It has no side
     * effect. Edits for different links of a file never overlap, though equal ones may recur and then count once.
     *
     * @throws UnwritableException if no such link can stand in this place
     */
    List<Edit> fill(Anchor anchor) throws UnwritableException;

    /**
     * Gives the edits that leave only the link's label, or this text if it has none. Only the markups that are converted
     * to other things than web pages can do that.
     */
    default List<Edit> unlink(String label) throws UnwritableException {
        return List.of();
    }

    default Slot followedBy(List<Edit> further) {
        Slot own = this;
        return new Slot() {
            @Override
            public List<Edit> fill(Anchor anchor) throws UnwritableException {
                return Stream.concat(own.fill(anchor).stream(), further.stream())
                        .toList();
            }

            @Override
            public List<Edit> unlink(String label) throws UnwritableException {
                return Stream.concat(own.unlink(label).stream(), further.stream())
                        .toList();
            }
        };
    }
}
