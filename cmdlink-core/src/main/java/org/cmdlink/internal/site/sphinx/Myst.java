package org.cmdlink.internal.site.sphinx;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cmdlink.internal.link.Anchor;
import org.cmdlink.internal.link.Interest;
import org.cmdlink.internal.markup.Includes;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.ReadContext;
import org.cmdlink.internal.markup.Scan;
import org.cmdlink.internal.markup.markdown.Blocks;
import org.cmdlink.internal.markup.markdown.DefinitionLists;
import org.cmdlink.internal.markup.markdown.Dialect;
import org.cmdlink.internal.markup.markdown.EarlyBlockFactory;
import org.cmdlink.internal.markup.markdown.FrontMatter;
import org.cmdlink.internal.markup.markdown.MarkdownMarkup;
import org.cmdlink.internal.markup.markdown.Prose;
import org.cmdlink.internal.site.Hook;
import org.cmdlink.internal.text.Excerpt;
import org.cmdlink.internal.text.Lazy;
import org.cmdlink.internal.text.Source;

/** MyST's Markdown, whose fences may be Sphinx's directives. */
final class Myst implements Markup, Dialect {
    private static final Pattern MATH = Pattern.compile("\\$\\$[^$]++\\$\\$|\\$[^$]++\\$");

    private final Lazy<Blocks> blocks;
    private final boolean dollars;
    private final boolean hooked;

    Myst(List<String> extensions, boolean hooked) {
        dollars = extensions.contains("dollarmath");
        this.hooked = hooked;
        blocks = Lazy.of(() -> new Blocks(Stream.concat(
                        Stream.of(new MystBlocks(extensions.contains("colon_fence"), dollars)),
                        Stream.<EarlyBlockFactory>of(new DefinitionLists())
                                .filter(unused -> extensions.contains("deflist")))
                .toList()));
    }

    @Override
    public Scan read(Source source, ReadContext context) {
        Scan scan = new Scan();
        if (Stream.of("{include}", "{eval-rst}", "{image}", "{figure}").anyMatch(source.text()::contains)
                || MarkdownMarkup.mayHoldLinks(source.text(), context.interest())) {
            read(FrontMatter.body(source), context, scan);
        }
        return scan;
    }

    void read(Excerpt markdown, ReadContext context, Scan scan) {
        Prose prose = new Prose();
        new MystDirectives(blocks.get(), context, scan, new Includes(context.neighbours(), scan), prose)
                .read(markdown, List.of(markdown.source().path()), 0);
        prose.addTo(scan, context.interest(), this);
    }

    @Override
    public int skip(Excerpt block, int at, Interest interest, Consumer<Consumer<Scan>> links) {
        Matcher math = MATH.matcher(block.text()).region(at, block.text().length());
        return dollars && math.lookingAt() ? math.end() : -1;
    }

    /** MyST takes any address but a web one for a cross-reference, unless the hook has unwrapped it. */
    @Override
    public Optional<String> destination(Anchor anchor) {
        return isOfTheWeb(anchor)
                ? Optional.of(anchor.href())
                : Optional.of(Hook.PAGE + "=" + anchor.href()).filter(unused -> hooked);
    }

    private static boolean isOfTheWeb(Anchor anchor) {
        return anchor.href().matches("(?s)(?:https?|ftp|mailto):.*");
    }
}
