package org.cmdlink.internal.check;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.cmdlink.Rule;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Phrases;

/**
 * Looks up pages outside any site, where each document becomes an {@code .html} file in the same folder. For example,
 * {@code guide/steps} finds {@code guide/steps.md} and links to {@code guide/steps.html}.
 */
public record PlainPageResolver(ProjectFiles project) implements PageResolver {
    @Override
    public BoundArgument check(BoundArgument argument, Path root, LinkContext context, List<Mistake> mistakes) {
        PageName page = PageName.of(argument);
        if (page.isFragmentOnly()) {
            return argument.withResolvedPath(page.fragment());
        }
        List<Path> folders = page.searchFolders(root, context);
        Optional<Path> found = folders.stream()
                .filter(folder -> findSources(folder, page.name(), project.pageExtensions())
                        .findAny()
                        .isPresent())
                .findFirst()
                .flatMap(folder -> project.resolve(folder, page.name() + ".html"));
        if (found.isEmpty()) {
            mistakes.add(missingPage(folders.get(0), page));
        }
        return found.map(path ->
                        argument.withResolvedPath(PathText.relative(context.pageFolder(), path) + page.fragment()))
                .orElse(argument);
    }

    /**
     * Returns the existing files that are called {@code name} plus one of the file extensions, as given or in upper
     * case.
     */
    public Stream<Path> findSources(Path folder, String name, List<String> extensions) {
        return extensions.stream()
                .flatMap(extension -> Stream.of(extension, extension.toUpperCase(Locale.ROOT)))
                .flatMap(extension -> project.resolve(folder, name + extension).stream())
                .filter(source -> project.listings().exists(folder, source));
    }

    /**
     * Returns the mistake for a page that was not found in {@code folder}, suggesting a similar name if there is one.
     */
    public Mistake missingPage(Path folder, PageName page) {
        String name = page.name();
        if (project.resolve(folder, name + ".html").isEmpty()) {
            return Mistake.of(Rule.BAD_VALUE, "the page " + Phrases.quote(name) + " lies outside the project");
        }
        Optional<String> suggestion = project.pageExtensions().stream()
                .flatMap(extension -> project
                        .resolve(folder, name.endsWith(extension) ? name : name + extension)
                        .flatMap(source -> project.listings().nearest(folder, source))
                        .map(source -> PathText.relative(folder, source))
                        .filter(source -> source.endsWith(extension))
                        .map(source -> source.substring(0, source.length() - extension.length()))
                        .stream())
                .findFirst()
                .map(found -> (page.isRooted() ? "/" : "") + found + page.fragment());
        return Mistake.of(
                        Rule.MISSING_FILE,
                        "there is no page " + Phrases.quote(name) + " in " + project.describe(folder))
                .withSuggestion(suggestion)
                .withFallbackAdvice("give the document's path relative to this one, without its file extension");
    }
}
