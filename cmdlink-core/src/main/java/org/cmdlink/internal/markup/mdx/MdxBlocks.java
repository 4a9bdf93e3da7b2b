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

/** Splits MDX into blocks. Indentation means nothing in it, but for where a list item ends. */
final class MdxBlocks {
    private static final Pattern CONTAINER =
            Pattern.compile(">|(?:[-+*]|\\d{1,9}[.)])(?=[ \\t]|$)|\\[\\^[^\\s\\[\\]]++]:");
    private static final Pattern FENCE = Pattern.compile("(`{3,}+(?!.*`)|~{3,}+)[ \\t]*+(.*+)");
    private static final Pattern RULE = Pattern.compile("(?:=++|-++|(?:[-*_][ \\t]*+){3,}+)[ \\t]*+");
    private static final Pattern HEADING = Pattern.compile("#{1,6}+(?![^ \\t])");
    private static final Pattern MODULE = Pattern.compile("(?:im|ex)port ");

    /** Stands for a quote among the indents of the open containers. */
    private static final int QUOTE = -1;

    private final MappedText mdx;
    private final String text;
    private final Jsx jsx;
    private final LinkFilter linkFilter;
    private final ScanResult scan;
    private final ProseBlocks prose = new ProseBlocks();
    private final List<Integer> containers = new ArrayList<>();
    private final List<MappedText> paragraph = new ArrayList<>();
    private final ForwardSearch lineEnds;
    private final int depth;
    private @Nullable String fence;

    MdxBlocks(MappedText mdx, Jsx jsx, LinkFilter linkFilter, ScanResult scan, int depth) {
        if (depth > Limits.NESTING) {
            throw UnreadableException.nestedTooDeep("its blocks");
        }
        this.depth = depth;
        this.mdx = mdx;
        this.jsx = jsx;
        this.linkFilter = linkFilter;
        this.scan = scan;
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

    /** Gives an index in the last line that it has taken. */
    private int readLine(int start) {
        int end = lineEnds.next(start);
        int at = start;
        int kept = 0;
        for (int next; kept < containers.size() && (next = within(containers.get(kept), at, end)) >= 0; kept++) {
            at = next;
        }
        if (fence != null && kept == containers.size()) {
            String line = text.substring(at, end).strip();
            fence = line.startsWith(fence) && line.chars().distinct().count() == 1 ? null : fence;
            return end;
        }
        fence = null;
        for (; ; kept++) {
            Matcher mark = match(CONTAINER, at, end);
            if (!mark.lookingAt() || match(RULE, at, end).matches() || !mayOpen(mark, kept)) {
                break;
            }
            close(kept);
            int content = Math.max(mark.end() + 1, LinkGrammar.skipBlanks(text, mark.end()));
            containers.add(mark.group().equals(">") ? QUOTE : mark.group().startsWith("[") ? 4 : content - at);
            at = mark.group().equals(">") ? afterQuote(mark.end()) : Math.min(end, content);
            if (containers.size() > Limits.NESTING) {
                throw UnreadableException.nestedTooDeep("its quotes and lists");
            }
        }
        return readLeaf(start, LinkGrammar.skipBlanks(text, at), end, kept);
    }

    private int readLeaf(int lineStart, int at, int end, int kept) {
        Matcher opener = match(FENCE, at, end);
        Matcher heading = match(HEADING, at, end);
        int flowEnd = flow(at);
        boolean module =
                at == lineStart && paragraph.isEmpty() && match(MODULE, at, end).lookingAt();
        if (at < end
                && flowEnd < 0
                && !module
                && !opener.matches()
                && !heading.lookingAt()
                && !match(RULE, at, end).matches()) {
            // A line of text goes on with the open paragraph, even without the marks of its containers.
            if (paragraph.isEmpty()) {
                close(kept);
            }
            paragraph.add(mdx.slice(at, end));
            return end;
        }
        close(kept);
        if (opener.matches()) {
            // Docusaurus unwraps such a block, which only hides JSX from other tools.
            fence = opener.group(2).equals("mdx-code-block") ? null : opener.group(1);
            return fence == null ? unwrap(opener.group(1), end) : end;
        } else if (heading.lookingAt()) {
            prose.addHeading(mdx.slice(heading.end(), end));
        }
        return module ? moduleEnd(at) : Math.max(end, flowEnd);
    }

    private int unwrap(String opener, int lineEnd) {
        Matcher closer = Pattern.compile("[\\r\\n][ \\t]*+" + opener).matcher(text);
        int end = closer.find(lineEnd) ? closer.start() : text.length();
        new MdxBlocks(mdx.slice(lineEnd, end), jsx, linkFilter, scan, depth + 1)
                .read()
                .addTo(scan, linkFilter, jsx);
        return Math.min(text.length(), end + 1);
    }

    /** The end of some tags and expressions that have their lines to themselves, or -1. */
    private int flow(int start) {
        List<Consumer<ScanResult>> links = new ArrayList<>();
        int at = start;
        while (text.startsWith("<", at) || text.startsWith("{", at)) {
            int end = jsx.skip(mdx, at, linkFilter, links::add);
            if (end < 0) {
                return -1;
            }
            at = LinkGrammar.skipBlanks(text, end);
        }
        if (at == start || at < lineEnds.next(at)) {
            return -1;
        }
        links.forEach(link -> link.accept(scan));
        return at;
    }

    /** Imports and exports go on to the first blank line at which they are complete. */
    private int moduleEnd(int start) {
        JsLexer code = new JsLexer(text, start);
        int open = 0;
        int end = start;
        for (JsLexer.Token token = code.next(); token != null; token = code.next()) {
            if (open <= 0
                    && text.substring(end, token.start())
                                    .replace("\r\n", "\n")
                                    .chars()
                                    .filter(c -> c == '\n' || c == '\r')
                                    .count()
                            > 1) {
                break;
            }
            char sign = token.kind() == JsLexer.Kind.SIGN ? text.charAt(token.start()) : ' ';
            open += "([{".indexOf(sign) >= 0 ? 1 : ")]}".indexOf(sign) >= 0 ? -1 : 0;
            end = token.end();
        }
        return end;
    }

    /** The index at which a line goes on inside a container, or -1 if it leaves that. */
    private int within(int indent, int at, int end) {
        int first = LinkGrammar.skipBlanks(text, at);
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

    private int afterQuote(int markEnd) {
        return text.startsWith(" ", markEnd) ? markEnd + 1 : markEnd;
    }

    /** Only a list that starts with 1 breaks into a paragraph. */
    private boolean mayOpen(Matcher mark, int kept) {
        return paragraph.isEmpty()
                || kept < containers.size()
                || !Character.isDigit(mark.group().charAt(0))
                || mark.group().matches("1[.)]");
    }

    private void close(int kept) {
        endParagraph();
        containers.subList(kept, containers.size()).clear();
    }

    private void endParagraph() {
        if (!paragraph.isEmpty()) {
            MappedText lines = MappedText.ofLines(paragraph);
            int at = 0;
            for (int end;
                    (end = LinkGrammar.definition(lines.text(), at)) >= 0;
                    at = LinkGrammar.skipSpace(lines.text(), end)) {
                prose.define(lines.slice(at, end));
            }
            prose.addParagraph(lines.sliceFrom(at));
            paragraph.clear();
        }
    }

    private Matcher match(Pattern pattern, int from, int end) {
        return pattern.matcher(text).region(Math.min(end, LinkGrammar.skipBlanks(text, from)), end);
    }
}
