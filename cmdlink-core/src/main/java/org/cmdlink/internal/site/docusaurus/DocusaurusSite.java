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

/** The folder of a configuration, and those that hold its documents. */
record DocusaurusSite(Path folder, List<Path> content, GeneratorHook hook, SiteFiles files) implements Site {
    @Override
    public boolean holds(Path file) {
        return contentOf(file).isPresent() || file.startsWith(folder.resolve("static"));
    }

    @Override
    public Optional<Markup> markupOf(Path file) {
        return isMarkdown(file) ? Optional.of(new MdxMarkup()) : files.unchanged(file, hook);
    }

    @Override
    public PageResolver pages() {
        return new SitePageResolver(files.project(), List.of(".md", ".mdx")) {
            @Override
            protected Path root(LinkContext around) {
                return contentOf(around.page()).orElse(folder);
            }

            /** What starts with an underscore is only there to be imported. */
            @Override
            protected boolean isPage(Path source) {
                return isMarkdown(source)
                        && !("/" + PathText.relative(contentOf(source).orElseThrow(), source)).contains("/_");
            }

            /** Each plugin resolves only the names of its own files. */
            @Override
            protected Optional<PageLink> link(Path source, PageName page, LinkContext around) {
                String path = PathText.relative(requireNonNull(around.file().getParent()), source);
                return Optional.of(
                        contentOf(source).equals(contentOf(around.page()))
                                ? PageLink.by(page.after(path.startsWith("../") ? path : "./" + path))
                                : PageLink.NONE);
            }
        };
    }

    @Override
    public void publish(RewriteOutput output) {
        output.add(hook, this);
    }

    private boolean isMarkdown(Path file) {
        return contentOf(file).isPresent() && PathText.name(file).matches("(?i).*\\.mdx?");
    }

    private Optional<Path> contentOf(Path file) {
        return content.stream().filter(file::startsWith).findFirst();
    }
}
