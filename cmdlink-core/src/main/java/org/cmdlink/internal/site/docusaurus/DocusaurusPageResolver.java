package org.cmdlink.internal.site.docusaurus;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cmdlink.internal.check.BoundArgument;
import org.cmdlink.internal.check.LinkContext;
import org.cmdlink.internal.check.PageLink;
import org.cmdlink.internal.check.PageName;
import org.cmdlink.internal.check.ProjectFiles;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.site.SitePageResolver;
import org.cmdlink.internal.text.PathText;

/**
 * Resolves page names in a Docusaurus site, and links to pages by their file paths. Docusaurus builds every original page in
 * every language, so a name is looked up among the originals, even if it is written in a translation.
 */
final class DocusaurusPageResolver extends SitePageResolver {
    private final ContentRoots roots;

    DocusaurusPageResolver(ContentRoots roots, ProjectFiles project) {
        super(project, List.of(".md", ".mdx"));
        this.roots = roots;
    }

    @Override
    public BoundArgument check(BoundArgument argument, Path root, LinkContext context, List<Mistake> mistakes) {
        LinkContext inOriginal = new LinkContext(
                context.source(),
                roots.originalOf(context.file()),
                roots.originalOf(context.page()),
                context.elementIds(),
                context.project(),
                this);
        return super.check(argument, root, inOriginal, mistakes);
    }

    @Override
    protected Path siteRoot(LinkContext context) {
        return roots.originalRootOf(context.page()).orElse(roots.site());
    }

    /** Excludes files and folders whose name starts with {@code _}, which exist only to be imported. */
    @Override
    protected boolean isPage(Path source) {
        return roots.rootOf(source)
                .filter(root -> !("/" + PathText.relative(root, source)).contains("/_"))
                .isPresent();
    }

    /**
     * Links only within one root, because each plugin resolves only its own files. In a translated site the link starts from
     * that root, as {@code /a.md} does, since {@code ./a.md} fails if just one of the two pages is translated.
     */
    @Override
    protected Optional<PageLink> linkTo(Path source, PageName page, LinkContext context) {
        Path root = siteRoot(context);
        if (!roots.rootOf(source).equals(Optional.of(root))) {
            return Optional.of(PageLink.NONE);
        } else if (roots.hasTranslations()) {
            return Optional.of(PageLink.ofCrossReference(page.toUrl("/" + PathText.relative(root, source))));
        }
        String path = PathText.relative(requireNonNull(context.file().getParent()), source);
        return Optional.of(PageLink.ofCrossReference(page.toUrl(path.startsWith("../") ? path : "./" + path)));
    }
}
