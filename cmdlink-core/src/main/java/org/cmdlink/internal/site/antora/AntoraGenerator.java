package org.cmdlink.internal.site.antora;

import java.nio.file.Path;
import java.util.Optional;
import org.cmdlink.internal.site.Generator;
import org.cmdlink.internal.site.Site;
import org.cmdlink.internal.site.SiteFiles;

/** Antora, whose {@code antora.yml} marks the folder of a component. */
public final class AntoraGenerator implements Generator {

    @Override
    public String name() {
        return "antora";
    }

    @Override
    public Optional<Path> configurationShownBy(Path file, String name) {
        return Optional.of(file).filter(unused -> name.equals(Component.DESCRIPTOR));
    }

    @Override
    public Optional<Site> open(Path configuration, SiteFiles files, boolean named) {
        return Optional.of(new AntoraSite(Component.of(files.reader().read(configuration)), files));
    }
}
