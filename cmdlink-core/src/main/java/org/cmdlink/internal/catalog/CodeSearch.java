package org.cmdlink.internal.catalog;

/** Looks for commands that an application registers in its code, and declares nowhere. A host adds one as a fact. */
public interface CodeSearch {
    /** How surely an id is in the code, from least to most. */
    enum Trace {
        NONE,
        /** The code may put it together from parts. */
        IN_PARTS,
        LITERAL
    }

    Trace find(String id);
}
