package org.cmdlink.internal.site;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.cmdlink.Rule;
import org.cmdlink.internal.check.BoundArgument;
import org.cmdlink.internal.check.LinkContext;
import org.cmdlink.internal.check.PageLink;
import org.cmdlink.internal.check.PageName;
import org.cmdlink.internal.check.PageResolver;
import org.cmdlink.internal.check.PlainPageResolver;
import org.cmdlink.internal.check.ProjectFiles;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Phrases;

/**
 * Resolves a value of type {@code page}, such as {@code guide/steps#intro}, for a link in a site. It searches the
 * site's pages first. It then falls back to the rules of {@link PlainPageResolver}, so that a page that would be found
 * without the site is still found.
 */
public abstract class SitePageResolver implements PageResolver {
    private final PlainPageResolver plainResolver;
    private final List<String> fileExtensions;

    /** Creates a resolver for a site whose pages come from files with the given extensions, such as {@code .md}. */
    protected SitePageResolver(ProjectFiles project, List<String> fileExtensions) {
        plainResolver = new PlainPageResolver(project);
        this.fileExtensions = fileExtensions;
    }

    /** Returns the folder against which a page name that starts with {@code /} is resolved. */
    protected abstract Path siteRoot(LinkContext context);

    /** Returns whether the generator publishes the file as a page. */
    protected abstract boolean isPage(Path source);

    /**
     * Returns how to link to the page made from {@code source}. An empty result selects the default, which is the
     * relative path to the source with the extension {@code .html}.
     */
    protected abstract Optional<PageLink> linkTo(Path source, PageName page, LinkContext context);

    /**
     * Returns the folders whose pages end up in the same output folder as those of {@code folder}, including itself.
     */
    protected Stream<Path> mergedFolders(Path folder) {
        return Stream.of(folder);
    }

    /** Returns the files that a page name may stand for, if it is written in a folder. */
    protected Stream<Path> findPages(Path folder, String name) {
        return mergedFolders(folder).flatMap(merged -> plainResolver.findSources(merged, name, fileExtensions));
    }

    @Override
    public BoundArgument check(BoundArgument argument, Path root, LinkContext context, List<Mistake> mistakes) {
        PageName page = PageName.of(argument);
        List<Path> folders = page.isRooted() ? List.of(siteRoot(context), root) : page.searchFolders(root, context);
        return page.isFragmentOnly()
                ? plainResolver.check(argument, root, context, mistakes)
                : check(argument, page, folders, context, mistakes);
    }

    @Override
    public final Path folderForRootedNames(Path root, LinkContext context) {
        return siteRoot(context);
    }

    /**
     * Searches the folders for the page, and returns the argument with the page's URL. Adds a mistake if the file is
     * missing, or if it is below the site's root but the generator does not publish it.
     */
    protected final BoundArgument check(
            BoundArgument argument, PageName page, List<Path> folders, LinkContext context, List<Mistake> mistakes) {
        Optional<Path> source = folders.stream()
                .flatMap(folder -> findPages(folder, page.name()))
                .filter(this::isPage)
                .findFirst();
        Optional<Path> anyFile = source.or(() -> findSources(
                        folders.stream(), page, plainResolver.project().pageExtensions())
                .findFirst());
        if (anyFile.isEmpty()) {
            Mistake missing = plainResolver.missingPage(folders.get(0), page);
            Optional<String> suggestion = mergedFolders(folders.get(0))
                    .flatMap(folder -> Stream.ofNullable(
                            plainResolver.missingPage(folder, page).suggestion()))
                    .findFirst();
            mistakes.add(missing.suggestion() == null ? missing.withSuggestion(suggestion) : missing);
            return argument;
        }
        BoundArgument resolved = argument.withResolvedPath(
                relativeStem(context.pageFolder(), anyFile.get()) + ".html" + page.fragment());
        if (source.isPresent()) {
            return linkTo(source.get(), page, context)
                    .map(resolved::withSiteLink)
                    .orElse(resolved);
        } else if (PathText.name(anyFile.get()).matches("(?i).*\\.x?html?")) {
            return resolved;
        } else if (anyFile.get().startsWith(siteRoot(context))) {
            mistakes.add(Mistake.of(
                            Rule.MISSING_FILE,
                            "the site's generator does not build a page from " + Phrases.quote(page.name()))
                    .withAdvice("link to another page, or include this one in the site's configuration"));
        }
        return resolved.withSiteLink(PageLink.NONE);
    }

    /** Returns a document's file name without its extension. */
    protected final String stem(Path source) {
        String name = PathText.name(source);
        return Stream.concat(fileExtensions.stream(), plainResolver.project().pageExtensions().stream())
                .filter(name.toLowerCase(Locale.ROOT)::endsWith)
                .findFirst()
                .map(extension -> name.substring(0, name.length() - extension.length()))
                .orElse(name);
    }

    /** Returns the path from a folder to a document, without the extension, such as {@code ../guide/steps}. */
    protected final String relativeStem(Path folder, Path source) {
        String path = PathText.relative(folder, source);
        return path.substring(0, path.lastIndexOf('/') + 1) + stem(source);
    }

    private Stream<Path> findSources(Stream<Path> folders, PageName page, List<String> extensions) {
        return folders.flatMap(folder -> plainResolver.findSources(folder, page.name(), extensions));
    }
}
