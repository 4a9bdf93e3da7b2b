package org.cmdlink.internal.site.jekyll;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Optional;
import org.cmdlink.internal.site.Site;
import org.cmdlink.internal.site.SiteFiles;
import org.cmdlink.internal.site.SiteGenerator;

/** Detects a Jekyll site by its {@code _config.yml}. The content of that file is not read. */
public final class JekyllGenerator implements SiteGenerator {

    @Override
    public String name() {
        return "jekyll";
    }

    @Override
    public Optional<Path> detectConfiguration(Path file, String fileName) {
        return fileName.equals("_config.yml") || fileName.equals("_config.yaml") ? Optional.of(file) : Optional.empty();
    }

    @Override
    public Optional<Site> open(Path configuration, SiteFiles files, boolean explicit) {
        return Optional.of(new JekyllSite(requireNonNull(configuration.getParent()), files));
    }
}
