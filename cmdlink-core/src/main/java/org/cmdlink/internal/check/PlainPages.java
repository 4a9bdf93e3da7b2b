package org.cmdlink.internal.check;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.cmdlink.Rule;
import org.cmdlink.internal.mistake.Mistake;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Words;

/** Looks for pages outside any site, where each document becomes an {@code .html} file beside it. */
public record PlainPages(ProjectFiles project) implements Pages {
    @Override
    public Argument check(Argument argument, Path root, Surroundings around, List<Mistake> mistakes) {
        String[] halves = argument.value().text().split("#", 2);
        String name = halves[0];
        String fragment = halves.length == 1 ? "" : "#" + halves[1];
        if (name.isEmpty() && !fragment.isEmpty()) {
            return argument.at(fragment);
        }
        Path pageFolder = parent(around.page());
        // In an included file, the author may think from that file or from the page that it ends up in.
        List<Path> folders = name.startsWith("/") ? List.of(root) : List.of(parent(around.file()), pageFolder);
        Optional<Path> found = folders.stream()
                .flatMap(folder -> existing(folder, name).stream())
                .findFirst();
        if (found.isEmpty()) {
            mistakes.add(missingPage(folders.get(0), name, fragment));
        }
        return found.map(path -> argument.at(PathText.relative(pageFolder, path) + fragment))
                .orElse(argument);
    }

    /** The page as it will be rendered, if some document is its source. */
    private Optional<Path> existing(Path folder, String name) {
        boolean exists = project.pageExtensions().stream()
                .flatMap(extension -> Stream.of(extension, extension.toUpperCase(Locale.ROOT)))
                .flatMap(extension -> resolve(folder, name + extension).stream())
                .anyMatch(source -> project.listings().exists(folder, source));
        return exists ? resolve(folder, name + ".html") : Optional.empty();
    }

    private Mistake missingPage(Path folder, String name, String fragment) {
        if (resolve(folder, name + ".html").isEmpty()) {
            return Mistake.of(Rule.BAD_VALUE, "the page " + Words.quote(name) + " lies outside the project");
        }
        Optional<String> near = project.pageExtensions().stream()
                .flatMap(extension -> resolve(folder, name.endsWith(extension) ? name : name + extension)
                        .flatMap(source -> project.listings().nearest(folder, source))
                        .map(source -> PathText.relative(folder, source))
                        .filter(source -> source.endsWith(extension))
                        .map(source -> source.substring(0, source.length() - extension.length()))
                        .stream())
                .findFirst()
                .map(page -> (name.startsWith("/") ? "/" : "") + page + fragment);
        return Mistake.of(
                        Rule.MISSING_FILE, "there is no page " + Words.quote(name) + " in " + project.describe(folder))
                .suggesting(near)
                .orAdvising("name a document without its extension, relative to this one");
    }

    private Optional<Path> resolve(Path folder, String name) {
        return project.resolve(folder, name);
    }

    private static Path parent(Path file) {
        return requireNonNull(file.getParent());
    }
}
