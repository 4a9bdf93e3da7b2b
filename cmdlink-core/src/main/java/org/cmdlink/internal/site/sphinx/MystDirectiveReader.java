package org.cmdlink.internal.site.sphinx;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cmdlink.internal.link.LinkOccurrence;
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.internal.markup.IncludeLoader;
import org.cmdlink.internal.markup.ReadContext;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.markup.markdown.FrontMatter;
import org.cmdlink.internal.markup.markdown.MarkdownBlockReader;
import org.cmdlink.internal.markup.markdown.ProseBlocks;
import org.cmdlink.internal.markup.rst.DirectiveKinds;
import org.cmdlink.internal.markup.rst.IncludeOptions;
import org.cmdlink.internal.markup.rst.RstMarkup;
import org.cmdlink.internal.text.Limits;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;
import org.cmdlink.internal.text.UnreadableException;

/**
 * Reads the blocks of one MyST document, including those inside its directives and in the files that it includes.
 * Mirrors {@code render_fence} and {@code parse_directive_text} in MyST-Parser 0.18.1.
 */
record MystDirectiveReader(
        MarkdownBlockReader blocks, ReadContext context, ScanResult scan, IncludeLoader includes, ProseBlocks prose) {
    /** Matches the directive name at the start of an info string, such as <code>{note}</code>. */
    private static final Pattern DIRECTIVE = Pattern.compile("\\{([^\\s{}]++)}(?:\\s++|$)");
    /**
     * Matches an option line, {@code :name: value} or {@code name: "value"}. The value is in group 2 or 3 if it is
     * quoted, and otherwise in group 4.
     */
    private static final Pattern OPTION = Pattern.compile("\\s*+:?([\\w-]++):\\s*+(?:\"(.*)\"|'(.*)'|(.*?))\\s*+");

    /**
     * Reads Markdown text, and recurses into its directives.
     *
     * @param includeStack the files that include the text, outermost first, followed by the text's own file
     * @param depth the number of directives around the text
     */
    void read(MappedText markdown, List<Path> includeStack, int depth) {
        if (depth > Limits.NESTING) {
            throw UnreadableException.nestedTooDeep("its directives");
        }
        blocks.read(markdown, prose, fence -> {
            String info = fence.info().text();
            Matcher directive = DIRECTIVE.matcher(info);
            if (directive.lookingAt()) {
                readDirective(
                        directive.group(1).toLowerCase(Locale.ROOT),
                        fence.info().sliceFrom(directive.end()),
                        fence.lines(),
                        includeStack,
                        depth);
            } else if (info.startsWith("%")) {
                scan.addComment(fence.info().span(), info.substring(1));
            } else if (info.startsWith("(")) {
                scan.addElementIds(() -> List.of(info.substring(1, Math.max(1, info.lastIndexOf(')')))));
            }
        });
    }

    private void readDirective(
            String name, MappedText argument, List<MappedText> lines, List<Path> includeStack, int depth) {
        if (name.equals("eval-rst")) {
            if (!lines.isEmpty()) {
                RstMarkup.readEmbedded(lines.stream().map(MappedText::span).toList(), context, scan, edit -> edit);
            }
            return;
        }
        int optionLines = countOptionLines(lines);
        Map<String, MappedText> options = parseOptions(lines.subList(0, optionLines));
        List<MappedText> content = new ArrayList<>(lines.subList(optionLines, lines.size()));
        Optional.ofNullable(options.get("name")).ifPresent(id -> scan.addElementIds(() -> List.of(id.text())));
        Optional.ofNullable(options.get("caption")).ifPresent(prose::addText);
        Optional.ofNullable(options.get("target"))
                .filter(target -> context.linkFilter().recognizes(target.text()))
                .ifPresent(target -> scan.add(imageTarget(target)));
        if (name.equals("include") || name.equals("literalinclude")) {
            new IncludeOptions(
                            option -> Optional.ofNullable(options.get(option)).map(MappedText::text))
                    .open(name, argument.span(), includes)
                    .filter(inclusion ->
                            !includeStack.contains(inclusion.source().path())
                                    && !inclusion.lines().isEmpty())
                    .ifPresent(inclusion -> include(inclusion, includeStack, depth));
        } else if (name.equals("raw")) {
            if (argument.text().contains("html") && !content.isEmpty()) {
                prose.addHtml(MappedText.ofLines(content));
            }
        } else if (!DirectiveKinds.holdsCode(name)) {
            if (DirectiveKinds.takesArgument(name)) {
                prose.addText(argument);
            } else if (!argument.text().isEmpty()) {
                content.add(0, argument);
            }
            if (!content.isEmpty()) {
                MappedText inner = MappedText.ofLines(content);
                includes.countNestedContent(inner);
                read(inner, includeStack, depth + 1);
            }
        }
    }

    private void include(ScanResult.Inclusion inclusion, List<Path> includeStack, int depth) {
        includes.recordInclusion(inclusion, includeStack.size());
        Source source = inclusion.source();
        int start = Math.max(
                FrontMatter.end(source.text()),
                source.lineStart(inclusion.lines().nextSetBit(0)));
        SourceSpan text = source.span(
                start, Math.max(start, source.lineEnd(inclusion.lines().length() - 1)));
        read(
                MappedText.of(text),
                Stream.concat(includeStack.stream(), Stream.of(source.path())).toList(),
                depth + 1);
    }

    /**
     * Returns the link in an image's {@code target} option. The rewritten URL is always quoted, because options are
     * YAML, in which an unquoted {@code #} would start a comment.
     */
    private static LinkOccurrence imageTarget(MappedText target) {
        SourceSpan span = target.span();
        boolean quoted = "\"'".indexOf(span.source().text().charAt(span.start() - 1)) >= 0;
        return LinkOccurrence.of(span, new RawLink.Destination(target), link -> {
            if (!link.data().isEmpty()) {
                throw new UnwritableException("the target of an image can't hold prompts, messages or typed values");
            }
            String href = link.href().replace("'", "%27");
            return List.of(span.replaceWith(quoted ? href : '"' + href + '"'));
        });
    }

    /**
     * Returns how many leading lines of a directive are options. Options are either enclosed by two {@code ---} lines,
     * which are counted too, or each start with a colon.
     */
    private static int countOptionLines(List<MappedText> lines) {
        if (!lines.isEmpty() && lines.get(0).text().startsWith("---")) {
            return IntStream.range(1, lines.size())
                            .filter(i -> lines.get(i).text().startsWith("---"))
                            .findFirst()
                            .orElse(lines.size() - 1)
                    + 1;
        }
        return (int) lines.stream()
                .map(line -> line.text().stripLeading())
                .takeWhile(line -> line.startsWith(":") && !line.startsWith(":::"))
                .count();
    }

    private static Map<String, MappedText> parseOptions(List<MappedText> lines) {
        Map<String, MappedText> options = new HashMap<>();
        for (MappedText line : lines) {
            Matcher option = OPTION.matcher(line.text());
            if (option.matches()) {
                int group = valueGroup(option);
                options.put(option.group(1), line.slice(option.start(group), option.end(group)));
            }
        }
        return options;
    }

    private static int valueGroup(Matcher option) {
        if (option.group(2) != null) {
            return 2;
        }
        return option.group(3) != null ? 3 : 4;
    }
}
