package org.cmdlink.internal.targets;

import java.util.Map;
import java.util.Optional;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.check.BoundCall;
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.link.UnwritableException;

/** Writes calls as one host's links. What the host reads back is what was meant, or the call is refused. */
public interface Target {
    /** Its name in the setting {@code target}. */
    String name();

    /** Whether a link, which is in the syntax of this name, is this host's own already. It then stays as it is. */
    default boolean owns(String syntax, RawLink written) {
        return false;
    }

    /** The script that a page with its links must load. */
    default Optional<RuntimeScript> script(CommandIndex index) {
        return Optional.empty();
    }

    /** For the reference: a call as its host takes it in places that are never rewritten, by their names. */
    default Map<String, String> otherForms(BoundCall call) throws UnwritableException {
        return Map.of();
    }

    /**
     * Writes a call.
     *
     * @param options this target's section under {@code targets} in the catalog
     * @throws UnwritableException if the host can't be told of this call
     */
    TargetLink write(BoundCall call, Map<String, String> options) throws UnwritableException;
}
