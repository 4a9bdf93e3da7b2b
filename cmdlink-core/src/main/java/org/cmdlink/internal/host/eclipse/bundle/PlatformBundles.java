package org.cmdlink.internal.host.eclipse.bundle;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cmdlink.internal.catalog.Declarations;
import org.cmdlink.internal.catalog.DefaultDeclarations;
import org.cmdlink.internal.catalog.Namespace;

/**
 * The declarations of the platform's bundles. Where a project has its own copy of such a bundle, the copy replaces the
 * built-in declarations, and an id that only the built-in list has is known to be gone.
 */
final class PlatformBundles implements DefaultDeclarations {
    private final Map<String, Declarations> bySymbolicName = new LinkedHashMap<>();

    /** Returns the declarations of a bundle, for the caller to add to. */
    Declarations bundle(String symbolicName) {
        return bySymbolicName.computeIfAbsent(symbolicName, unused -> new Declarations());
    }

    @Override
    public Declarations defaultsFor(Declarations project) {
        Set<String> replaced = project.facts(BundleOwnership.class).stream()
                .map(BundleOwnership::bundle)
                .collect(Collectors.toSet());
        Declarations defaults = new Declarations();
        bySymbolicName.forEach((name, bundle) -> {
            if (replaced.contains(name)) {
                bundle.allIds()
                        .forEach(id -> defaults.add(new Namespace(id, "the bundle " + name, Namespace.Ownership.ALL)));
            } else {
                defaults.addAll(bundle);
                new BundleOwnership(name, bundle.allIds().collect(Collectors.toSet()), true)
                        .narrowNamespaces(replaced)
                        .forEach(defaults::add);
            }
        });
        return defaults;
    }
}
