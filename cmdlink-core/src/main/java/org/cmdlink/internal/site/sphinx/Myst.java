package org.cmdlink.internal.site.sphinx;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cmdlink.internal.link.LinkFilter;
import org.cmdlink.internal.link.OutputLink;
import org.cmdlink.internal.markup.IncludeLoader;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.ReadContext;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.markup.markdown.DefinitionLists;
import org.cmdlink.internal.markup.markdown.EarlyBlockFactory;
import org.cmdlink.internal.markup.markdown.FrontMatter;
import org.cmdlink.internal.markup.markdown.MarkdownBlockReader;
import org.cmdlink.internal.markup.markdown.MarkdownDialect;
import org.cmdlink.internal.markup.markdown.MarkdownMarkup;
import org.cmdlink.internal.markup.markdown.ProseBlocks;
import org.cmdlink.internal.site.GeneratorHook;
import org.cmdlink.internal.text.Lazy;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.Source;

/** MyST's Markdown, whose fences may be Sphinx's directives. */
final class Myst implements Markup, MarkdownDialect {
    private static final Pattern MATH = Pattern.compile("\\$\\$[^$]++\\$\\$|\\$[^$]++\\$");

    private final Lazy<MarkdownBlockReader> blocks;
    private final boolean dollars;
    private final boolean hooked;

    Myst(List<String> extensions, boolean hooked) {
        dollars = extensions.contains("dollarmath");
        this.hooked = hooked;
        blocks = Lazy.of(() -> new MarkdownBlockReader(Stream.concat(
                        Stream.of(new MystBlocks(extensions.contains("colon_fence"), dollars)),
                        Stream.<EarlyBlockFactory>of(new DefinitionLists())
                                .filter(unused -> extensions.contains("deflist")))
                .toList()));
    }

    @Override
    public ScanResult read(Source source, ReadContext context) {
        ScanResult scan = new ScanResult();
        if (Stream.of("{include}", "{eval-rst}", "{image}", "{figure}").anyMatch(source.text()::contains)
                || MarkdownMarkup.mayHoldLinks(source.text(), context.linkFilter())) {
            read(FrontMatter.body(source), context, scan);
        }
        return scan;
    }

    void read(MappedText markdown, ReadContext context, ScanResult scan) {
        ProseBlocks prose = new ProseBlocks();
        new MystDirectives(blocks.get(), context, scan, new IncludeLoader(context.includeResolver(), scan), prose)
                .read(markdown, List.of(markdown.source().path()), 0);
        prose.addTo(scan, context.linkFilter(), this);
    }

    @Override
    public int skip(MappedText block, int at, LinkFilter linkFilter, Consumer<Consumer<ScanResult>> links) {
        Matcher math = MATH.matcher(block.text()).region(at, block.text().length());
        return dollars && math.lookingAt() ? math.end() : -1;
    }

    /** MyST takes any address but a web one for a cross-reference, unless the hook has unwrapped it. */
    @Override
    public Optional<String> destination(OutputLink anchor) {
        return isOfTheWeb(anchor)
                ? Optional.of(anchor.href())
                : Optional.of(GeneratorHook.PAGE + "=" + anchor.href()).filter(unused -> hooked);
    }

    private static boolean isOfTheWeb(OutputLink anchor) {
        return anchor.href().matches("(?s)(?:https?|ftp|mailto):.*");
    }
}
