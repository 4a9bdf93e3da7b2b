package org.cmdlink.internal.targets;

import java.util.Map;
import java.util.Optional;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.check.BoundCall;
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.link.UnwritableException;

/**
 * Writes calls as the links of one host. A target either writes a link that the host parses back to the same call, or
 * refuses the call.
 */
public interface Target {
    /** Returns the name that selects this target in the setting {@code target}. */
    String name();

    /**
     * Returns whether a link is already in this target's form, so that it is left unchanged. {@code syntax} is the name
     * of the link's syntax.
     */
    default boolean isOwnLink(String syntax, RawLink rawLink) {
        return false;
    }

    /** Returns whether this target's links are ordinary URLs, which also work outside a host's page, as in a PDF. */
    default boolean writesOrdinaryUrls() {
        return false;
    }

    /** Returns the script that a page with this target's links must load, or empty if none is needed. */
    default Optional<RuntimeScript> script(CommandIndex index) {
        return Optional.empty();
    }

    /**
     * Returns other ways to write a call for this host, in places that cmdlink never rewrites. The keys name those
     * places. The generated command reference shows them as samples.
     */
    default Map<String, String> otherForms(BoundCall call) throws UnwritableException {
        return Map.of();
    }

    /**
     * Returns the link that makes the host run a call.
     *
     * @param options this target's section under {@code targets} in the catalog
     * @throws UnwritableException if the host's links can't express the call
     */
    TargetLink write(BoundCall call, Map<String, String> options) throws UnwritableException;

    /** Returns this target as it applies in a project, for a target whose links the catalog describes. */
    default Target forCatalog(CommandIndex index) {
        return this;
    }
}
