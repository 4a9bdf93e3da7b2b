package org.cmdlink.internal.catalog;

import java.util.Optional;

/** Knows the wrong forms in which people write a host's ids. A host adds one as a fact. */
@FunctionalInterface
public interface IdCorrector extends Fact {
    /** The right form of an id that is certainly a wrong one. */
    Optional<String> meant(String id, CommandIndex index);
}
