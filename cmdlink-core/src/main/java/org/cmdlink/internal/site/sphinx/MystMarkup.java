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
import org.cmdlink.internal.markup.markdown.DefinitionListFactory;
import org.cmdlink.internal.markup.markdown.EarlyBlockFactory;
import org.cmdlink.internal.markup.markdown.FrontMatter;
import org.cmdlink.internal.markup.markdown.MarkdownBlockReader;
import org.cmdlink.internal.markup.markdown.MarkdownDialect;
import org.cmdlink.internal.markup.markdown.MarkdownMarkup;
import org.cmdlink.internal.markup.markdown.ProseBlocks;
import org.cmdlink.internal.text.Lazy;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.Source;

/**
 * Finds links in MyST, the Markdown dialect of Sphinx, in which a fenced block can be a directive such as
 * <code>{note}</code>. Mirrors the syntax that {@code create_md_parser} enables in MyST-Parser 0.18.1.
 */
final class MystMarkup implements Markup, MarkdownDialect {
    private static final Pattern MATH = Pattern.compile("\\$\\$[^$]++\\$\\$|\\$[^$]++\\$");

    private final Lazy<MarkdownBlockReader> blocks;
    private final boolean dollarMath;

    MystMarkup(List<String> extensions) {
        dollarMath = extensions.contains("dollarmath");

        blocks = Lazy.of(() -> {
            EarlyBlockFactory mystBlocks = new MystBlockFactory(extensions.contains("colon_fence"), dollarMath);
            return new MarkdownBlockReader(
                    extensions.contains("deflist")
                            ? List.of(mystBlocks, new DefinitionListFactory())
                            : List.of(mystBlocks));
        });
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
        new MystDirectiveReader(blocks.get(), context, scan, new IncludeLoader(context.includeResolver(), scan), prose)
                .read(markdown, List.of(markdown.source().path()), 0);
        prose.addTo(scan, context.linkFilter(), this);
    }

    @Override
    public int skipNonMarkdown(MappedText block, int at, LinkFilter linkFilter, Consumer<Consumer<ScanResult>> links) {
        Matcher math = MATH.matcher(block.text()).region(at, block.text().length());
        return dollarMath && math.lookingAt() ? math.end() : -1;
    }

    /** Returns empty for anything but a web URL, since MyST would take it for a cross-reference. */
    @Override
    public Optional<String> destination(OutputLink link) {
        return Optional.of(link.href()).filter(href -> href.matches("(?s)(?:https?|ftp|mailto):.*"));
    }
}
