package org.cmdlink.internal.host.eclipse.bundle;

import java.util.Optional;
import java.util.Set;
import org.cmdlink.internal.catalog.CodeSearch;
import org.cmdlink.internal.catalog.Namespace;

/** The values under the extension points that cmdlink does not read. A bundle may make commands of them at run time. */
record Mentions(Set<String> values) implements CodeSearch {
    @Override
    public Trace find(String id) {
        return values.contains(id) ? Trace.IN_PARTS : Trace.NONE;
    }

    @Override
    public Optional<Namespace> namespaceOf(String id) {
        return Optional.empty();
    }
}
