package org.cmdlink.internal.markup.rst;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.internal.link.LinkOccurrence;
import org.cmdlink.internal.link.LinkReplacer;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.SourceSpan;

/**
 * Reads a block that starts with {@code ..} or {@code __}: a footnote, citation, hyperlink target, substitution
 * definition, directive or comment. Mirrors {@code Body.explicit_construct} and {@code Body.anonymous_target} in
 * docutils 0.19.
 */
final class ExplicitMarkupReader {
    private static final String NAME = "[\\p{L}\\p{N}][\\p{L}\\p{N}._+:-]*?";

    /** Matches the label of a footnote or citation: {@code [1]}, {@code [#note]}, {@code [*]} or {@code [CIT2002]}. */
    private static final Pattern FOOTNOTE = Pattern.compile("\\[(?:[*#]|#?" + NAME + ")](?=\\s|$)");

    /** Matches {@code note::} or {@code |logo| image::}. Group 1 is the directive's name. */
    private static final Pattern DIRECTIVE =
            Pattern.compile("(?:\\|[^|\\s][^|]*+\\|\\s++)?(" + NAME + ") ?::(?=\\s|$)");

    /** Matches {@code _name:} (group 2) or {@code _`a: name`:} (group 1). */
    private static final Pattern TARGET_NAME =
            Pattern.compile("_(?:`([^`]++)`|([^\\s`].*?))(?<![\\\\:\\s]) ?:(?=\\s|$)", Pattern.DOTALL);

    /** Matches {@code name: cmd:app.open}, a target that lacks its leading underscore. */
    private static final Pattern TARGET_WITHOUT_UNDERSCORE = Pattern.compile("([^:]++):\\s++(\\S++)");

    /** Matches a reference to another target: {@code name_} or {@code `a name`_}. */
    private static final Pattern REFERENCE = Pattern.compile("(?:`.*`|" + NAME + ")_", Pattern.DOTALL);

    private final RstDocument document;
    private final RstBlockReader blocks;
    private final WidthConstraint constraint;

    ExplicitMarkupReader(RstDocument document, RstBlockReader blocks, WidthConstraint constraint) {
        this.document = document;
        this.blocks = blocks;
        this.constraint = constraint;
    }

    void read(LineCursor cursor) {
        RstLine line = cursor.peek(0);
        RstLine content = line.sliceFrom(2);
        int offset = content.start() - line.start();
        Matcher footnote = FOOTNOTE.matcher(content.text());
        Matcher directive = DIRECTIVE.matcher(content.text());
        if (line.text().startsWith("__")) {
            MappedText url = document.joinLines(cursor.takeHangingBlock(2, true), constraint);
            addTargetLink(document, line.start(), url, constraint);
        } else if (footnote.lookingAt()) {
            blocks.readNested(cursor.takeHangingBlock(offset + footnote.end(), false), constraint);
        } else if (content.text().startsWith("_")) {
            readNamedTarget(line, document.joinLines(cursor.takeHangingBlock(2, true), constraint));
        } else if (directive.lookingAt()) {
            String name = directive.group(1).toLowerCase(Locale.ROOT);
            new DirectiveReader(document, blocks, constraint)
                    .read(name, line, cursor.takeHangingBlock(offset + directive.end(), false));
        } else if (content.isBlank() && cursor.peek(1).isBlank()) {
            // An empty comment does not include the indented block that follows it.
            cursor.take(1);
        } else {
            readComment(
                    line,
                    cursor.takeHangingBlock(2, false).stream()
                            .filter(part -> !part.isBlank())
                            .toList());
        }
    }

    /**
     * Adds the URL of a hyperlink target or of an image's {@code :target:} option, if it is a command link and not a
     * reference to another target.
     *
     * @param start the source offset at which the target or the directive starts
     */
    static void addTargetLink(RstDocument document, int start, MappedText url, WidthConstraint constraint) {
        String rawUrl = url.text();
        int from = rawUrl.length() - rawUrl.stripLeading().length();
        String href = RstUrls.unescape(rawUrl);
        if (document.linkFilter().recognizes(href)
                && !REFERENCE.matcher(rawUrl.strip()).matches()) {
            MappedText strippedUrl = url.slice(from, rawUrl.length());

            LinkReplacer replacer = new RstLinkWriter(document.definitions(), strippedUrl, constraint).forTargetUrl();
            document.add(
                    LinkOccurrence.of(
                            document.source().span(start, strippedUrl.span().end()),
                            new RawLink.Destination(RstUrls.unescape(strippedUrl)),
                            replacer),
                    constraint);
        }
    }

    private void readNamedTarget(RstLine line, MappedText block) {
        Matcher name = TARGET_NAME.matcher(block.text());
        if (name.lookingAt()) {
            document.elementIds().add(requireNonNullElse(name.group(1), name.group(2)));
            addTargetLink(
                    document, line.start(), block.slice(name.end(), block.text().length()), constraint);
        }
    }

    /** Records a comment, and reports it if it looks like a command link's target without the underscore. */
    private void readComment(RstLine line, List<RstLine> text) {
        if (text.isEmpty()) {
            return;
        }
        SourceSpan span =
                document.source().span(line.start(), text.get(text.size() - 1).end());
        document.scanResult().addComment(span, text.get(0).text());
        Matcher target = TARGET_WITHOUT_UNDERSCORE.matcher(text.get(0).text());
        if (text.size() == 1 && target.matches() && document.linkFilter().recognizes(target.group(2))) {
            Mistake mistake = Mistake.malformed(
                    "without an underscore before its name, this is a comment instead of a hyperlink target",
                    "start it with '.. _" + target.group(1) + ":'");
            document.add(
                    LinkOccurrence.nearMiss(
                            span,
                            new RawLink.Destination(
                                    document.joinLines(text, constraint).sliceFrom(target.start(2))),
                            mistake.at(document.joinLines(text, constraint).span(0, target.end(1)))),
                    constraint);
        }
    }
}
