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
    private static final Set<String> CONFIGURATION_NAMES = Set.of(
            "hugo.toml",
            "hugo.yaml",
            "hugo.yml",
            "hugo.json",
            "config.toml",
            "config.yaml",
            "config.yml",
            "config.json");

    /** Matches a setting that shows a file with as common a name as {@code config.yaml} to be Hugo's. */
    private static final Pattern OWN_SETTING =
            Pattern.compile("(?im)^ {0,4}\"?(?:baseURL|contentDir|languageCode|defaultContentLanguage|theme)\"? *+:");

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
        if (!explicit
                && PathText.name(configuration).matches("config\\.(?:ya?ml|json)")
                && !isHugos(configuration, siteFolder, files)) {
            return Optional.empty();
        }
        String text = files.reader().read(configuration).text();
        // A language without a contentDir of its own uses the default.
        List<Path> contentFolders = Stream.concat(
                        Stream.concat(Stream.of(text), section("languages", folder, files))
                                .flatMap(settings -> valuesOf(CONTENT_DIR, settings)),
                        Stream.of("content"))
                .map(path -> PathText.resolve(siteFolder, path))
                .distinct()
                .toList();
        Path outputFolder = PathText.resolve(
                siteFolder, valuesOf(PUBLISH_DIR, text).findFirst().orElse("public"));
        return explicit || contentFolders.stream().anyMatch(Files::isDirectory)
                ? Optional.of(new HugoSite(contentFolders, List.of(outputFolder), isUnsafe(text, folder, files), files))
                : Optional.empty();
    }

    private static boolean isHugos(Path configuration, Path siteFolder, SiteFiles files) {
        return Stream.of("archetypes", "layouts/_default", "layouts/shortcodes")
                        .map(siteFolder::resolve)
                        .anyMatch(Files::isDirectory)
                || files.read(configuration)
                        .map(Source::text)
                        .filter(OWN_SETTING.asPredicate())
                        .isPresent();
    }

    /** Returns whether the configuration allows raw HTML. */
    private static boolean isUnsafe(String text, Path folder, SiteFiles files) {
        return Stream.concat(Stream.of(text), section("markup", folder, files)).anyMatch(UNSAFE.asPredicate());
    }

    /** In {@code config/_default}, a section may be in a separate file such as {@code markup.toml}. */
    private static Stream<String> section(String name, Path folder, SiteFiles files) {
        return Stream.of("toml", "yaml", "yml", "json")
                .filter(extension -> folder.endsWith("_default"))
                .flatMap(extension -> files.read(folder.resolve(name + "." + extension)).stream())
                .map(Source::text);
    }

    /** Returns a pattern for {@code name = "docs"}, {@code name: docs} or {@code "name": "docs"}, with the value in group 1. */
    private static Pattern folderSetting(String name) {
        return Pattern.compile("(?im)^[ \\t]*+\"?" + name + "\"? *+[=:] *+[\"']?([^\"'\\s,]++)");
    }

    private static Stream<String> valuesOf(Pattern setting, String text) {
        return setting.matcher(text).results().map(found -> found.group(1));
    }
}
