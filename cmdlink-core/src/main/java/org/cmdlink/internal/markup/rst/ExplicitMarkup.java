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

/** Reads what starts with {@code ..} or {@code __}: footnotes, targets, substitutions, directives and comments. */
final class ExplicitMarkup {
    private static final String NAME = "[\\p{L}\\p{N}][\\p{L}\\p{N}._+:-]*?";
    private static final Pattern FOOTNOTE = Pattern.compile("\\[(?:[*#]|#?" + NAME + ")](?=\\s|$)");
    private static final Pattern DIRECTIVE =
            Pattern.compile("(?:\\|[^|\\s][^|]*+\\|\\s++)?(" + NAME + ") ?::(?=\\s|$)");
    private static final Pattern TARGET_NAME =
            Pattern.compile("_(?:`([^`]++)`|([^\\s`].*?))(?<![\\\\:\\s]) ?:(?=\\s|$)", Pattern.DOTALL);
    private static final Pattern TARGET_WITHOUT_MARK = Pattern.compile("([^:]++):\\s++(\\S++)");
    private static final Pattern REFERENCE = Pattern.compile("(?:`.*`|" + NAME + ")_", Pattern.DOTALL);

    private final Document document;
    private final RstBlockReader blocks;
    private final WidthConstraint room;

    ExplicitMarkup(Document document, RstBlockReader blocks, WidthConstraint room) {
        this.document = document;
        this.blocks = blocks;
        this.room = room;
    }

    void read(Cursor cursor) {
        RstLine line = cursor.peek(0);
        RstLine content = line.from(2);
        int offset = content.start() - line.start();
        Matcher footnote = FOOTNOTE.matcher(content.text());
        Matcher directive = DIRECTIVE.matcher(content.text());
        if (line.text().startsWith("__")) {
            MappedText address = document.mappedText(cursor.takeHanging(2, true), room);
            target(document, line.start(), address, room);
        } else if (footnote.lookingAt()) {
            blocks.nest(cursor.takeHanging(offset + footnote.end(), false), room);
        } else if (content.text().startsWith("_")) {
            readNamedTarget(line, document.mappedText(cursor.takeHanging(2, true), room));
        } else if (directive.lookingAt()) {
            String name = directive.group(1).toLowerCase(Locale.ROOT);
            new Directives(document, blocks, room)
                    .read(name, line, cursor.takeHanging(offset + directive.end(), false));
        } else if (content.isBlank() && cursor.peek(1).isBlank()) {
            // An empty comment takes nothing with it.
            cursor.take(1);
        } else {
            readComment(
                    line,
                    cursor.takeHanging(2, false).stream()
                            .filter(part -> !part.isBlank())
                            .toList());
        }
    }

    /** Adds the link of a target or an image, which stands at an offset, unless its address names another target. */
    static void target(Document document, int start, MappedText address, WidthConstraint room) {
        String typed = address.text();
        int from = typed.length() - typed.stripLeading().length();
        String href = Addresses.joined(typed);
        if (document.linkFilter().claims(href)
                && !REFERENCE.matcher(typed.strip()).matches()) {
            MappedText written = address.slice(from, typed.length());

            LinkReplacer replacer = new RstLinkWriter(document.appendix(), written, room).address();
            document.add(
                    LinkOccurrence.of(
                            document.source().span(start, written.span().end()),
                            new RawLink.Destination(Addresses.joined(written)),
                            replacer),
                    room);
        }
    }

    private void readNamedTarget(RstLine line, MappedText block) {
        Matcher name = TARGET_NAME.matcher(block.text());
        if (name.lookingAt()) {
            document.anchors().add(requireNonNullElse(name.group(1), name.group(2)));
            target(document, line.start(), block.slice(name.end(), block.text().length()), room);
        }
    }

    private void readComment(RstLine line, List<RstLine> text) {
        if (text.isEmpty()) {
            return;
        }
        SourceSpan span =
                document.source().span(line.start(), text.get(text.size() - 1).end());
        document.scan().addComment(span, text.get(0).text());
        Matcher target = TARGET_WITHOUT_MARK.matcher(text.get(0).text());
        if (text.size() == 1 && target.matches() && document.linkFilter().claims(target.group(2))) {
            Mistake mistake = Mistake.malformed(
                    "without an underscore before its name, this is a comment and no target",
                    "start it with '.. _" + target.group(1) + ":'");
            document.add(
                    LinkOccurrence.nearMiss(
                            span,
                            new RawLink.Destination(
                                    document.mappedText(text, room).sliceFrom(target.start(2))),
                            mistake.at(document.mappedText(text, room).span(0, target.end(1)))),
                    room);
        }
    }
}
