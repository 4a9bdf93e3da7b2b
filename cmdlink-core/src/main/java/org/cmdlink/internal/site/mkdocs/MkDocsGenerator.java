package org.cmdlink.internal.site.mkdocs;

import java.nio.file.Path;
import java.util.Optional;
import org.cmdlink.internal.site.Site;
import org.cmdlink.internal.site.SiteFiles;
import org.cmdlink.internal.site.SiteGenerator;

/** Detects an MkDocs site by its {@code mkdocs.yml}. */
public final class MkDocsGenerator implements SiteGenerator {

    @Override
    public String name() {
        return "mkdocs";
    }

    @Override
    public Optional<Path> detectConfiguration(Path file, String fileName) {
        return fileName.equals("mkdocs.yml") || fileName.equals("mkdocs.yaml") ? Optional.of(file) : Optional.empty();
    }

    @Override
    public Optional<Site> open(Path configuration, SiteFiles files, boolean explicit) {
        return Optional.of(new MkDocsSite(MkDocsConfiguration.of(files.reader().read(configuration), files), files));
    }
}
