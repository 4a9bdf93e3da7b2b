package org.cmdlink.internal.markup.mdx;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.internal.format.JsLexer;
import org.cmdlink.internal.link.LinkFilter;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.markup.markdown.LinkGrammar;
import org.cmdlink.internal.markup.markdown.ProseBlocks;
import org.cmdlink.internal.text.ForwardSearch;
import org.cmdlink.internal.text.Limits;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.UnreadableException;
import org.jspecify.annotations.Nullable;

/**
 * Splits MDX into blocks, and collects the paragraphs, headings and link definitions. MDX has no indented code, so
 * indentation only decides where a list item or footnote ends.
 *
 * <p>Follows "Container blocks" in CommonMark 0.31.2, and mirrors {@code tokenizeJsxFlow},
 * {@code tokenizeFlowExpression} and {@code tokenizeExportImport} in the micromark extensions of MDX 3.1.1.
 */
final class MdxBlockReader {
    /**
     * Matches the marker of a block quote, list item or footnote: {@code >}, {@code -}, {@code 1.} or {@code [^a]:}.
     */
    private static final Pattern CONTAINER =
            Pattern.compile(">|(?:[-+*]|\\d{1,9}[.)])(?=[ \\t]|$)|\\[\\^[^\\s\\[\\]]++]:");

    /** Matches an opening code fence, such as {@code ```js}. Group 1 is the fence, and group 2 is the info string. */
    private static final Pattern FENCE = Pattern.compile("(`{3,}+(?!.*`)|~{3,}+)[ \\t]*+(.*+)");

    /** Matches a heading's underline or a thematic break: {@code ===}, {@code ---} or {@code * * *}. */
    private static final Pattern RULE = Pattern.compile("(?:=++|-++|(?:[-*_][ \\t]*+){3,}+)[ \\t]*+");

    private static final Pattern HEADING = Pattern.compile("#{1,6}+(?![^ \\t])");
    private static final Pattern IMPORT_OR_EXPORT = Pattern.compile("(?:im|ex)port ");

    /** Represents a block quote in {@link #containers}. */
    private static final int QUOTE = -1;

    private final MappedText mdx;
    private final String text;
    private final MdxDialect dialect;
    private final LinkFilter linkFilter;
    private final ScanResult scanResult;
    private final ProseBlocks prose = new ProseBlocks();

    /** The content indentation of each open container, outermost first. */
    private final List<Integer> containers = new ArrayList<>();

    private final List<MappedText> paragraph = new ArrayList<>();
    private final ForwardSearch lineEnds;
    private final int depth;

    /** The fence that opened the current code block, or null outside a code block. */
    private @Nullable String fence;

    MdxBlockReader(MappedText mdx, MdxDialect dialect, LinkFilter linkFilter, ScanResult scanResult, int depth) {
        if (depth > Limits.NESTING) {
            throw UnreadableException.nestedTooDeep("its blocks");
        }
        this.depth = depth;
        this.mdx = mdx;
        this.dialect = dialect;
        this.linkFilter = linkFilter;
        this.scanResult = scanResult;
        text = mdx.text();
        lineEnds = ForwardSearch.until(text, c -> c == '\n' || c == '\r');
    }

    ProseBlocks read() {
        for (int start = 0; start < text.length(); ) {
            int end = lineEnds.next(readLine(start));
            start = end + (text.startsWith("\r\n", end) ? 2 : 1);
        }
        endParagraph();
        return prose;
    }

    /** Reads a line, or a construct of several lines that starts on it. Returns an index in the last line consumed. */
    private int readLine(int start) {
        int end = lineEnds.next(start);
        int at = start;
        int continued = 0;
        for (int next;
                continued < containers.size() && (next = contentStart(containers.get(continued), at, end)) >= 0;
                continued++) {
            at = next;
        }
        if (fence != null && continued == containers.size()) {
            String line = text.substring(at, end).strip();
            fence = line.startsWith(fence) && line.chars().distinct().count() == 1 ? null : fence;
            return end;
        }
        fence = null;
        for (; ; continued++) {
            Matcher marker = matcherAfterIndent(CONTAINER, at, end);
            if (!marker.lookingAt() || matcherAfterIndent(RULE, at, end).matches() || !mayOpen(marker, continued)) {
                break;
            }
            closeContainers(continued);
            int content = Math.max(marker.end() + 1, LinkGrammar.skipSpacesAndTabs(text, marker.end()));
            if (marker.group().equals(">")) {
                containers.add(QUOTE);
            } else if (marker.group().startsWith("[")) {
                containers.add(4);
            } else {
                containers.add(content - at);
            }
            at = marker.group().equals(">") ? afterQuote(marker.end()) : Math.min(end, content);
            if (containers.size() > Limits.NESTING) {
                throw UnreadableException.nestedTooDeep("its quotes and lists");
            }
        }
        return readLeaf(start, LinkGrammar.skipSpacesAndTabs(text, at), end, continued);
    }

