package org.cmdlink.internal.catalog;

import java.util.Optional;

/**
 * Searches an application's code for commands that it registers but doesn't declare in a manifest. A host provides an
 * implementation as a {@link Fact}.
 */
public interface CodeSearch extends Fact {
    /** The evidence that the code registers an id, from weakest to strongest. */
    enum Evidence {
        NONE,
        /** The code may build the id from parts, or mentions it in a way that proves nothing. */
        IN_PARTS,
        /** The code runs the command, but another program would have to register it. */
        CALLED,

        /** The code has the whole id as a string literal, so the command is assumed to exist. */
        LITERAL
    }

    Evidence find(String id);

    /** Returns the namespace of an id if the code registers other ids in it, or else empty. */
    Optional<Namespace> namespaceOf(String id);
}
