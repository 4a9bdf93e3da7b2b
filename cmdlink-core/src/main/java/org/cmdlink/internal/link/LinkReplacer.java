package org.cmdlink.internal.link;

import java.util.List;
import org.cmdlink.internal.text.Edit;

/** Replaces one link in a source file with another link, written in the same markup. */
@FunctionalInterface
public interface LinkReplacer {
    /** A replacer that changes nothing. It is used for near misses, and for links that only their own host reads. */
    LinkReplacer KEEP = link -> List.of();

    /**
     * Returns the edits to the link's file that make the markup's standard renderer show {@code link} in its place.
     * This method has no side effects. The edits for different links in a file never overlap, except that identical
     * edits may repeat and are then applied once.
     *
     * @throws UnwritableException if the link can't be written at this position
     */
    List<Edit> replace(OutputLink link) throws UnwritableException;

    /**
     * Returns the edits that reduce the link to its label, or to {@code label} if it has none. A replacer
     * that is never used for output without links returns no edits.
     */
    default List<Edit> unlink(String label) throws UnwritableException {
        return List.of();
    }

    /**
     * Returns whether this replacer can write a cross-reference: a link in the markup's own syntax, which the site
     * generator resolves to a URL.
     */
    default boolean supportsCrossReferences() {
        return false;
    }

    /** A transformation that runs before or after a link is written, and that may reject the link. */
    @FunctionalInterface
    interface Step<T> {
        T apply(T value) throws UnwritableException;
    }

    /**
     * Returns a replacer that applies {@code before} to the new link and {@code after} to the resulting edits. This
     * adapts it to a context with its own rules, such as a table cell. {@link #KEEP} is returned unchanged.
     */
    default LinkReplacer wrap(Step<OutputLink> before, Step<List<Edit>> after) {
        LinkReplacer delegate = this;
        return delegate == KEEP
                ? delegate
                : new LinkReplacer() {
                    @Override
                    public List<Edit> replace(OutputLink link) throws UnwritableException {
                        return after.apply(delegate.replace(before.apply(link)));
                    }

                    @Override
                    public List<Edit> unlink(String label) throws UnwritableException {
                        return after.apply(delegate.unlink(label));
                    }

                    @Override
                    public boolean supportsCrossReferences() {
                        return delegate.supportsCrossReferences();
                    }
                };
    }
}
