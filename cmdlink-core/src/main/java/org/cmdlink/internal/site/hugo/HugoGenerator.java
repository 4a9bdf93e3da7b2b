package org.cmdlink.internal.site.hugo;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cmdlink.internal.site.Site;
import org.cmdlink.internal.site.SiteFiles;
import org.cmdlink.internal.site.SiteGenerator;
import org.cmdlink.internal.text.Source;

/** Hugo, whose shortcodes run before its Markdown. */
public final class HugoGenerator implements SiteGenerator {
    private static final Set<String> NAMES = Set.of("hugo.toml", "hugo.yaml", "hugo.yml", "hugo.json", "config.toml");

    /** These two keys read much alike in TOML, YAML and JSON, and no others matter here. */
    private static final Pattern CONTENT =
            Pattern.compile("(?im)^ {0,4}\"?contentDir\"? *+[=:] *+[\"']?([^\"'\\s,]++)");

    private static final Pattern UNSAFE = Pattern.compile("(?im)^[^#\\n]*\\bunsafe\"? *+[=:] *+true");

    @Override
    public String name() {
        return "hugo";
    }

    @Override
    public Optional<Path> configurationShownBy(Path file, String name) {
        return Optional.of(file).filter(unused -> NAMES.contains(name));
    }

    @Override
    public Optional<Site> open(Path configuration, SiteFiles files, boolean named) {
        Path folder = requireNonNull(configuration.getParent());
        Path top = folder.endsWith("config/_default") ? folder.resolve("../..").normalize() : folder;
        String text = files.reader().read(configuration).text();
        Path content = files.resolve(
                top,
                CONTENT.matcher(text)
                        .results()
                        .findFirst()
                        .map(found -> found.group(1))
                        .orElse("content"));
        return named || Files.isDirectory(content)
                ? Optional.of(new HugoSite(content, isUnsafe(text, folder, files), files))
                : Optional.empty();
    }

    /** In a folder of configuration, each section may have a file of its own. */
    private static boolean isUnsafe(String text, Path folder, SiteFiles files) {
        Stream<String> sections = Stream.of("toml", "yaml", "yml", "json")
                .filter(unused -> folder.endsWith("_default"))
                .flatMap(ending -> files.read(folder.resolve("markup." + ending)).stream())
                .map(Source::text);
        return Stream.concat(Stream.of(text), sections).anyMatch(UNSAFE.asPredicate());
    }
}
