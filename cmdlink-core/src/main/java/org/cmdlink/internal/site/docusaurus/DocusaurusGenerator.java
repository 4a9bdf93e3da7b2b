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
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Source;

/** Detects a Docusaurus site by a configuration such as {@code docusaurus.config.js}, and finds its content folders. */
public final class DocusaurusGenerator implements SiteGenerator {
    private static final List<String> USUAL_FOLDERS = List.of("docs", "blog", "src/pages", "versioned_docs", "i18n");
    /** Matches a plugin option that names a content folder, such as {@code path: "../docs"}. */
    private static final Pattern PATH = Pattern.compile("\\bpath *+: *+[\"']([\\w.][\\w./-]*+)[\"']");

    @Override
    public String name() {
        return "docusaurus";
    }

    @Override
    public Optional<Path> detectConfiguration(Path file, String fileName) {
        return fileName.startsWith("docusaurus.config.") && fileName.endsWith("s")
                ? Optional.of(file)
                : Optional.empty();
    }

    @Override
    public Optional<Site> open(Path configuration, SiteFiles files, boolean explicit) {
        Source source = files.reader().read(configuration);
        Path folder = PathText.resolve(
                source.folder(),
                files.generatorSettings().get("siteDir").string().orElse("."));
        // The configuration is a program that we don't run, so we only find folders named in string literals.
        List<Path> contentFolders = Stream.of(
                        PATH.matcher(source.text()).results().map(found -> found.group(1)),
                        USUAL_FOLDERS.stream(),
                        files.generatorSettings().get("contentPaths").strings().stream())
                .flatMap(paths -> paths)
                .map(path -> PathText.resolve(folder, path))
                .distinct()
                .toList();
        GeneratorHook hook = new GeneratorHook(
                "cmdlink-docusaurus.cjs",
                List.of("docusaurus-links.cjs"),
                configuration,
                files.isPluginRun()
                        || GeneratorHook.isNamedIn(source.text(), "cmdlink-docusaurus", "cmdlink/docusaurus"),
                "import cmdlink from \"cmdlink/docusaurus\"; export default cmdlink(config);");
        return Optional.of(new DocusaurusSite(new ContentRoots(folder, contentFolders), hook, files));
    }
}
