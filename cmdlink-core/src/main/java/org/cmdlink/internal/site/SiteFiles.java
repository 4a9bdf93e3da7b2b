package org.cmdlink.internal.site;

import java.nio.file.InvalidPathException;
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
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Phrases;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.UnreadableException;

/**
 * What a site may know of its project.
 *
 * @param all the files of the source folders, and those right in the folders above them
 * @param stock how a file is read outside any site
 */
public record SiteFiles(
        ProjectFiles project,
        SourceReader reader,
        List<Path> all,
        Function<Path, Optional<Markup>> stock,
        Map<Path, Json> parsed) {
    public SiteFiles(
            ProjectFiles project, SourceReader reader, List<Path> all, Function<Path, Optional<Markup>> stock) {
        this(project, reader, all, stock, new ConcurrentHashMap<>());
    }

    /** Empty if it does not exist, lies outside the project, or can't be read. */
    public Optional<Source> read(Path file) {
        try {
            return Optional.of(file).filter(project.boundary()::contains).map(reader::read);
        } catch (UnreadableException e) {
            return Optional.empty();
        }
    }

    /** A YAML file that many sites may ask for. Absent if it can't be read. */
    public Json yaml(Path file) {
        return parsed.computeIfAbsent(file, unused -> {
            try {
                return read(file).map(YamlReader::parse).orElse(Json.Literal.ABSENT);
            } catch (UnreadableException e) {
                return Json.Literal.ABSENT;
            }
        });
    }

    /**
     * Resolves a path that a configuration gives.
     *
     * @throws UnreadableException if no file can have this name
     */
    public Path resolve(Path folder, String path) {
        try {
            return PathText.resolve(folder, path);
        } catch (InvalidPathException e) {
            throw new UnreadableException(Phrases.quote(path) + " is no path");
        }
    }

    /** For a file that a generator takes from its source as it is, whatever {@code rewrite} makes of it. */
    public Optional<Markup> unchanged(Path file, GeneratorHook hook) {
        return stock.apply(file)
                .map(markup -> !hook.installed()
                        ? markup
                        : markup.adapting(link -> link.mapOutputLink(anchor -> {
                            throw new UnwritableException(
                                    "the site's generator takes this file as it is, so the link would stay raw; move it into a page, or write its final address");
                        })));
    }
}
