package org.cmdlink.internal.site.maven;

import java.io.File;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cmdlink.internal.site.Site;
import org.cmdlink.internal.site.SiteFiles;
import org.cmdlink.internal.site.SiteGenerator;

/** maven-site-plugin, whose Doxia renders what is in {@code src/site}. */
public final class MavenGenerator implements SiteGenerator {
    private static final String SITE = "/src/site/".replace('/', File.separatorChar);

    @Override
    public String name() {
        return "maven";
    }

    @Override
    public Optional<Path> configurationShownBy(Path file, String name) {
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
                .filter(above -> above.getNameCount() == depth)
                .findFirst();
    }

    @Override
    public Optional<Site> open(Path configuration, SiteFiles files, boolean named) {
        return named || files.project().boundary().contains(configuration)
                ? Optional.of(new MavenSite(configuration, files))
                : Optional.empty();
    }
}
