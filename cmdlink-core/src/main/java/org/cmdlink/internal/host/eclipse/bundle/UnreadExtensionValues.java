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
    public Finding find(String id) {
        return values.contains(id)
                ? new Finding(
                        Evidence.POSSIBLE,
                        "a plugin.xml has this id under an extension point that may define commands at run time",
                        "if it does, list the id under 'external' in cmdlink.yaml")
                : Finding.NONE;
    }

    @Override
    public Optional<Namespace> namespaceOf(String id) {
        return Optional.empty();
    }
}
