package org.cmdlink.internal.site.mkdocs;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
 * The Markdown of MkDocs.
 *
 * @param extensions the short names of those that are on
 * @param bases the folders that snippets are looked for in
 * @param appended the snippets at the end of every page
 * @param macros whether Jinja reads a page first
 */
record PythonMarkdown(Set<String> extensions, List<Path> bases, List<String> appended, boolean macros)
        implements Markup, MarkdownDialect {
    private static final Pattern JINJA =
            Pattern.compile("(?s)(?<hidden>\\{#.*?(?:#}|\\z))|" + TemplatedMarkdown.JINJA_TAGS);
    private static final Pattern TITLE = Pattern.compile("(?<!\\s)\\s*+(\"[^\"]*+\"|'[^']*+')\\s*+$");
    private static final Pattern MATH = Pattern.compile("\\$\\$[^$]++\\$\\$|\\$(?!\\s)[^$]++(?<!\\s)\\$");

    @Override
    public ScanResult read(Source source, ReadContext context) {
        ScanResult scan = new ScanResult();
        boolean snippets = extensions.contains("snippets");
        if ((snippets && (!appended.isEmpty() || source.text().contains("-8<-")))
                || MarkdownMarkup.mayHoldLinks(source.text(), context.linkFilter())) {
            MappedText body =
                    macros ? Placeholders.maskTemplate(FrontMatter.body(source), JINJA) : FrontMatter.body(source);
            Fences fences = new Fences(extensions.contains("superfences"));
            Snippets reader = new Snippets(
                    new IncludeLoader(context.includeResolver().resolvingBy((from, path) -> snippet(path)), scan),
                    snippets,
                    fences);
            reader.read(body.lines().stream().map(Line::of).toList(), 0);
            MappedText atEnd = body.sliceFrom(body.text().length());
            for (String path : appended) {
                fences.add(Line.of(atEnd));
                reader.include(atEnd.decodedAs(path), 0);
            }
            ProseBlocks prose = new ProseBlocks();
            BlockReader.read(
                    RawHtml.extract(fences.lines(), extensions.contains("md_in_html"), prose), extensions, prose);
            prose.addTo(scan, context.linkFilter(), this);
        }
        return scan;
    }

    /** A destination may hold spaces. It ends where its parentheses do. */
    @Override
    public LinkGrammar.@Nullable Tail tail(String text, int at) {
        LinkGrammar.Tail strict = LinkGrammar.tail(text, at);
        if (strict != null || !text.startsWith("(", at)) {
            return strict;
        }
        int start = LinkGrammar.skipSpace(text, at + 1);
        for (int close = start, depth = 1; close < text.length() && !text.startsWith("](", close); close++) {
            depth += text.charAt(close) == '(' ? 1 : text.charAt(close) == ')' ? -1 : 0;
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
    public boolean hasLooseReferences() {
        return true;
    }

    @Override
    public boolean isAutolink(String address) {
        return address.matches("(?is)(?:f|ht)tps?://.*");
    }

    @Override
    public int skip(MappedText block, int at, LinkFilter linkFilter, Consumer<Consumer<ScanResult>> links) {
        Matcher math = MATH.matcher(block.text()).region(at, block.text().length());
        return extensions.contains("arithmatex") && math.lookingAt() ? math.end() : -1;
    }

    /** A newer MkDocs looks for the anchor of a Markdown link that starts with '#', but not for that of a tag. */
    @Override
    public boolean prefersTagsForReferences(OutputLink anchor) {
        return !anchor.isPlain();
    }

    private Path snippet(String path) {
        return bases.stream()
                .map(base -> PathText.resolve(base, path))
                .filter(Files::exists)
                .findFirst()
                .orElseGet(() -> PathText.resolve(bases.get(0), path));
    }
}
