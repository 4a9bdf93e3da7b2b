package org.cmdlink.internal.site.docusaurus;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cmdlink.internal.check.LinkContext;
import org.cmdlink.internal.check.PageLink;
import org.cmdlink.internal.check.PageName;
import org.cmdlink.internal.check.PageResolver;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.mdx.MdxMarkup;
import org.cmdlink.internal.site.GeneratorHook;
import org.cmdlink.internal.site.RewriteOutput;
import org.cmdlink.internal.site.Site;
import org.cmdlink.internal.site.SiteFiles;
import org.cmdlink.internal.site.SitePageResolver;
import org.cmdlink.internal.text.PathText;

/**
 * A Docusaurus 3.10 site, whose Markdown files are all parsed as MDX. Links to pages are written as relative file
 * paths, such as {@code ./intro.md}, which Docusaurus turns into URLs.
 *
 * @param folder the folder that contains the configuration
 * @param contentFolders the folders that contain documents, such as {@code docs} and {@code blog}, which may be outside
 *     {@code folder}
 */
record DocusaurusSite(Path folder, List<Path> contentFolders, GeneratorHook hook, SiteFiles files) implements Site {
    @Override
    public boolean contains(Path file) {
        return contentFolderOf(file).isPresent() || file.startsWith(folder.resolve("static"));
    }

    @Override
    public Optional<Markup> markupOf(Path file) {
        return isMarkdown(file) ? Optional.of(new MdxMarkup()) : files.staticFileMarkup(file, hook);
    }

    @Override
    public PageResolver pageResolver() {
        return new SitePageResolver(files.project(), List.of(".md", ".mdx")) {
            @Override
            protected Path siteRoot(LinkContext context) {
                return contentFolderOf(context.page()).orElse(folder);
            }

            /** Excludes files and folders whose name starts with {@code _}, which exist only to be imported. */
            @Override
            protected boolean isPage(Path source) {
                return isMarkdown(source)
                        && !("/" + PathText.relative(contentFolderOf(source).orElseThrow(), source)).contains("/_");
            }

            /** Links only within one content folder, because each Docusaurus plugin resolves only its own files. */
            @Override
            protected Optional<PageLink> linkTo(Path source, PageName page, LinkContext context) {
                String path = PathText.relative(requireNonNull(context.file().getParent()), source);
                return Optional.of(
                        contentFolderOf(source).equals(contentFolderOf(context.page()))
                                ? PageLink.ofCrossReference(page.toUrl(path.startsWith("../") ? path : "./" + path))
                                : PageLink.NONE);
            }
        };
    }

    @Override
    public void addToOutput(RewriteOutput output) {
        output.add(hook, this);
    }

    private boolean isMarkdown(Path file) {
        return contentFolderOf(file).isPresent() && PathText.name(file).matches("(?i).*\\.mdx?");
    }

    private Optional<Path> contentFolderOf(Path file) {
        return contentFolders.stream().filter(file::startsWith).findFirst();
    }
}
