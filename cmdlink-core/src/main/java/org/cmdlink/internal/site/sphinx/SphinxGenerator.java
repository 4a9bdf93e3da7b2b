package org.cmdlink.internal.site.sphinx;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cmdlink.internal.site.Site;
import org.cmdlink.internal.site.SiteFiles;
import org.cmdlink.internal.site.SiteGenerator;
import org.cmdlink.internal.text.Source;

/**
 * Detects a Sphinx site by its {@code conf.py}. Unless the user names that file, it must be next to an
 * {@code index.rst} or set one of the usual Sphinx settings.
 */
public final class SphinxGenerator implements SiteGenerator {
    private static final List<String> SETTINGS = List.of(
            "project",
            "extensions",
            "root_doc",
            "master_doc",
            "source_suffix",
            "html_theme",
            "exclude_patterns",
            "rst_epilog",
            "rst_prolog");

    @Override
    public String name() {
        return "sphinx";
    }

    @Override
    public Optional<Path> detectConfiguration(Path file, String fileName) {
        return fileName.equals("conf.py") ? Optional.of(file) : Optional.empty();
    }

    @Override
    public Optional<Site> open(Path configuration, SiteFiles files, boolean explicit) {
        Source source = files.reader().read(configuration);
        // Other Python programs have a conf.py too, possibly with syntax that our parser rejects. So an uncertain file
        // is parsed only if it mentions a Sphinx setting.
        boolean surelySphinx = explicit || Files.exists(source.folder().resolve("index.rst"));
        if (!surelySphinx && SETTINGS.stream().noneMatch(source.text()::contains)) {
            return Optional.empty();
        }
        SphinxConfiguration settings = new SphinxConfiguration(source, files.generatorSettings());
        return surelySphinx || SETTINGS.stream().anyMatch(settings::has)
                ? Optional.of(new SphinxSite(source, settings, files))
                : Optional.empty();
    }
}
