package org.cmdlink.internal.catalog;

/**
 * Ids that start with a prefix, all of which one owner declares. An unknown id in it is therefore wrong.
 *
 * @param owner such as "the bundle com.acme.app"
 */
public record Namespace(String prefix, String owner, Ownership ownership) {
    /** How far the claim goes. Of two namespaces with one prefix, that with the later reach counts. */
    public enum Ownership {
        ALL,
        /** Others may declare ids in it too, so only a near miss is sure to be wrong. */
        SHARED,
        /** All ids with no further dot. */
        LAST_SEGMENT
    }

    public boolean shared() {
        return ownership == Ownership.SHARED;
    }

    boolean holds(String id) {
        return id.startsWith(prefix) && (ownership != Ownership.LAST_SEGMENT || id.indexOf('.', prefix.length()) < 0);
    }
}
