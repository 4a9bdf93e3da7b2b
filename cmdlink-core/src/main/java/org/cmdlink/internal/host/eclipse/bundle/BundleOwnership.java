package org.cmdlink.internal.host.eclipse.bundle;

import java.util.Set;
import java.util.stream.Stream;
import org.cmdlink.internal.catalog.Fact;
import org.cmdlink.internal.catalog.Namespace;

/**
 * Works out which id prefixes a bundle owns, from what its {@code plugin.xml} declares. An undeclared id with an owned
 * prefix is an error, and not just unverified.
 *
 * @param bundle the bundle's symbolic name
 * @param ids the ids of the commands, views and so on that the bundle declares
 * @param hasCode whether it declares anything but cheat sheets, which a branding bundle without code has too
 */
record BundleOwnership(String bundle, Set<String> ids, boolean hasCode) implements Fact {
    /**
     * Returns the namespaces that the bundle owns. A bundle {@code a.b} normally owns every id that starts with
     * {@code a.b.}. If other bundles may use that prefix too, it owns only ids such as {@code a.b.x}, and each prefix
     * {@code a.b.group.} in which it declares something. If platform bundles use the prefix, a bundle with code shares
     * even those.
     *
     * @param bundles the names of all bundles whose {@code plugin.xml} was read
     */
    Stream<Namespace> namespaces(Set<String> bundles) {
        String prefix = bundle + ".";
        String owner = "the bundle " + bundle;
        boolean prefixesPlatformBundle =
                PlatformCatalog.BUNDLES.get().stream().anyMatch(other -> other.startsWith(prefix));
        if (prefixesPlatformBundle && hasCode) {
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
                        .filter(groupPrefix -> Stream.concat(bundles.stream(), PlatformCatalog.BUNDLES.get().stream())
                                .noneMatch(other -> (other + ".").startsWith(groupPrefix)))
                        .map(groupPrefix -> new Namespace(groupPrefix, owner, Namespace.Ownership.ALL)));
    }
}
