package org.cmdlink.internal.site.docusaurus;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cmdlink.internal.site.GeneratorHook;
import org.cmdlink.internal.site.Site;
import org.cmdlink.internal.site.SiteFiles;
import org.cmdlink.internal.site.SiteGenerator;
import org.cmdlink.internal.text.Source;

/** Docusaurus, which reads all Markdown as MDX. */
public final class DocusaurusGenerator implements SiteGenerator {
    private static final List<String> USUAL_FOLDERS = List.of("docs", "blog", "src/pages", "versioned_docs", "i18n");
    private static final Pattern PATH = Pattern.compile("\\bpath *+: *+[\"']([\\w.][\\w./-]*+)[\"']");

    @Override
    public String name() {
        return "docusaurus";
    }

    @Override
    public Optional<Path> configurationShownBy(Path file, String name) {
        return Optional.of(file).filter(unused -> name.startsWith("docusaurus.config.") && name.endsWith("s"));
    }

    @Override
    public Optional<Site> open(Path configuration, SiteFiles files, boolean named) {
        Source source = files.reader().read(configuration);
        // The configuration is a program. Only the folders that it names in plain strings can be known.
        List<Path> content = Stream.concat(
                        PATH.matcher(source.text()).results().map(found -> found.group(1)), USUAL_FOLDERS.stream())
                .map(path -> files.resolve(source.folder(), path))
                .distinct()
                .toList();
        GeneratorHook hook = GeneratorHook.of(
                DocusaurusGenerator.class,
                "cmdlink-docusaurus.cjs",
                configuration,
                source.text(),
                output -> "export default require(\"./" + output + "/cmdlink-docusaurus.cjs\")(config);");
        return Optional.of(new DocusaurusSite(source.folder(), content, hook, files));
    }
}
