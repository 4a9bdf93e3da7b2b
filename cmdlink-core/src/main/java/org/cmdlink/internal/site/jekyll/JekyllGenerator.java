package org.cmdlink.internal.site.jekyll;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Optional;
import org.cmdlink.internal.site.Site;
import org.cmdlink.internal.site.SiteFiles;
import org.cmdlink.internal.site.SiteGenerator;

/** Jekyll, which runs Liquid on each file that has front matter. */
public final class JekyllGenerator implements SiteGenerator {

    @Override
    public String name() {
        return "jekyll";
    }

    @Override
    public Optional<Path> configurationShownBy(Path file, String name) {
        return Optional.of(file).filter(unused -> name.equals("_config.yml") || name.equals("_config.yaml"));
    }

    @Override
    public Optional<Site> open(Path configuration, SiteFiles files, boolean named) {
        return Optional.of(new JekyllSite(requireNonNull(configuration.getParent()), files));
    }
}
