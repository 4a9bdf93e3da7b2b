package org.cmdlink.internal.host.eclipse.bundle;

import java.util.Optional;
import java.util.Set;
import org.cmdlink.internal.catalog.CodeSearch;
import org.cmdlink.internal.catalog.Namespace;

/** The values under the extension points that cmdlink does not read. A bundle may make commands of them at run time. */
record UnreadExtensionValues(Set<String> values) implements CodeSearch {
    @Override
    public Evidence find(String id) {
        return values.contains(id) ? Evidence.IN_PARTS : Evidence.NONE;
    }

    @Override
    public Optional<Namespace> namespaceOf(String id) {
        return Optional.empty();
    }
}
