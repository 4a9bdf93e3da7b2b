package org.cmdlink.internal.site.hugo;

import java.nio.file.Path;
import java.util.Comparator;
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
import org.cmdlink.internal.site.Site;
import org.cmdlink.internal.site.SiteFiles;
import org.cmdlink.internal.site.SitePageResolver;
import org.cmdlink.internal.site.TemplatedMarkdown;
import org.cmdlink.internal.text.PathText;

/**
 * The content of a Hugo 0.111 site. Shortcodes are replaced with placeholders before a document is parsed, and
 * links to pages use the {@code relref} shortcode. The shortcode delimiters mirror Hugo's
 * {@code pagelexer_shortcode.go}.
 *
 * @param folders the content folders, of which each language may have its own
 * @param unsafe whether {@code markup.goldmark.renderer.unsafe} is set, without which Hugo drops raw HTML and
 *     {@code javascript:} URLs
 */
record HugoSite(List<Path> folders, List<Path> outputFolders, boolean unsafe, SiteFiles files)
        implements Site, MarkdownDialect {
    // Matches a shortcode, {{< name >}} or {{% name %}}. The group "hidden" is a whole highlight or comment block. The
    // group "literal" is the inside of an escaped shortcode, {{</* name */>}}, which Hugo shows as text.
    private static final Pattern SHORTCODES = Pattern.compile(
            "(?s)(?<hidden>\\{\\{[<%]\\s*+(highlight|comment)(?![\\w/-]).*?(?:\\{\\{[<%]\\s*+/\\s*+\\2\\s*+[>%]}}|\\z))"
                    + "|\\{\\{[<%]/\\*(?<literal>.*?)(?:\\*/[>%]}}|\\z)|\\{\\{[<%].*?(?:[>%]}}|\\z)");

    @Override
    public Path folder() {
        return folders.get(0);
    }

    @Override
    public List<Path> documentFolders() {
        return folders;
    }

    @Override
    public boolean contains(Path file) {
        return folders.stream().anyMatch(file::startsWith);
    }

    @Override
    public Optional<Markup> markupOf(Path file) {
        return files.defaultMarkup().apply(file).map(this::withShortcodes);
    }

    private Markup withShortcodes(Markup markup) {
        if (markup instanceof MarkdownMarkup) {
            return new TemplatedMarkdown(SHORTCODES, TemplatedMarkdown.WITH_DEFINITION_LISTS, this);
        }
        return markup instanceof HtmlMarkup ? TemplatedMarkdown.html(SHORTCODES) : markup;
    }

    @Override
    public PageResolver pageResolver() {
        return new SitePageResolver(files.project(), List.of(".md", ".markdown")) {
            @Override
            protected Path siteRoot(LinkContext context) {
                return folderOf(context.page());
            }

            @Override
            protected boolean isPage(Path source) {
                return contains(source);
            }

            @Override
            protected Optional<PageLink> linkTo(Path source, PageName page, LinkContext context) {
                // relref only looks in the language of its own page.
                return Optional.of(
                        folderOf(source).equals(siteRoot(context))
                                ? PageLink.ofCrossReference("{{< relref "
                                        + Json.quote(
                                                "/" + PathText.relative(folderOf(source), source) + page.fragment())
                                        + " >}}")
                                : PageLink.NONE);
            }
        };
    }

    private Path folderOf(Path file) {
        return folders.stream()
                .filter(file::startsWith)
                .max(Comparator.comparing(Path::getNameCount))
                .orElse(folder());
    }

    @Override
    public boolean needsFullCopy() {
        return true;
    }

    @Override
    public boolean prefersTags(OutputLink link) {
        return unsafe && !link.isPlain();
    }

    @Override
    public Optional<String> destination(OutputLink link) {
        return unsafe || !link.isScript() ? Optional.of(link.href()) : Optional.empty();
    }

    @Override
    public String openingTag(OutputLink link) throws UnwritableException {
        if (!unsafe) {
            throw new UnwritableException(
                    "it needs an HTML tag, which Hugo drops; set markup.goldmark.renderer.unsafe");
        }
        return link.openingTag();
    }
}
