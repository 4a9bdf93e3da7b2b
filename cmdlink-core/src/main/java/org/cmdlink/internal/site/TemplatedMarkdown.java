package org.cmdlink.internal.site;

import java.util.List;
import java.util.regex.Pattern;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.ReadContext;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.markup.html.HtmlLinks;
import org.cmdlink.internal.markup.markdown.DefinitionLists;
import org.cmdlink.internal.markup.markdown.FrontMatter;
import org.cmdlink.internal.markup.markdown.MarkdownBlockReader;
import org.cmdlink.internal.markup.markdown.MarkdownDialect;
import org.cmdlink.internal.markup.markdown.MarkdownMarkup;
import org.cmdlink.internal.markup.markdown.ProseBlocks;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.Placeholders;
import org.cmdlink.internal.text.Source;

/**
 * Markdown that a template engine reads first. What the engine fills in becomes a blank.
 *
 * @param syntax the engine's constructs, as {@link Placeholders#maskTemplate} takes them
 */
public record TemplatedMarkdown(Pattern syntax, MarkdownBlockReader blocks, MarkdownDialect dialect) implements Markup {
    /** Jinja and Liquid share all but their comments. */
    public static final String JINJA_TAGS =
            "\\{%-?\\s*+raw\\s*+-?%}(?<literal>.*?)(?:\\{%-?\\s*+endraw\\s*+-?%}|\\z)|\\{\\{.*?(?:}}|\\z)|\\{%.*?(?:%}|\\z)";

    public static final MarkdownBlockReader WITH_DEFINITION_LISTS =
            new MarkdownBlockReader(List.of(new DefinitionLists()));

    @Override
    public ScanResult read(Source source, ReadContext context) {
        ScanResult scan = new ScanResult();
        if (MarkdownMarkup.mayHoldLinks(source.text(), context.linkFilter())) {
            ProseBlocks prose = new ProseBlocks();
            blocks.read(Placeholders.maskTemplate(FrontMatter.body(source), syntax), prose, fence -> {});
            prose.addTo(scan, context.linkFilter(), dialect);
        }
        return scan;
    }

    /** HTML that the same engine reads first. */
    public static Markup html(Pattern syntax) {
        return (source, context) -> {
            ScanResult scan = new ScanResult();
            HtmlLinks.read(Placeholders.maskTemplate(MappedText.of(source), syntax), context.linkFilter(), scan);
            scan.addElementIds(() -> HtmlLinks.ids(source.text()));
            return scan;
        };
    }
}
