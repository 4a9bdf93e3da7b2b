package org.cmdlink.internal.site;

import java.util.List;
import java.util.regex.Pattern;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.ReadContext;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.markup.html.HtmlLinks;
import org.cmdlink.internal.markup.markdown.DefinitionListFactory;
import org.cmdlink.internal.markup.markdown.FrontMatter;
import org.cmdlink.internal.markup.markdown.MarkdownBlockReader;
import org.cmdlink.internal.markup.markdown.MarkdownDialect;
import org.cmdlink.internal.markup.markdown.MarkdownMarkup;
import org.cmdlink.internal.markup.markdown.ProseBlocks;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.Placeholders;
import org.cmdlink.internal.text.Source;

/**
 * Parses Markdown that a template engine processes first. An expression such as <code>{{ site.view }}</code> is
 * replaced with a placeholder before the Markdown is parsed.
 *
 * @param syntax matches the engine's constructs, with the groups that {@link Placeholders#maskTemplate} expects
 */
public record TemplatedMarkdown(Pattern syntax, MarkdownBlockReader blocks, MarkdownDialect dialect) implements Markup {
    /**
     * Matches the syntax that Jinja and Liquid share, which excludes comments: <code>{{ value }}</code>,
     * <code>{% tag %}</code> and <code>{% raw %}text{% endraw %}</code>. The group {@code literal} is the text of a raw
     * block.
     */
    public static final String JINJA_TAGS =
            "\\{%-?\\s*+raw\\s*+-?%}(?<literal>.*?)(?:\\{%-?\\s*+endraw\\s*+-?%}|\\z)|\\{\\{.*?(?:}}|\\z)|\\{%.*?(?:%}|\\z)";

    /** Matches Jinja's syntax, with its comments. */
    public static final Pattern JINJA = Pattern.compile("(?s)(?<hidden>\\{#.*?(?:#}|\\z))|" + JINJA_TAGS);

    public static final MarkdownBlockReader WITH_DEFINITION_LISTS =
            new MarkdownBlockReader(List.of(new DefinitionListFactory()));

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

    /** Returns a markup for HTML that a template engine with the given syntax processes first. */
    public static Markup html(Pattern syntax) {
        return (source, context) -> {
            ScanResult scan = new ScanResult();
            HtmlLinks.read(Placeholders.maskTemplate(MappedText.of(source), syntax), context.linkFilter(), scan);
            scan.addElementIds(() -> HtmlLinks.elementIds(source.text()));
            return scan;
        };
    }
}
