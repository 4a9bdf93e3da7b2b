package org.cmdlink.internal.site;

import java.util.List;
import java.util.regex.Pattern;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.ReadContext;
import org.cmdlink.internal.markup.Scan;
import org.cmdlink.internal.markup.html.HtmlLinks;
import org.cmdlink.internal.markup.markdown.Blocks;
import org.cmdlink.internal.markup.markdown.DefinitionLists;
import org.cmdlink.internal.markup.markdown.Dialect;
import org.cmdlink.internal.markup.markdown.FrontMatter;
import org.cmdlink.internal.markup.markdown.MarkdownMarkup;
import org.cmdlink.internal.markup.markdown.Prose;
import org.cmdlink.internal.text.Blanks;
import org.cmdlink.internal.text.Excerpt;
import org.cmdlink.internal.text.Source;

/**
 * Markdown that a template engine reads first. What the engine fills in becomes a blank.
 *
 * @param syntax the engine's constructs, as {@link Blanks#filled} takes them
 */
public record Templated(Pattern syntax, Blocks blocks, Dialect dialect) implements Markup {
    /** Jinja and Liquid share all but their comments. */
    public static final String JINJA_TAGS =
            "\\{%-?\\s*+raw\\s*+-?%}(?<literal>.*?)(?:\\{%-?\\s*+endraw\\s*+-?%}|\\z)|\\{\\{.*?(?:}}|\\z)|\\{%.*?(?:%}|\\z)";

    public static final Blocks WITH_DEFINITION_LISTS = new Blocks(List.of(new DefinitionLists()));

    @Override
    public Scan read(Source source, ReadContext context) {
        Scan scan = new Scan();
        if (MarkdownMarkup.mayHoldLinks(source.text(), context.interest())) {
            Prose prose = new Prose();
            blocks.read(Blanks.filled(FrontMatter.body(source), syntax), prose, fence -> {});
            prose.addTo(scan, context.interest(), dialect);
        }
        return scan;
    }

    /** HTML that the same engine reads first. */
    public static Markup html(Pattern syntax) {
        return (source, context) -> {
            Scan scan = new Scan();
            HtmlLinks.read(Blanks.filled(Excerpt.of(source), syntax), context.interest(), scan);
            scan.addAnchors(() -> HtmlLinks.ids(source.text()));
            return scan;
        };
    }
}
