package org.cmdlink.internal.catalog;

import java.util.Optional;

/** Corrects common errors in a host's ids, such as a repeated {@code command:} scheme. */
@FunctionalInterface
public interface IdCorrector {
    /** Returns the correct form of an id that is certainly wrong, or empty if the id has none of the known errors. */
    Optional<String> correct(String id, CommandIndex index);
}
