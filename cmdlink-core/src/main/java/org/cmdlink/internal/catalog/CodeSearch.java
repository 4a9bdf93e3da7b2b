package org.cmdlink.internal.catalog;

import java.util.Optional;

/** Looks for commands that an application registers in its code, and declares nowhere. A host adds one as a fact. */
public interface CodeSearch extends Fact {
    /** How surely an id is in the code, from least to most. */
    enum Evidence {
        NONE,
        /** The code may put it together from parts. */
        IN_PARTS,
        /** The code runs it, but another program would have to register it. */
        CALLED,
        LITERAL
    }

    Evidence find(String id);

    /** The namespace of an id, if the code registers others in it. */
    Optional<Namespace> namespaceOf(String id);
}