    /**
     * Reads what follows the container markers of a line. Returns an index in the last line consumed.
     *
     * @param continued the number of open containers that the line belongs to
     */
    private int readLeaf(int lineStart, int at, int end, int continued) {
        Matcher opener = matcherAfterIndent(FENCE, at, end);
        Matcher heading = matcherAfterIndent(HEADING, at, end);
        int flowEnd = readFlowJsx(at);
        boolean isEsm = at == lineStart
                && paragraph.isEmpty()
                && matcherAfterIndent(IMPORT_OR_EXPORT, at, end).lookingAt();
        if (at < end
                && flowEnd < 0
                && !isEsm
                && !opener.matches()
                && !heading.lookingAt()
                && !matcherAfterIndent(RULE, at, end).matches()) {
            // Text continues an open paragraph even without its containers' markers (a lazy continuation line).
            if (paragraph.isEmpty()) {
                closeContainers(continued);
            }
            paragraph.add(mdx.slice(at, end));
            return end;
        }
        closeContainers(continued);
        if (opener.matches()) {
            // Docusaurus reads the content of an mdx-code-block as MDX. The fence only hides JSX from other tools.
            fence = opener.group(2).equals("mdx-code-block") ? null : opener.group(1);
            return fence == null ? readMdxCodeBlock(opener.group(1), end) : end;
        } else if (heading.lookingAt()) {
            prose.addHeading(mdx.slice(heading.end(), end));
        }
        return isEsm ? esmEnd(at) : Math.max(end, flowEnd);
    }

    /** Reads the content of an {@code mdx-code-block} fence as MDX. Returns an index in the closing fence's line. */
    private int readMdxCodeBlock(String opener, int lineEnd) {
        Matcher closer = Pattern.compile("[\\r\\n][ \\t]*+" + opener).matcher(text);
        int end = closer.find(lineEnd) ? closer.start() : text.length();
        new MdxBlockReader(mdx.slice(lineEnd, end), dialect, linkFilter, scanResult, depth + 1)
                .read()
                .addTo(scanResult, linkFilter, dialect);
        return Math.min(text.length(), end + 1);
    }

    /**
     * Reads tags and expressions that have their lines to themselves, and returns the index after them. Returns -1 if
     * there are none, or if other text follows on the same line.
     */
    private int readFlowJsx(int start) {
        List<Consumer<ScanResult>> links = new ArrayList<>();
        int at = start;
        while (text.startsWith("<", at) || text.startsWith("{", at)) {
            int end = dialect.skipNonMarkdown(mdx, at, linkFilter, links::add);
            if (end < 0) {
                return -1;
            }
            at = LinkGrammar.skipSpacesAndTabs(text, end);
        }
        if (at == start || at < lineEnds.next(at)) {
            return -1;
        }
        links.forEach(link -> link.accept(scanResult));
        return at;
    }

    /** Returns the end of a block of imports and exports, which runs to the first blank line outside brackets. */
    private int esmEnd(int start) {
        JsLexer code = new JsLexer(text, start);
        int openBrackets = 0;
        int end = start;
        for (JsLexer.Token token = code.next(); token != null; token = code.next()) {
            if (openBrackets <= 0
                    && text.substring(end, token.start())
                                    .replace("\r\n", "\n")
                                    .chars()
                                    .filter(c -> c == '\n' || c == '\r')
                                    .count()
                            > 1) {
                break;
            }
            char punctuation = token.kind() == JsLexer.Kind.PUNCTUATION ? text.charAt(token.start()) : ' ';
            if ("([{".indexOf(punctuation) >= 0) {
                openBrackets++;
            } else if (")]}".indexOf(punctuation) >= 0) {
                openBrackets--;
            }
            end = token.end();
        }
        return end;
    }

    /** Returns the index at which a line's content continues inside a container, or -1 if the line is outside it. */
    private int contentStart(int indent, int at, int end) {
        int first = LinkGrammar.skipSpacesAndTabs(text, at);
        if (indent == QUOTE) {
            return text.startsWith(">", first) ? afterQuote(first + 1) : -1;
        }
        int column = 0;
        int next = at;
        while (next < first && column < indent) {
            column += text.charAt(next++) == '\t' ? 4 : 1;
        }
        return first == end || column >= indent ? next : -1;
    }

    private int afterQuote(int markerEnd) {
        return text.startsWith(" ", markerEnd) ? markerEnd + 1 : markerEnd;
    }

    /**
     * Returns whether a marker opens a container. An ordered list can interrupt a paragraph only if it starts with 1.
     */
    private boolean mayOpen(Matcher marker, int continued) {
        return paragraph.isEmpty()
                || continued < containers.size()
                || !Character.isDigit(marker.group().charAt(0))
                || marker.group().matches("1[.)]");
    }

    /** Ends the paragraph, and closes all but the outermost {@code continued} containers. */
    private void closeContainers(int continued) {
        endParagraph();
        containers.subList(continued, containers.size()).clear();
    }

    private void endParagraph() {
        if (!paragraph.isEmpty()) {
            MappedText lines = MappedText.ofLines(paragraph);
            int at = 0;
            for (int end;
                    (end = LinkGrammar.definitionEnd(lines.text(), at)) >= 0;
                    at = LinkGrammar.skipWhitespace(lines.text(), end)) {
                prose.define(lines.slice(at, end));
            }
            prose.addParagraph(lines.sliceFrom(at));
            paragraph.clear();
        }
    }

    private Matcher matcherAfterIndent(Pattern pattern, int from, int end) {
        return pattern.matcher(text).region(Math.min(end, LinkGrammar.skipSpacesAndTabs(text, from)), end);
    }
}
