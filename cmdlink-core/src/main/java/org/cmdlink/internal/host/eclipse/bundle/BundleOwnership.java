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
     * Returns the namespaces that the bundle owns. A bundle {@code a.b} with code normally owns every id that starts with
     * {@code a.b.}. If other bundles may use that prefix too, it only has the {@linkplain #narrowNamespaces narrow ones}.
     *
     * @param bundles the names of all bundles whose {@code plugin.xml} was read
     */
    Stream<Namespace> namespaces(Set<String> bundles) {
        boolean ownsWholePrefix =
                hasCode && ids.stream().anyMatch(id -> id.startsWith(prefix())) && !isUsedByBundle(prefix(), bundles);
        return ownsWholePrefix ? Stream.of(namespace(prefix(), Namespace.Ownership.ALL)) : narrowNamespaces(bundles);
    }

    /**
     * Returns the namespaces of a bundle {@code a.b} that shares its prefix. It owns the ids directly below its name, such
     * as {@code a.b.x}, and each prefix {@code a.b.group.} in which it declares something and which is no bundle's name.
     */
    Stream<Namespace> narrowNamespaces(Set<String> bundles) {
        String prefix = prefix();
        Stream<Namespace> groups = ids.stream()
                .filter(id -> id.startsWith(prefix) && id.indexOf('.', prefix.length()) > 0)
                .map(id -> id.substring(0, id.indexOf('.', prefix.length()) + 1))
                .distinct()
                .filter(group -> !isUsedByBundle(group, bundles))
                .map(group -> namespace(group, Namespace.Ownership.ALL));
        return Stream.concat(
                Stream.of(
                        namespace(prefix, Namespace.Ownership.SHARED),
                        namespace(prefix, Namespace.Ownership.LAST_SEGMENT)),
                groups);
    }

    /** Returns whether the ids of another bundle, of the project or of the platform, would start with a prefix. */
    private boolean isUsedByBundle(String prefix, Set<String> bundles) {
        return Stream.concat(bundles.stream(), PlatformCatalog.BUNDLES.get().stream())
                .anyMatch(other -> !other.equals(bundle) && (other + ".").startsWith(prefix));
    }

    private String prefix() {
        return bundle + ".";
    }

    private Namespace namespace(String prefix, Namespace.Ownership ownership) {
        return new Namespace(prefix, "the bundle " + bundle, ownership);
    }
}
