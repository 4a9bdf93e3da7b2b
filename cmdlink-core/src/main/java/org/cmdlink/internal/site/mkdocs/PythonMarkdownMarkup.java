package org.cmdlink.internal.site.mkdocs;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.internal.link.LinkFilter;
import org.cmdlink.internal.link.OutputLink;
import org.cmdlink.internal.markup.IncludeLoader;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.ReadContext;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.markup.markdown.FrontMatter;
import org.cmdlink.internal.markup.markdown.LinkGrammar;
import org.cmdlink.internal.markup.markdown.MarkdownDialect;
import org.cmdlink.internal.markup.markdown.MarkdownMarkup;
import org.cmdlink.internal.markup.markdown.ProseBlocks;
import org.cmdlink.internal.site.TemplatedMarkdown;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Placeholders;
import org.cmdlink.internal.text.Source;
import org.jspecify.annotations.Nullable;

/**
 * Finds links in the Markdown of an MkDocs page. It expands snippets, removes fenced code and raw HTML, and then parses
 * blocks, in the same order as Python-Markdown 3.4.1. Inline links mirror its {@code LinkInlineProcessor.getLink}.
 *
 * @param extensions the short names of the enabled Markdown extensions
 * @param snippetFolders the folders that are searched for snippets
 * @param appendedSnippets the snippets that {@code auto_append} adds to the end of every page
 * @param includeFolder the {@code base_path} of markdown-include, or null if that extension is off
 * @param macros whether the macros plugin runs Jinja on each page first
 */
record PythonMarkdownMarkup(
        Set<String> extensions,
        List<Path> snippetFolders,
        List<String> appendedSnippets,
        @Nullable Path includeFolder,
        boolean macros)
        implements Markup, MarkdownDialect {

    private static final Pattern TITLE = Pattern.compile("(?<!\\s)\\s*+(\"[^\"]*+\"|'[^']*+')\\s*+$");
    private static final Pattern MATH = Pattern.compile("\\$\\$[^$]++\\$\\$|\\$(?!\\s)[^$]++(?<!\\s)\\$");

    @Override
    public ScanResult read(Source source, ReadContext context) {
        ScanResult scan = new ScanResult();
        boolean snippets = extensions.contains("snippets");
        if ((snippets && (!appendedSnippets.isEmpty() || source.text().contains("-8<-")))
                || (includeFolder != null && source.text().contains("{!"))
                || MarkdownMarkup.mayHoldLinks(source.text(), context.linkFilter())) {
            MappedText body = macros
                    ? Placeholders.maskTemplate(FrontMatter.body(source), TemplatedMarkdown.JINJA)
                    : FrontMatter.body(source);
            FencedCodeFilter fences = new FencedCodeFilter(extensions.contains("superfences"));
            SnippetExpander expander = new SnippetExpander(
                    new IncludeLoader(
                            context.includeResolver()
                                    .withPathResolver((from, path) -> Optional.of(resolveSnippet(path))),
                            scan),
                    snippets,
                    fences);
            if (includeFolder == null) {
                expander.read(body.lines().stream().map(PythonMarkdownLine::of).toList(), 0);
            } else {
                Path base = includeFolder;
                IncludeLoader includes = new IncludeLoader(
                        context.includeResolver()
                                .withPathResolver((from, path) -> Optional.of(PathText.resolve(base, path))),
                        scan);
                new IncludeExpander(includes, fences, line -> expander.read(List.of(line), 0)).read(body.lines());
            }
            MappedText atEnd = body.sliceFrom(body.text().length());
            for (String path : appendedSnippets) {
                fences.add(PythonMarkdownLine.of(atEnd));
                expander.include(atEnd.decodedAs(path), 0);
            }
            ProseBlocks prose = new ProseBlocks();
            PythonMarkdownBlockReader.read(
                    RawHtmlExtractor.extract(fences.lines(), extensions.contains("md_in_html"), prose),
                    extensions,
                    prose);
            prose.addTo(scan, context.linkFilter(), this);
        }
        return scan;
    }

    /**
     * Parses the part of an inline link after its label, or returns null if there is none. Unlike in CommonMark, the
     * destination may contain spaces, as in {@code (a b.md)}, and extends to the matching parenthesis.
     */
    @Override
    public LinkGrammar.@Nullable Tail parseTail(String text, int at) {
        LinkGrammar.Tail commonMarkTail = LinkGrammar.parseTail(text, at);
        if (commonMarkTail != null || !text.startsWith("(", at)) {
            return commonMarkTail;
        }
        int start = LinkGrammar.skipWhitespace(text, at + 1);
        for (int close = start, depth = 1; close < text.length() && !text.startsWith("](", close); close++) {
            if (text.charAt(close) == '(') {
                depth++;
            } else if (text.charAt(close) == ')') {
                depth--;
            }
            if (depth == 0) {
                Matcher title = TITLE.matcher(text).region(start, close);
                return title.find()
                        ? new LinkGrammar.Tail(start, title.start(), title.group(1), close + 1)
                        : new LinkGrammar.Tail(
                                start,
                                start
                                        + text.substring(start, close)
                                                .stripTrailing()
                                                .length(),
                                "",
                                close + 1);
            }
        }
        return null;
    }

    @Override
    public boolean takesAnyBracesAsAttributes() {
        return extensions.contains("attr_list");
    }

    @Override
    public boolean hasLooseReferences() {
        return true;
    }

    @Override
    public boolean isAutolink(String url) {
        return url.matches("(?is)(?:f|ht)tps?://.*");
    }

    @Override
    public int skipNonMarkdown(MappedText block, int at, LinkFilter linkFilter, Consumer<Consumer<ScanResult>> links) {
        Matcher math = MATH.matcher(block.text()).region(at, block.text().length());
        return extensions.contains("arithmatex") && math.lookingAt() ? math.end() : -1;
    }

    /**
     * Prefers an HTML tag for a link that is not plain. Newer versions of MkDocs check that the anchor of a Markdown
     * link to {@code #name} exists, but they don't check tags.
     */
    @Override
    public boolean prefersTagsForReferences(OutputLink link) {
        return !link.isPlain();
    }

    /** Returns the first existing file with this path in the snippet folders, or else the path in the first folder. */
    private Path resolveSnippet(String path) {
        return snippetFolders.stream()
                .map(base -> PathText.resolve(base, path))
                .filter(Files::exists)
                .findFirst()
                .orElseGet(() -> PathText.resolve(snippetFolders.get(0), path));
    }
}
