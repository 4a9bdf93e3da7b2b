package org.cmdlink.internal.site.hugo;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cmdlink.internal.check.LinkContext;
import org.cmdlink.internal.check.PageLink;
import org.cmdlink.internal.check.PageName;
import org.cmdlink.internal.check.PageResolver;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.link.OutputLink;
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.html.HtmlMarkup;
import org.cmdlink.internal.markup.markdown.MarkdownDialect;
import org.cmdlink.internal.markup.markdown.MarkdownMarkup;
import org.cmdlink.internal.site.FolderPageResolver;
import org.cmdlink.internal.site.Site;
import org.cmdlink.internal.site.SiteFiles;
import org.cmdlink.internal.site.TemplatedMarkdown;
import org.cmdlink.internal.text.PathText;

/**
 * Hugo's content folder.
 *
 * @param unsafe whether raw HTML and scripts' addresses reach the page
 */
record HugoSite(Path folder, boolean unsafe, SiteFiles files) implements Site, MarkdownDialect {
    private static final Pattern SHORTCODES = Pattern.compile(
            "(?s)(?<hidden>\\{\\{[<%]\\s*+(highlight|comment)(?![\\w/-]).*?(?:\\{\\{[<%]\\s*+/\\s*+\\2\\s*+[>%]}}|\\z))"
                    + "|\\{\\{[<%]/\\*(?<literal>.*?)(?:\\*/[>%]}}|\\z)|\\{\\{[<%].*?(?:[>%]}}|\\z)");

    @Override
    public Optional<Markup> markupOf(Path file) {
        return files.stock()
                .apply(file)
                .map(markup -> markup instanceof MarkdownMarkup
                        ? new TemplatedMarkdown(SHORTCODES, TemplatedMarkdown.WITH_DEFINITION_LISTS, this)
                        : markup instanceof HtmlMarkup ? TemplatedMarkdown.html(SHORTCODES) : markup);
    }

    @Override
    public PageResolver pages() {
        return new FolderPageResolver(folder, files.project(), List.of(".md", ".markdown")) {

            @Override
            protected Optional<PageLink> link(Path source, PageName page, LinkContext around) {
                return Optional.of(PageLink.by("{{< relref "
                        + Json.quote("/" + PathText.relative(folder, source) + page.fragment()) + " >}}"));
            }
        };
    }

    @Override
    public boolean isCopiedWhole() {
        return true;
    }

    @Override
    public boolean prefersTags(OutputLink anchor) {
        return unsafe && !anchor.isPlain();
    }

    @Override
    public Optional<String> destination(OutputLink anchor) {
        return Optional.of(anchor.href()).filter(unused -> unsafe || !anchor.isScript());
    }

    @Override
    public String openingTag(OutputLink anchor) throws UnwritableException {
        if (!unsafe) {
            throw new UnwritableException(
                    "it needs an HTML tag, which Hugo drops; set markup.goldmark.renderer.unsafe");
        }
        return anchor.openingTag();
    }
}
