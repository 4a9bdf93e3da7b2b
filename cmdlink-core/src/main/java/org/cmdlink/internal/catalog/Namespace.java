package org.cmdlink.internal.catalog;

/**
 * An id prefix that belongs to one owner. The owner's declarations are known, so an unknown id with this prefix is an
 * error, within the limits of its {@link Ownership}.
 *
 * @param owner the owner as messages name it, such as "the bundle com.acme.app"
 * @param sharedWith who else may declare ids in a shared namespace, in the same form; empty if that is not known
 */
public record Namespace(String prefix, String owner, Ownership ownership, String sharedWith) {
    public Namespace(String prefix, String owner, Ownership ownership) {
        this(prefix, owner, ownership, "");
    }
    /**
     * Which ids with the prefix belong to the owner. If two namespaces have the same prefix, the later constant wins.
     */
    public enum Ownership {
        /** The owner declares every id with the prefix. */
        ALL,
        /** Others may declare ids with the prefix too, so only a near miss of a known id is certainly wrong. */
        SHARED,
        /** The owner declares every id that has no further dot after the prefix. */
        LAST_SEGMENT
    }

    public boolean isShared() {
        return ownership == Ownership.SHARED;
    }

    boolean contains(String id) {
        return id.startsWith(prefix) && (ownership != Ownership.LAST_SEGMENT || id.indexOf('.', prefix.length()) < 0);
    }
}
