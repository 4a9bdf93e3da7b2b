package org.cmdlink.internal.catalog;

import java.util.Optional;

/** Searches an application's code for commands that it registers but doesn't declare in a manifest. */
public interface CodeSearch {
    /** The evidence that the code registers an id, from weakest to strongest. */
    enum Evidence {
        NONE,
        /** The code only uses the id, as it still would after the command was renamed. */
        USED,
        /** The code may build or mention the id. That is not enough for a closed catalog. */
        POSSIBLE,
        /** The code takes the command to exist, and another program may well register it. */
        LIKELY,
        REGISTERED
    }

    /**
     * The result of a search.
     *
     * @param reason what was found, as a clause for a message; empty if there is nothing to explain
     * @param advice how to settle an id that is possible or likely
     */
    record Finding(Evidence evidence, String reason, String advice) {
        public static final Finding NONE = new Finding(Evidence.NONE, "", "");
        public static final Finding REGISTERED = new Finding(Evidence.REGISTERED, "", "");
    }

    Finding find(String id);

    /** Returns the namespace of an id as the code shows it, which is more exact than a manifest, or else empty. */
    Optional<Namespace> namespaceOf(String id);
}
