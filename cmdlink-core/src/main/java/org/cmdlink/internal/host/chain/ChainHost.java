package org.cmdlink.internal.host.chain;

import java.util.List;
import org.cmdlink.internal.catalog.ManifestReader;
import org.cmdlink.internal.host.Host;

/** Commons Chain. It has no links of its own. */
public final class ChainHost implements Host {
    @Override
    public List<ManifestReader> manifests() {
        return List.of(new ChainConfigReader());
    }
}
