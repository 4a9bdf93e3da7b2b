package org.cmdlink.internal.site.jekyll;

import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cmdlink.internal.check.LinkContext;
import org.cmdlink.internal.check.PageLink;
import org.cmdlink.internal.check.PageName;
import org.cmdlink.internal.check.PageResolver;
import org.cmdlink.internal.link.LinkReplacer;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.html.HtmlMarkup;
import org.cmdlink.internal.markup.markdown.MarkdownDialect;
import org.cmdlink.internal.markup.markdown.MarkdownMarkup;
import org.cmdlink.internal.site.FolderPageResolver;
import org.cmdlink.internal.site.Site;
import org.cmdlink.internal.site.SiteFiles;
import org.cmdlink.internal.site.TemplatedMarkdown;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Source;

/** The folder of a {@code _config.yml}. */
record JekyllSite(Path folder, SiteFiles files) implements Site {
    private static final Pattern LIQUID =
            Pattern.compile("(?s)(?<hidden>\\{%-?\\s*+(highlight|comment)\\b.*?(?:\\{%-?\\s*+end\\2\\s*+-?%}|\\z))"
                    + "|" + TemplatedMarkdown.JINJA_TAGS);

    @Override
    public Optional<Markup> markupOf(Path file) {
        return files.stock()
                .apply(file)
                .map(stock -> stock instanceof MarkdownMarkup || stock instanceof HtmlMarkup
                        ? (source, context) ->
                                (hasLiquid(source) ? withLiquid(stock) : withoutLiquid(stock)).read(source, context)
                        : stock);
    }

    private boolean hasLiquid(Source source) {
        return source.text().startsWith("---")
                || source.path().startsWith(folder.resolve("_includes"))
                || source.path().startsWith(folder.resolve("_layouts"));
    }

    private static Markup withLiquid(Markup stock) {
        return stock instanceof HtmlMarkup
                ? TemplatedMarkdown.html(LIQUID)
                : new TemplatedMarkdown(LIQUID, TemplatedMarkdown.WITH_DEFINITION_LISTS, MarkdownDialect.COMMON_MARK);
    }

    /** Here a link can't be a cross-reference, so its slot only takes anchors. */
    private static Markup withoutLiquid(Markup stock) {
        return stock.adapting(link -> link.replacer() == LinkReplacer.KEEP
                ? link
                : link.withReplacer(anchor -> link.replacer().replace(anchor)));
    }

    @Override
    public boolean isCopiedWhole() {
        return true;
    }

    @Override
    public PageResolver pages() {
        return new FolderPageResolver(folder, files.project(), files.project().pageExtensions()) {

            @Override
            protected Optional<PageLink> link(Path source, PageName page, LinkContext around) {
                return Optional.of(new PageLink(
                        Optional.of(page.after(stemFrom(around.pageFolder(), source) + ".html")),
                        Optional.of("{% link " + PathText.relative(folder, source) + " %}" + page.after(""))));
            }
        };
    }
}
