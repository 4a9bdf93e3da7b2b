package org.cmdlink.internal.site.mkdocs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.internal.markup.markdown.ProseBlocks;

/** Takes the blocks of HTML out of some lines. One starts with a block's tag or a comment at the start of a line, and ends where that is closed. */
final class RawHtml {
    private static final Pattern OPENER = Pattern.compile(
            "(?i)<!--|<(/?)(address|article|aside|blockquote|body|canvas|colgroup|dd|details|div|dl|dt|fieldset|figcaption|figure|footer|form|group|h[1-6]|header|hgroup|hr|iframe|legend|li|main|map|math|menu|nav|noscript|object|ol|option|output|p|pre|progress|script|section|style|summary|table|tbody|td|textarea|tfoot|th|thead|tr|ul|video)(?![^\\s/>])");
    private static final Pattern MARKDOWN = Pattern.compile("(?i)\\smarkdown(?![\\w-]|=[\"']?0)");
    private static final Set<String> NEVER_MARKDOWN =
            Set.of("canvas", "math", "option", "pre", "script", "style", "textarea");

    private final List<Line> lines;
    private final boolean markdownInside;
    private final ProseBlocks prose;
    private final List<Line> rest = new ArrayList<>();

    /** The elements around the present line whose content is Markdown. */
    private final Deque<String> open = new ArrayDeque<>();

    private int index;
    private int column;

    private RawHtml(List<Line> lines, boolean markdownInside, ProseBlocks prose) {
        this.lines = new ArrayList<>(lines);
        this.markdownInside = markdownInside;
        this.prose = prose;
    }

    /** Adds them to some prose, and gives the other lines. */
    static List<Line> extract(List<Line> lines, boolean markdownInside, ProseBlocks prose) {
        RawHtml html = new RawHtml(lines, markdownInside, prose);
        while (html.index < lines.size()) {
            html.readLine();
        }
        return html.rest;
    }

    private void readLine() {
        Line line = lines.get(index);
        MatchResult opener = line.starting(OPENER).orElse(null);
        String name =
                opener == null || opener.group(2) == null ? "" : opener.group(2).toLowerCase(Locale.ROOT);
        boolean closes = opener != null && "/".equals(opener.group(1));
        if (opener == null || (closes && !name.equals(open.peek()))) {
            if (!open.isEmpty()
                    && line.text().contains("</" + open.peek() + ">")
                    && !line.text().contains("<" + open.peek())) {
                open.pop();
            }
            rest.add(lines.get(index++));
            return;
        }
        int first = index;
        column = 0;
        seek(Pattern.compile(name.isEmpty() ? "-->" : ">"));
        String tag = Line.texts(taken(first)).get(0).text();
        if (closes) {
            open.pop();
        } else if (markdownInside
                && !name.isEmpty()
                && !NEVER_MARKDOWN.contains(name)
                && MARKDOWN.matcher(tag).find()) {
            open.push(name);
        } else if (!name.isEmpty() && !name.equals("hr") && !tag.endsWith("/>")) {
            seekEnd(name);
        }
        Line.texts(taken(first)).forEach(prose::addHtml);
        rest.add(line.blank());
        Line tail = lines.get(index).from(column);
        if (tail.isBlank()) {
            index++;
        } else {
            lines.set(index, new Line(0, tail.content()));
        }
    }

    private List<Line> taken(int first) {
        List<Line> taken = new ArrayList<>(lines.subList(first, index));
        taken.add(new Line(0, lines.get(index).content().slice(0, column)));
        return taken;
    }

    private void seekEnd(String name) {
        Pattern tags = Pattern.compile("(?i)<" + name + "(?![^\\s/>])|</" + name + "\\s*+>");
        for (int depth = 1; depth > 0; ) {
            depth += seek(tags).map(tag -> tag.startsWith("</") ? -1 : 1).orElse(-depth);
        }
    }

    /** Moves past the next match, or to the very end. */
    private Optional<String> seek(Pattern wanted) {
        for (; ; index++, column = 0) {
            Matcher match = wanted.matcher(lines.get(index).text());
            boolean found = match.find(column);
            if (found || index == lines.size() - 1) {
                column = found ? match.end() : lines.get(index).text().length();
                return found ? Optional.of(match.group()) : Optional.empty();
            }
        }
    }
}
