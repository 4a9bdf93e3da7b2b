package org.cmdlink.internal.site.mkdocs;

import java.nio.file.Path;
import java.util.Optional;
import org.cmdlink.internal.site.Site;
import org.cmdlink.internal.site.SiteFiles;
import org.cmdlink.internal.site.SiteGenerator;

/** MkDocs, which renders with Python-Markdown. */
public final class MkDocsGenerator implements SiteGenerator {

    @Override
    public String name() {
        return "mkdocs";
    }

    @Override
    public Optional<Path> configurationShownBy(Path file, String name) {
        return Optional.of(file).filter(unused -> name.equals("mkdocs.yml") || name.equals("mkdocs.yaml"));
    }

    @Override
    public Optional<Site> open(Path configuration, SiteFiles files, boolean named) {
        return Optional.of(new MkDocsSite(Configuration.of(files.reader().read(configuration), files), files));
    }
}
