package org.cmdlink.internal.host.eclipse.bundle;

import java.util.Set;
import java.util.stream.Stream;
import org.cmdlink.internal.catalog.Fact;
import org.cmdlink.internal.catalog.Namespace;

/**
 * What one {@code plugin.xml} shows of the names that its bundle owns.
 *
 * @param ids the commands and ids that it declares
 * @param hasCode whether any of those is more than a cheat sheet, which a branding bundle has too
 */
record BundleOwnership(String bundle, Set<String> ids, boolean hasCode) implements Fact {
    /**
     * A bundle owns all below its name, unless other bundles may lie there. Then it owns the last segment, and the
     * further ones in which it declares something. One of the platform's shares even those with its siblings.
     */
    Stream<Namespace> namespaces(Set<String> bundles) {
        String prefix = bundle + ".";
        String owner = "the bundle " + bundle;
        boolean ofPlatform = PlatformCatalog.BUNDLES.get().stream().anyMatch(other -> other.startsWith(prefix));
        if (ofPlatform && hasCode) {
            return Stream.of(new Namespace(prefix, owner, Namespace.Ownership.SHARED));
        }
        if (hasCode
                && ids.stream().anyMatch(id -> id.startsWith(prefix))
                && bundles.stream().noneMatch(other -> other.startsWith(prefix))) {
            return Stream.of(new Namespace(prefix, owner, Namespace.Ownership.ALL));
        }
        return Stream.concat(
                Stream.of(
                        new Namespace(prefix, owner, Namespace.Ownership.SHARED),
                        new Namespace(prefix, owner, Namespace.Ownership.LAST_SEGMENT)),
                ids.stream()
                        .filter(id -> id.startsWith(prefix) && id.indexOf('.', prefix.length()) > 0)
                        .map(id -> id.substring(0, id.indexOf('.', prefix.length()) + 1))
                        .distinct()
                        .filter(inner -> Stream.concat(bundles.stream(), PlatformCatalog.BUNDLES.get().stream())
                                .noneMatch(other -> (other + ".").startsWith(inner)))
                        .map(inner -> new Namespace(inner, owner, Namespace.Ownership.ALL)));
    }
}
