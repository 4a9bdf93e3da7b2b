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

/**
 * Separates raw HTML blocks from Markdown lines. A block begins with a block-level tag or a comment at the start of a
 * line, and ends where that is closed. Mirrors {@code HTMLExtractor} and, for {@code <div markdown>},
 * {@code HTMLExtractorExtra} in Python-Markdown 3.4.1.
 */
final class RawHtmlExtractor {
    /**
     * Matches {@code <!--}, or the start of a block-level tag such as {@code <div} or {@code </div}. Group 1 is the
     * slash, and group 2 is the element name.
     */
    private static final Pattern OPENER = Pattern.compile(
            "(?i)<!--|<(/?)(address|article|aside|blockquote|body|canvas|colgroup|dd|details|div|dl|dt|fieldset|figcaption|figure|footer|form|group|h[1-6]|header|hgroup|hr|iframe|legend|li|main|map|math|menu|nav|noscript|object|ol|option|output|p|pre|progress|script|section|style|summary|table|tbody|td|textarea|tfoot|th|thead|tr|ul|video)(?![^\\s/>])");
    /**
     * Matches the attribute that enables Markdown in an element, such as {@code markdown="1"}, unless its value is 0.
     */
    private static final Pattern MARKDOWN_ATTRIBUTE = Pattern.compile("(?i)\\smarkdown(?![\\w-]|=[\"']?0)");

    private static final Set<String> NEVER_MARKDOWN =
            Set.of("canvas", "math", "option", "pre", "script", "style", "textarea");

    private final List<PythonMarkdownLine> lines;
    private final boolean markdownInside;
    private final ProseBlocks prose;
    private final List<PythonMarkdownLine> markdownLines = new ArrayList<>();

    /** The names of the enclosing elements whose content is Markdown, innermost first. */
    private final Deque<String> openElements = new ArrayDeque<>();

    private int index;
    private int column;

    private RawHtmlExtractor(List<PythonMarkdownLine> lines, boolean markdownInside, ProseBlocks prose) {
        this.lines = new ArrayList<>(lines);
        this.markdownInside = markdownInside;
        this.prose = prose;
    }

    /**
     * Adds the HTML blocks to {@code prose}, and returns the remaining lines.
     *
     * @param markdownInside whether the {@code md_in_html} extension is enabled
     */
    static List<PythonMarkdownLine> extract(List<PythonMarkdownLine> lines, boolean markdownInside, ProseBlocks prose) {
        RawHtmlExtractor html = new RawHtmlExtractor(lines, markdownInside, prose);
        while (html.index < lines.size()) {
            html.readLine();
        }
        return html.markdownLines;
    }

    private void readLine() {
        PythonMarkdownLine line = lines.get(index);
        MatchResult opener = line.matchStart(OPENER).orElse(null);
        String name =
                opener == null || opener.group(2) == null ? "" : opener.group(2).toLowerCase(Locale.ROOT);
        boolean closes = opener != null && "/".equals(opener.group(1));
        if (opener == null || (closes && !name.equals(openElements.peek()))) {
            if (!openElements.isEmpty()
                    && line.text().contains("</" + openElements.peek() + ">")
                    && !line.text().contains("<" + openElements.peek())) {
                openElements.pop();
            }
            markdownLines.add(lines.get(index++));
            return;
        }
        int first = index;
        column = 0;
        seek(Pattern.compile(name.isEmpty() ? "-->" : ">"));
        String tag = PythonMarkdownLine.joinByFile(linesSince(first)).get(0).text();
        if (closes) {
            openElements.pop();
        } else if (markdownInside
                && !name.isEmpty()
                && !NEVER_MARKDOWN.contains(name)
                && MARKDOWN_ATTRIBUTE.matcher(tag).find()) {
            openElements.push(name);
        } else if (!name.isEmpty() && !name.equals("hr") && !tag.endsWith("/>")) {
            seekClosingTag(name);
        }
        PythonMarkdownLine.joinByFile(linesSince(first)).forEach(prose::addHtml);
        markdownLines.add(line.blank());
        PythonMarkdownLine tail = lines.get(index).sliceFrom(column);
        if (tail.isBlank()) {
            index++;
        } else {
            lines.set(index, new PythonMarkdownLine(0, tail.content()));
        }
    }

    /**
     * Returns the lines from the index {@code first} up to the current position, which may be in the middle of a line.
     */
    private List<PythonMarkdownLine> linesSince(int first) {
        List<PythonMarkdownLine> taken = new ArrayList<>(lines.subList(first, index));
        taken.add(new PythonMarkdownLine(0, lines.get(index).content().slice(0, column)));
        return taken;
    }

    private void seekClosingTag(String name) {
        Pattern tags = Pattern.compile("(?i)<" + name + "(?![^\\s/>])|</" + name + "\\s*+>");
        for (int depth = 1; depth > 0; ) {
            depth += seek(tags).map(tag -> tag.startsWith("</") ? -1 : 1).orElse(-depth);
        }
    }

    /** Moves past the next match and returns its text. If there is none, moves to the end and returns empty. */
    private Optional<String> seek(Pattern pattern) {
        for (; ; index++, column = 0) {
            Matcher match = pattern.matcher(lines.get(index).text());
            boolean found = match.find(column);
            if (found || index == lines.size() - 1) {
                column = found ? match.end() : lines.get(index).text().length();
                return found ? Optional.of(match.group()) : Optional.empty();
            }
        }
    }
}
