package org.cmdlink.internal.site;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.cmdlink.internal.check.ProjectFiles;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.format.YamlReader;
import org.cmdlink.internal.io.SourceReader;
import org.cmdlink.internal.link.LinkReplacer;
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.html.HtmlMarkup;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.UnreadableException;

/**
 * Gives a site access to the files of its project.
 *
 * @param all the files in the source folders, and the files directly in the folders above them
 * @param defaultMarkup returns the markup that parses a file outside every site, or empty if the file is not a document
 * @param generatorSettings what the generator says about its own configuration, if it is running cmdlink through a
 *     plugin, and otherwise {@link Json.Literal#ABSENT}
 * @param yamlCache the cache for {@link #yaml}
 */
public record SiteFiles(
        ProjectFiles project,
        SourceReader reader,
        List<Path> all,
        Function<Path, Optional<Markup>> defaultMarkup,
        Json generatorSettings,
        Map<Path, Json> yamlCache) {
    public SiteFiles(
            ProjectFiles project,
            SourceReader reader,
            List<Path> all,
            Function<Path, Optional<Markup>> defaultMarkup,
            Json generatorSettings) {
        this(project, reader, all, defaultMarkup, generatorSettings, new ConcurrentHashMap<>());
    }

    /** Returns whether a generator is running cmdlink through its plugin. */
    public boolean isPluginRun() {
        return generatorSettings.isPresent();
    }

    /** Reads a file. Returns empty if it does not exist, is outside the project, or can't be read. */
    public Optional<Source> read(Path file) {
        return Optional.of(file).filter(project.boundary()::contains).flatMap(reader::readIfPossible);
    }

    /**
     * Parses a YAML file, and caches the result because many sites may need it. Returns {@link Json.Literal#ABSENT} if
     * the file can't be read or parsed.
     */
    public Json yaml(Path file) {
        return yamlCache.computeIfAbsent(file, unused -> {
            try {
                return read(file).map(YamlReader::parse).orElse(Json.Literal.ABSENT);
            } catch (UnreadableException e) {
                return Json.Literal.ABSENT;
            }
        });
    }

    /**
     * Returns the markup for a file that the generator copies straight from its source, such as a static asset. The plugin
     * rewrites an HTML file or a template in the finished site. A hook can't, so the markup then refuses to rewrite links.
     * Returns empty if the file is not a document.
     */
    public Optional<Markup> staticFileMarkup(Path file, GeneratorHook hook) {
        Optional<Markup> own = defaultMarkup.apply(file);
        if (isPluginRun() && own.orElse(null) instanceof HtmlMarkup) {
            return Optional.of(TemplatedMarkdown.html(TemplatedMarkdown.JINJA)
                    .mapOccurrences(link -> link.withReplacer(LinkReplacer.KEEP)));
        }
        return own.map(markup -> !hook.installed()
                ? markup
                : markup.mapOccurrences(occurrence -> occurrence.mapOutputLink(link -> {
                    throw new UnwritableException(
                            "the site's generator copies this file unchanged, so the link would not be rewritten; move the link into a page, or write its final URL");
                })));
    }
}
