package org.cmdlink.internal.site;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.internal.markup.Blanks;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.ReadContext;
import org.cmdlink.internal.markup.Scan;
import org.cmdlink.internal.markup.html.HtmlLinks;
import org.cmdlink.internal.markup.markdown.Blocks;
import org.cmdlink.internal.markup.markdown.Dialect;
import org.cmdlink.internal.markup.markdown.FrontMatter;
import org.cmdlink.internal.markup.markdown.MarkdownMarkup;
import org.cmdlink.internal.markup.markdown.Prose;
import org.cmdlink.internal.text.Excerpt;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.Span;

/**
 * Markdown that a template engine reads first. What the engine fills in becomes a blank.
 *
 * @param syntax the engine's constructs. The group {@code hidden} is one that never reaches the Markdown as text, and
 *     {@code literal} the content of one that the engine leaves alone.
 */
public record Templated(Pattern syntax, Blocks blocks, Dialect dialect) implements Markup {
    @Override
    public Scan read(Source source, ReadContext context) {
        Scan scan = new Scan();
        if (MarkdownMarkup.mayHoldLinks(source.text(), context.interest())) {
            Prose prose = new Prose();
            blocks.read(filled(FrontMatter.body(source), syntax), prose, fence -> {});
            prose.addTo(scan, context.interest(), dialect);
        }
        return scan;
    }

    /** HTML that the same engine reads first. */
    public static Markup html(Pattern syntax) {
        return (source, context) -> {
            Scan scan = new Scan();
            HtmlLinks.read(filled(Excerpt.of(source), syntax), context.interest(), scan);
            scan.addAnchors(() -> HtmlLinks.ids(source.text()));
            return scan;
        };
    }

    /** Some text as the engine passes it on. */
    public static Excerpt filled(Excerpt text, Pattern syntax) {
        Excerpt.Builder filled = Excerpt.builder(text.source());
        int copied = 0;
        for (Matcher construct = syntax.matcher(text.text()); construct.find(); copied = construct.end()) {
            filled.append(text, copied, construct.start());
            Span span = text.span(construct.start(), construct.end());
            if (construct.start("literal") >= 0) {
                filled.append(text, construct.start("literal"), construct.end("literal"));
            } else if (construct.start("hidden") < 0) {
                filled.put(Blanks.of(span), span.start(), span.end());
            }
        }
        return filled.append(text, copied, text.text().length()).buildAt(text.start(0));
    }
}
