package org.cmdlink.internal.markup.rst;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.link.Occurrence;
import org.cmdlink.internal.link.Slot;
import org.cmdlink.internal.link.Written;
import org.cmdlink.internal.text.Excerpt;
import org.cmdlink.internal.text.Span;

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
    private final BlockReader blocks;
    private final Room room;

    ExplicitMarkup(Document document, BlockReader blocks, Room room) {
        this.document = document;
        this.blocks = blocks;
        this.room = room;
    }

    void read(Cursor cursor) {
        Line line = cursor.peek(0);
        Line content = line.from(2);
        int offset = content.start() - line.start();
        Matcher footnote = FOOTNOTE.matcher(content.text());
        Matcher directive = DIRECTIVE.matcher(content.text());
        if (line.text().startsWith("__")) {
            Excerpt address = document.excerpt(cursor.takeHanging(2, true), room);
            target(document, line.start(), address, room);
        } else if (footnote.lookingAt()) {
            blocks.nest(cursor.takeHanging(offset + footnote.end(), false), room);
        } else if (content.text().startsWith("_")) {
            readNamedTarget(line, document.excerpt(cursor.takeHanging(2, true), room));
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
    static void target(Document document, int start, Excerpt address, Room room) {
        String typed = address.text();
        int from = typed.length() - typed.stripLeading().length();
        String href = Addresses.joined(typed);
        if (document.interest().claims(href)
                && !REFERENCE.matcher(typed.strip()).matches()) {
            Excerpt written = address.part(from, typed.length());

            Slot slot = new LinkWriter(document.appendix(), written, room).address();
            document.add(
                    Occurrence.of(
                            document.source().span(start, written.span().end()),
                            new Written.Destination(Addresses.joined(written)),
                            slot),
                    room);
        }
    }

    private void readNamedTarget(Line line, Excerpt block) {
        Matcher name = TARGET_NAME.matcher(block.text());
        if (name.lookingAt()) {
            document.anchors().add(requireNonNullElse(name.group(1), name.group(2)));
            target(document, line.start(), block.part(name.end(), block.text().length()), room);
        }
    }

    private void readComment(Line line, List<Line> text) {
        if (text.isEmpty()) {
            return;
        }
        Span span =
                document.source().span(line.start(), text.get(text.size() - 1).end());
        document.scan().addComment(span, text.get(0).text());
        Matcher target = TARGET_WITHOUT_MARK.matcher(text.get(0).text());
        if (text.size() == 1 && target.matches() && document.interest().claims(target.group(2))) {
            Mistake mistake = Mistake.malformed(
                    "without an underscore before its name, this is a comment and no target",
                    "start it with '.. _" + target.group(1) + ":'");
            document.add(
                    Occurrence.nearMiss(
                            span,
                            new Written.Destination(document.excerpt(text, room).from(target.start(2))),
                            mistake.at(document.excerpt(text, room).span(0, target.end(1)))),
                    room);
        }
    }
}
