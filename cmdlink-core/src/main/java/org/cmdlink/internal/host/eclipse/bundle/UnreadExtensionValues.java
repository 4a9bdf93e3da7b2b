package org.cmdlink.internal.host.eclipse.bundle;

import java.util.Optional;
import java.util.Set;
import org.cmdlink.internal.catalog.CodeSearch;
import org.cmdlink.internal.catalog.Namespace;

/**
 * The attribute values under those extension points of a {@code plugin.xml} that cmdlink does not interpret. A bundle
 * may create commands from them at run time, so such a value may be a valid command id.
 */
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
