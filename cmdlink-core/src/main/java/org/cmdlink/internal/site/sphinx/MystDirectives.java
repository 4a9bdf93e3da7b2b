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

/** Reads the blocks of one MyST document, with those in its directives and in the files that it includes. */
record MystDirectives(
        MarkdownBlockReader blocks, ReadContext context, ScanResult scan, IncludeLoader includes, ProseBlocks prose) {
    private static final Pattern DIRECTIVE = Pattern.compile("\\{([^\\s{}]++)}(?:\\s++|$)");
    private static final Pattern OPTION = Pattern.compile("\\s*+:?([\\w-]++):\\s*+(?:\"(.*)\"|'(.*)'|(.*?))\\s*+");

    /** The chain is the file of the text, after those that include it. */
    void read(MappedText markdown, List<Path> chain, int depth) {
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
                        chain,
                        depth);
            } else if (info.startsWith("%")) {
                scan.addComment(fence.info().span(), info.substring(1));
            } else if (info.startsWith("(")) {
                scan.addElementIds(() -> List.of(info.substring(1, Math.max(1, info.lastIndexOf(')')))));
            }
        });
    }

    private void readDirective(String name, MappedText argument, List<MappedText> lines, List<Path> chain, int depth) {
        if (name.equals("eval-rst")) {
            if (!lines.isEmpty()) {
                RstMarkup.readEmbedded(lines.stream().map(MappedText::span).toList(), context, scan, edit -> edit);
            }
            return;
        }
        int optionLines = optionLines(lines);
        Map<String, MappedText> options = options(lines.subList(0, optionLines));
        List<MappedText> content = new ArrayList<>(lines.subList(optionLines, lines.size()));
        Optional.ofNullable(options.get("name")).ifPresent(id -> scan.addElementIds(() -> List.of(id.text())));
        Optional.ofNullable(options.get("caption")).ifPresent(prose::addText);
        Optional.ofNullable(options.get("target"))
                .filter(target -> context.linkFilter().claims(target.text()))
                .ifPresent(target -> scan.add(imageTarget(target)));
        if (name.equals("include") || name.equals("literalinclude")) {
            new IncludeOptions(
                            option -> Optional.ofNullable(options.get(option)).map(MappedText::text))
                    .open(name, argument.span(), includes)
                    .filter(inclusion -> !chain.contains(inclusion.source().path())
                            && !inclusion.lines().isEmpty())
                    .ifPresent(inclusion -> include(inclusion, chain, depth));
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
                includes.reread(inner);
                read(inner, chain, depth + 1);
            }
        }
    }

    private void include(ScanResult.Inclusion inclusion, List<Path> chain, int depth) {
        includes.admit(inclusion, chain.size());
        Source source = inclusion.source();
        int start = Math.max(
                FrontMatter.end(source.text()),
                source.lineStart(inclusion.lines().nextSetBit(0)));
        SourceSpan text = source.span(
                start, Math.max(start, source.lineEnd(inclusion.lines().length() - 1)));
        read(
                MappedText.of(text),
                Stream.concat(chain.stream(), Stream.of(source.path())).toList(),
                depth + 1);
    }

    /** Options are YAML, to which a bare '#' would start a comment. */
    private static LinkOccurrence imageTarget(MappedText target) {
        SourceSpan written = target.span();
        boolean quoted = "\"'".indexOf(written.source().text().charAt(written.start() - 1)) >= 0;
        return LinkOccurrence.of(written, new RawLink.Destination(target), anchor -> {
            if (!anchor.data().isEmpty()) {
                throw new UnwritableException("the target of an image can't carry prompts, messages or typed values");
            }
            String href = anchor.href().replace("'", "%27");
            return List.of(written.replaceWith(quoted ? href : '"' + href + '"'));
        });
    }

    /** They stand between two lines of dashes, or each starts with a colon. */
    private static int optionLines(List<MappedText> lines) {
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

    private static Map<String, MappedText> options(List<MappedText> lines) {
        Map<String, MappedText> options = new HashMap<>();
        for (MappedText line : lines) {
            Matcher option = OPTION.matcher(line.text());
            if (option.matches()) {
                int group = option.group(2) != null ? 2 : option.group(3) != null ? 3 : 4;
                options.put(option.group(1), line.slice(option.start(group), option.end(group)));
            }
        }
        return options;
    }
}
