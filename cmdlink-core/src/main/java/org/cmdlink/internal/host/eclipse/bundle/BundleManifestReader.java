package org.cmdlink.internal.host.eclipse.bundle;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cmdlink.internal.catalog.Declarations;
import org.cmdlink.internal.catalog.ManifestReader;
import org.cmdlink.internal.text.Source;

/**
 * Reads each {@code MANIFEST.MF} to record the bundle's name and folder, so that links to its help topics can be
 * checked.
 */
public final class BundleManifestReader implements ManifestReader {
    @Override
    public boolean discovers(String fileName) {
        return fileName.equals("MANIFEST.MF");
    }

    @Override
    public void read(Source manifest, Function<Path, Optional<Source>> files, Declarations declarations) {
        Bundle.parse(manifest).ifPresent(declarations::addFact);
    }

    @Override
    public List<String> usualPaths() {
        return List.of("META-INF/MANIFEST.MF");
    }
}
