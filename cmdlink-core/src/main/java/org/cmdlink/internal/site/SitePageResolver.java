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

/** Looks for a page in a site first, and then as outside one, so that no link which was sound there breaks. */
public abstract class SitePageResolver implements PageResolver {
    private final PlainPageResolver plain;
    private final List<String> endings;

    /** Takes the endings of the documents that become pages. */
    protected SitePageResolver(ProjectFiles project, List<String> endings) {
        plain = new PlainPageResolver(project);
        this.endings = endings;
    }

    /** What a name that starts with {@code /} starts from. */
    protected abstract Path root(LinkContext around);

    protected abstract boolean isPage(Path source);

    /** Empty if the page is an {@code .html} file in its source's place. */
    protected abstract Optional<PageLink> link(Path source, PageName page, LinkContext around);

    /** The folders that count as one. */
    protected Stream<Path> alike(Path folder) {
        return Stream.of(folder);
    }

    @Override
    public BoundArgument check(BoundArgument argument, Path root, LinkContext around, List<Mistake> mistakes) {
        PageName page = PageName.of(argument);
        List<Path> folders = page.isRooted() ? List.of(root(around), root) : page.folders(root, around);
        return page.isOwn()
                ? plain.check(argument, root, around, mistakes)
                : check(argument, page, folders, around, mistakes);
    }

    @Override
    public final Path top(Path root, LinkContext around) {
        return root(around);
    }

    protected final BoundArgument check(
            BoundArgument argument, PageName page, List<Path> folders, LinkContext around, List<Mistake> mistakes) {
        Optional<Path> source = sources(folders.stream().flatMap(this::alike), page, endings)
                .filter(this::isPage)
                .findFirst();
        Optional<Path> any =
                source.or(() -> sources(folders.stream(), page, plain.project().pageExtensions())
                        .findFirst());
        if (any.isEmpty()) {
            mistakes.add(plain.missing(folders.get(0), page));
            return argument;
        }
        BoundArgument placed = argument.at(stemFrom(around.pageFolder(), any.get()) + ".html" + page.fragment());
        if (source.isPresent()) {
            return link(source.get(), page, around).map(placed::linkedBy).orElse(placed);
        } else if (PathText.name(any.get()).matches("(?i).*\\.x?html?")) {
            return placed;
        } else if (any.get().startsWith(root(around))) {
            mistakes.add(
                    Mistake.of(Rule.MISSING_FILE, "the site's generator makes no page of " + Phrases.quote(page.name()))
                            .withAdvice("link to another page, or have the site's configuration take this one in"));
        }
        return placed.linkedBy(PageLink.NONE);
    }

    /** A document's name without its ending. */
    protected final String stem(Path source) {
        String name = PathText.name(source);
        return Stream.concat(endings.stream(), plain.project().pageExtensions().stream())
                .filter(name.toLowerCase(Locale.ROOT)::endsWith)
                .findFirst()
                .map(ending -> name.substring(0, name.length() - ending.length()))
                .orElse(name);
    }

    /** The same with its path from a folder. */
    protected final String stemFrom(Path folder, Path source) {
        String path = PathText.relative(folder, source);
        return path.substring(0, path.lastIndexOf('/') + 1) + stem(source);
    }

    private Stream<Path> sources(Stream<Path> folders, PageName page, List<String> tried) {
        return folders.flatMap(folder -> plain.sources(folder, page.name(), tried));
    }
}
