package org.cmdlink.internal.check;

import java.util.List;
import java.util.stream.Stream;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.link.Mistake;

/** A host's own check of calls, for what the type of a parameter can't say. */
@FunctionalInterface
public interface HostRule {
    List<Mistake> check(BoundCall call, CommandIndex index, LinkContext around);

    /** The values that an argument may have, where the rule knows them all. */
    default Stream<String> choices(BoundCall call, BoundArgument argument, CommandIndex index) {
        return Stream.empty();
    }
}
