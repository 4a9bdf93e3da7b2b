package org.cmdlink.internal.markup.markdown;

import com.vladsch.flexmark.ast.Heading;
import com.vladsch.flexmark.ext.attributes.AttributesExtension;
import com.vladsch.flexmark.ext.footnotes.FootnoteExtension;
import com.vladsch.flexmark.ext.tables.TablesExtension;
import com.vladsch.flexmark.html.HtmlRenderer;
import com.vladsch.flexmark.util.ast.Document;
import com.vladsch.flexmark.util.ast.Node;
import com.vladsch.flexmark.util.ast.TextCollectingVisitor;
import com.vladsch.flexmark.util.data.MutableDataSet;
import com.vladsch.flexmark.util.misc.Extension;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.markup.html.HtmlLinks;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.HtmlText;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Resources;
import org.cmdlink.internal.text.Source;

/** Renders Markdown as a whole web page. */
public final class MarkdownPage {
    private static final Pattern ENDING = Pattern.compile("(?i)\\.(?:md|markdown|mdx)(?=[?#]|\\s*+$)");

    /** A relative link to a Markdown file, whose page will stand in its place. */
    private static final Pattern TO_MARKDOWN = Pattern.compile("^(?!//)[^:?#]*" + ENDING.pattern());

    private MarkdownPage() {}

    /**
     * Renders a document.
     *
     * @param edits those of {@link MarkdownMarkup#FOR_HTML}
     * @param head further HTML for the page's head
     */
    public static String render(Source source, Collection<Edit> edits, String head) {
        List<Extension> extensions = List.of(
                TablesExtension.create(),
                AttributesExtension.create(),
                FootnoteExtension.create(),
                new RewritingExtension(document -> edits));
        MutableDataSet options = new MutableDataSet()
                .set(TablesExtension.MIN_SEPARATOR_DASHES, 1)
                .set(TablesExtension.COLUMN_SPANS, false)
                .set(TablesExtension.DISCARD_EXTRA_COLUMNS, true)
                .set(TablesExtension.APPEND_MISSING_COLUMNS, true)
                .set(HtmlRenderer.RENDER_HEADER_ID, true)
                .set(HtmlRenderer.HEADER_ID_GENERATOR_TO_DASH_CHARS, " ")
                .set(HtmlRenderer.HEADER_ID_GENERATOR_NON_DASH_CHARS, "_-")
                .set(HtmlRenderer.SUPPRESSED_LINKS, "");
        // Blank lines take the front matter's place, so that the edits' offsets hold.
        int body = FrontMatter.end(source.text());
        Document document = CommonMark.parse(
                CommonMark.parser(options).extensions(extensions).build(),
                "\n".repeat(body) + source.text().substring(body));
        String html =
                HtmlRenderer.builder(options).extensions(extensions).build().render(document);

        Node heading = document.getFirstChildAny(Heading.class);
        String title =
                heading == null ? PathText.name(source.path()) : new TextCollectingVisitor().collectAndGetText(heading);
        return HtmlText.pageStart(
                        title, head + "<style>\n" + Resources.text(MarkdownPage.class, "page.css") + "</style>\n")
                + withLinksToPages(source.withText(html))
                + HtmlText.PAGE_END;
    }

    /** Goes by the rendered page, so that raw HTML counts as Markdown's own links do. */
    private static String withLinksToPages(Source page) {
        ScanResult scan = new ScanResult();
        HtmlLinks.read(MappedText.of(page), href -> TO_MARKDOWN.matcher(href).find(), scan);
        return Edit.apply(
                page.text(),
                scan.occurrences().stream()
                        .map(link ->
                                ((RawLink.Destination) link.rawLink()).url().span())
                        .map(href ->
                                href.replaceWith(ENDING.matcher(href.text()).replaceFirst(".html")))
                        .toList());
    }
}
