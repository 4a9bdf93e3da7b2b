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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.markup.html.HtmlLinks;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.HtmlText;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Resources;
import org.cmdlink.internal.text.Source;

/** Renders a Markdown document as a complete HTML page, with its command links rewritten. */
public final class MarkdownPage {

    private MarkdownPage() {}

    /**
     * Returns the HTML page for a document.
     *
     * @param edits the edits that rewrite the links, from the replacers of {@link MarkdownMarkup#FOR_HTML}
     * @param head extra HTML for the page's {@code <head>}
     * @param furtherExtensions the other file extensions of Markdown, whose files become pages too
     */
    public static String render(Source source, Collection<Edit> edits, String head, List<String> furtherExtensions) {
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
        // Blank lines replace the front matter, so that the edits' offsets stay valid.
        int bodyStart = FrontMatter.end(source.text());
        Document document = FlexmarkParsers.parse(
                FlexmarkParsers.builder(options).extensions(extensions).build(),
                "\n".repeat(bodyStart) + source.text().substring(bodyStart));
        String html =
                HtmlRenderer.builder(options).extensions(extensions).build().render(document);

        Node heading = document.getFirstChildAny(Heading.class);
        String title =
                heading == null ? PathText.name(source.path()) : new TextCollectingVisitor().collectAndGetText(heading);
        return HtmlText.pageStart(
                        title, head + "<style>\n" + Resources.readText(MarkdownPage.class, "page.css") + "</style>\n")
                + redirectMarkdownLinks(source.withText(html), furtherExtensions)
                + HtmlText.PAGE_END;
    }

    /**
     * Changes links such as {@code guide.md} to {@code guide.html}. It works on the rendered page, so that it also
     * covers links in raw HTML.
     */
    private static String redirectMarkdownLinks(Source page, List<String> furtherExtensions) {
        // The extension ends the path, as in guide.md#steps, and the URL is relative.
        Pattern extension = Pattern.compile(extensionPattern(furtherExtensions) + "(?=[?#]|\\s*+$)");
        Pattern markdownUrl = Pattern.compile("^(?!//)[^:?#]*" + extension.pattern());
        ScanResult scanResult = new ScanResult();
        HtmlLinks.read(MappedText.of(page), href -> markdownUrl.matcher(href).find(), scanResult);
        return Edit.apply(
                page.text(),
                scanResult.occurrences().stream()
                        .map(link ->
                                ((RawLink.Destination) link.rawLink()).url().span())
                        .map(href ->
                                href.replaceWith(extension.matcher(href.text()).replaceFirst(".html")))
                        .toList());
    }

    /** Returns a regular expression for the file extensions of Markdown, with their dot. */
    public static String extensionPattern(List<String> furtherExtensions) {
        return Stream.concat(furtherExtensions.stream(), Stream.of(".md", ".markdown", ".mdx"))
                .map(Pattern::quote)
                .collect(Collectors.joining("|", "(?i:", ")"));
    }
}
