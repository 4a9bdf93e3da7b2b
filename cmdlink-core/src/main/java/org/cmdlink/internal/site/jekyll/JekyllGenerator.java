package org.cmdlink.internal.site.jekyll;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cmdlink.internal.site.Site;
import org.cmdlink.internal.site.SiteFiles;
import org.cmdlink.internal.site.SiteGenerator;
import org.cmdlink.internal.text.PathText;

/** Detects a Jekyll site by its {@code _config.yml}. Only the key {@code destination} is read. */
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
        Path folder = requireNonNull(configuration.getParent());
        String destination =
                files.yaml(configuration).get("destination").string().orElse("_site");
        return Optional.of(new JekyllSite(folder, List.of(PathText.resolve(folder, destination)), files));
    }
}
