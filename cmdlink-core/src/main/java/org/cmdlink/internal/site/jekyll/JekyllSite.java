package org.cmdlink.internal.site.jekyll;

import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cmdlink.internal.check.PageLink;
import org.cmdlink.internal.check.PageName;
import org.cmdlink.internal.check.Pages;
import org.cmdlink.internal.check.Surroundings;
import org.cmdlink.internal.link.Slot;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.html.HtmlMarkup;
import org.cmdlink.internal.markup.markdown.Dialect;
import org.cmdlink.internal.markup.markdown.MarkdownMarkup;
import org.cmdlink.internal.site.FolderPages;
import org.cmdlink.internal.site.Site;
import org.cmdlink.internal.site.SiteFiles;
import org.cmdlink.internal.site.Templated;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Source;

/** The folder of a {@code _config.yml}. */
record JekyllSite(Path folder, SiteFiles files) implements Site {
    private static final Pattern LIQUID =
            Pattern.compile("(?s)(?<hidden>\\{%-?\\s*+(highlight|comment)\\b.*?(?:\\{%-?\\s*+end\\2\\s*+-?%}|\\z))"
                    + "|" + Templated.JINJA_TAGS);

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
                ? Templated.html(LIQUID)
                : new Templated(LIQUID, Templated.WITH_DEFINITION_LISTS, Dialect.COMMON_MARK);
    }

    /** Here a link can't be a cross-reference, so its slot only takes anchors. */
    private static Markup withoutLiquid(Markup stock) {
        return stock.adapting(link -> link.slot() == Slot.KEEP
                ? link
                : link.withSlot(anchor -> link.slot().fill(anchor)));
    }

    @Override
    public boolean isCopiedWhole() {
        return true;
    }

    @Override
    public Pages pages() {
        return new FolderPages(folder, files.project(), files.project().pageExtensions()) {

            @Override
            protected Optional<PageLink> link(Path source, PageName page, Surroundings around) {
                return Optional.of(new PageLink(
                        Optional.of(page.after(stemFrom(around.pageFolder(), source) + ".html")),
                        Optional.of("{% link " + PathText.relative(folder, source) + " %}" + page.after(""))));
            }
        };
    }
}
