package org.cmdlink.internal.check;

import java.util.List;
import java.util.stream.Stream;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.link.Mistake;

/** A host-specific check of calls, for constraints that a parameter's type can't express. */
@FunctionalInterface
public interface HostRule {
    /** Returns the mistakes in a call. This is called for the calls of every host, unless they are malformed. */
    List<Mistake> check(BoundCall call, CommandIndex index, LinkContext context);

    /** Returns the valid values of an argument, for completion. The result is empty unless the rule knows them all. */
    default Stream<String> choices(BoundCall call, BoundArgument argument, CommandIndex index) {
        return Stream.empty();
    }
}
