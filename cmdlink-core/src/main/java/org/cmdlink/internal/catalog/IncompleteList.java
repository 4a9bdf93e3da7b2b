package org.cmdlink.internal.catalog;

import java.util.Set;
import java.util.function.Supplier;

/**
 * Says that a host's built-in list lacks some ids, so that an unknown id which looks like the host's can't be decided.
 *
 * @param prefixes the first segments of the host's ids, each with its dot
 * @param reason a clause that explains this in a message
 */
public record IncompleteList(Supplier<Set<String>> prefixes, String reason) implements Fact {
    public boolean mayHave(String id) {
        return prefixes.get().contains(id.substring(0, id.indexOf('.') + 1));
    }
}
