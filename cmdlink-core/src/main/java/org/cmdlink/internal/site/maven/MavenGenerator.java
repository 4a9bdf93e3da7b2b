package org.cmdlink.internal.site.maven;

import java.io.File;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cmdlink.internal.site.Site;
import org.cmdlink.internal.site.SiteFiles;
import org.cmdlink.internal.site.SiteGenerator;

/** Detects a site of maven-site-plugin by any file below {@code src/site}. That folder serves as the configuration. */
public final class MavenGenerator implements SiteGenerator {
    private static final String SITE = "/src/site/".replace('/', File.separatorChar);

    @Override
    public String name() {
        return "maven";
    }

    @Override
    public Optional<Path> detectConfiguration(Path file, String fileName) {
        String path = file.toString();
        int at = path.lastIndexOf(SITE);
        if (at < 0) {
            return Optional.empty();
        }
        int depth = (int) path.substring(0, at + SITE.length() - 1)
                .chars()
                .filter(c -> c == File.separatorChar)
                .count();
        return Stream.iterate(file, Objects::nonNull, Path::getParent)
                .filter(ancestor -> ancestor.getNameCount() == depth)
                .findFirst();
    }

    @Override
    public Optional<Site> open(Path configuration, SiteFiles files, boolean explicit) {
        return explicit || files.project().boundary().contains(configuration)
                ? Optional.of(new MavenSite(configuration, files))
                : Optional.empty();
    }
}
