package org.cmdlink.internal.site.hugo;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cmdlink.internal.site.Site;
import org.cmdlink.internal.site.SiteFiles;
import org.cmdlink.internal.site.SiteGenerator;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Source;

/**
 * Detects a Hugo site by a configuration such as {@code hugo.toml}, and reads the settings that matter here:
 * {@code contentDir}, {@code publishDir} and {@code unsafe}. They look so similar in TOML, YAML and JSON that regular
 * expressions can find them.
 */
public final class HugoGenerator implements SiteGenerator {
    private static final Set<String> CONFIGURATION_NAMES =
            Set.of("hugo.toml", "hugo.yaml", "hugo.yml", "hugo.json", "config.toml");

    private static final Pattern CONTENT_DIR = folderSetting("contentDir");
    private static final Pattern PUBLISH_DIR = folderSetting("publishDir");

    /** Matches {@code unsafe = true} or its YAML or JSON form, outside a comment. */
    private static final Pattern UNSAFE = Pattern.compile("(?im)^[^#\\n]*\\bunsafe\"? *+[=:] *+true");

    @Override
    public String name() {
        return "hugo";
    }

    @Override
    public Optional<Path> detectConfiguration(Path file, String fileName) {
        return CONFIGURATION_NAMES.contains(fileName) ? Optional.of(file) : Optional.empty();
    }

    @Override
    public Optional<Site> open(Path configuration, SiteFiles files, boolean explicit) {
        Path folder = requireNonNull(configuration.getParent());
        Path siteFolder =
                folder.endsWith("config/_default") ? folder.resolve("../..").normalize() : folder;
        String text = files.reader().read(configuration).text();
        Path contentFolder =
                PathText.resolve(siteFolder, valueOf(CONTENT_DIR, text).orElse("content"));
        Path outputFolder =
                PathText.resolve(siteFolder, valueOf(PUBLISH_DIR, text).orElse("public"));
        return explicit || Files.isDirectory(contentFolder)
                ? Optional.of(new HugoSite(contentFolder, List.of(outputFolder), isUnsafe(text, folder, files), files))
                : Optional.empty();
    }

    /**
     * Returns whether the configuration allows raw HTML. In {@code config/_default}, the setting may also be in a
     * separate file such as {@code markup.toml}.
     */
    private static boolean isUnsafe(String text, Path folder, SiteFiles files) {
        Stream<String> sections = Stream.empty();
        if (folder.endsWith("_default")) {
            sections = Stream.of("toml", "yaml", "yml", "json")
                    .flatMap(extension -> files.read(folder.resolve("markup." + extension)).stream())
                    .map(Source::text);
        }
        return Stream.concat(Stream.of(text), sections).anyMatch(UNSAFE.asPredicate());
    }

    /** Returns a pattern for {@code name = "docs"}, {@code name: docs} or {@code "name": "docs"}, with the value in group 1. */
    private static Pattern folderSetting(String name) {
        return Pattern.compile("(?im)^ {0,4}\"?" + name + "\"? *+[=:] *+[\"']?([^\"'\\s,]++)");
    }

    private static Optional<String> valueOf(Pattern setting, String text) {
        return setting.matcher(text).results().findFirst().map(found -> found.group(1));
    }
}
