package org.cmdlink.internal.host.chain;

import java.util.List;
import org.cmdlink.internal.catalog.ManifestReader;
import org.cmdlink.internal.host.Host;

/**
 * The host for Apache Commons Chain, a Java library that looks up and runs commands declared in XML catalogs. It has no
 * link syntax of its own, so it only contributes command names.
 */
public final class ChainHost implements Host {
    @Override
    public List<ManifestReader> manifestReaders() {
        return List.of(new ChainConfigReader());
    }
}
