package org.cmdlink.internal.site.jekyll;

import java.nio.file.Path;
import java.util.List;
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

/**
 * A Jekyll 4.3 site. In layouts, includes and files with front matter, Liquid tags are replaced with placeholders
 * before parsing, and links to pages use the tag <code>{% link page.md %}</code> ({@code Jekyll::Tags::Link}).
 *
 * @param folder the folder that contains the {@code _config.yml}
 */
record JekyllSite(Path folder, List<Path> outputFolders, SiteFiles files) implements Site {
    /**
     * Matches Liquid syntax. The group {@code hidden} is a whole {@code highlight} or {@code comment} block, such as
     * <code>{% comment %}text{% endcomment %}</code>.
     */
    private static final Pattern LIQUID =
            Pattern.compile("(?s)(?<hidden>\\{%-?\\s*+(highlight|comment)\\b.*?(?:\\{%-?\\s*+end\\2\\s*+-?%}|\\z))"
                    + "|" + TemplatedMarkdown.JINJA_TAGS);

    @Override
    public Optional<Markup> markupOf(Path file) {
        return files.defaultMarkup().apply(file).map(this::withOptionalLiquid);
    }

    /** Returns a markup that decides from each file's content and folder whether Liquid processes it. */
    private Markup withOptionalLiquid(Markup markup) {
        if (markup instanceof MarkdownMarkup || markup instanceof HtmlMarkup) {
            return (source, context) ->
                    (hasLiquid(source) ? withLiquid(markup) : withoutLiquid(markup)).read(source, context);
        }
        return markup;
    }

    private boolean hasLiquid(Source source) {
        return source.text().startsWith("---")
                || source.path().startsWith(folder.resolve("_includes"))
                || source.path().startsWith(folder.resolve("_layouts"));
    }

    private static Markup withLiquid(Markup markup) {
        return markup instanceof HtmlMarkup
                ? TemplatedMarkdown.html(LIQUID)
                : new TemplatedMarkdown(LIQUID, TemplatedMarkdown.WITH_DEFINITION_LISTS, MarkdownDialect.COMMON_MARK);
    }

    /**
     * Returns a markup whose links are rewritten to plain URLs, because the {@code link} tag needs Liquid. Wrapping a
     * replacer in a lambda resets {@link LinkReplacer#supportsCrossReferences} to false.
     */
    private static Markup withoutLiquid(Markup markup) {
        return markup.mapOccurrences(occurrence -> occurrence.replacer() == LinkReplacer.KEEP
                ? occurrence
                : occurrence.withReplacer(link -> occurrence.replacer().replace(link)));
    }

    @Override
    public boolean needsFullCopy() {
        return true;
    }

    @Override
    public PageResolver pageResolver() {
        return new FolderPageResolver(folder, files.project(), files.project().pageExtensions()) {

            @Override
            protected Optional<PageLink> linkTo(Path source, PageName page, LinkContext context) {
                return Optional.of(new PageLink(
                        Optional.of(page.toUrl(relativeStem(context.pageFolder(), source) + ".html")),
                        Optional.of("{% link " + PathText.relative(folder, source) + " %}" + page.toUrl(""))));
            }
        };
    }
}
