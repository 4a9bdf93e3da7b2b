package org.cmdlink.internal.site.sphinx;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cmdlink.internal.site.Site;
import org.cmdlink.internal.site.SiteFiles;
import org.cmdlink.internal.site.SiteGenerator;
import org.cmdlink.internal.text.Source;

/** Sphinx, with MyST for its Markdown. */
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
    public Optional<Path> configurationShownBy(Path file, String name) {
        return Optional.of(file).filter(unused -> name.equals("conf.py"));
    }

    @Override
    public Optional<Site> open(Path configuration, SiteFiles files, boolean named) {
        Source source = files.reader().read(configuration);
        // Other Python programs have a conf.py too, and may have syntax that is not read here.
        boolean sure = named || Files.exists(source.folder().resolve("index.rst"));
        if (!sure && SETTINGS.stream().noneMatch(source.text()::contains)) {
            return Optional.empty();
        }
        PythonSettings settings = new PythonSettings(source);
        return sure || SETTINGS.stream().anyMatch(settings::has)
                ? Optional.of(new SphinxSite(source, settings, files))
                : Optional.empty();
    }
}
