package org.cmdlink.internal.markup.markdown;

import com.vladsch.flexmark.ast.AutoLink;
import com.vladsch.flexmark.ast.Code;
import com.vladsch.flexmark.ast.HtmlInline;
import com.vladsch.flexmark.ast.HtmlInlineComment;
import com.vladsch.flexmark.ast.Paragraph;
import com.vladsch.flexmark.ast.Reference;
import com.vladsch.flexmark.ast.Text;
import com.vladsch.flexmark.parser.InlineParserExtensionFactory;
import com.vladsch.flexmark.parser.block.ParserState;
import com.vladsch.flexmark.parser.core.delimiter.Bracket;
import com.vladsch.flexmark.parser.delimiter.DelimiterProcessor;
import com.vladsch.flexmark.parser.internal.InlineParserImpl;
import com.vladsch.flexmark.parser.internal.LinkRefProcessorData;
import com.vladsch.flexmark.util.ast.Node;
import com.vladsch.flexmark.util.data.DataHolder;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.internal.text.UnreadableException;
import org.jspecify.annotations.Nullable;

/**
 * An inline parser for flexmark that follows CommonMark 0.31.2 in everything that decides what is a link. flexmark
 * 0.64.8 itself follows CommonMark 0.28, and some of its rules take quadratic time.
 *
 * <p>Mirrors the sections "Code spans", "Links", "Images", "Autolinks", "Raw HTML" and "Link reference definitions" of
 * the specification.
 */
class CorrectedInlineParser extends InlineParserImpl {
    /** flexmark visits every open bracket for each link. This is the limit on those visits in one block. */
    private static final long MAX_BRACKET_STEPS = 100_000_000;

    /** The link reference definitions in document order, by normalized label. The first definition of a label wins. */
    final Map<String, Reference> definitions = new LinkedHashMap<>();

    /** The trimmed text of the block that is being parsed. */
    String text = "";

    SpanGrammar spans = new SpanGrammar("");
    private int openBrackets;
    private long bracketSteps;

    /**
     * A link or an image. The indexes refer to the block's text.
     *
     * @param start the index of the label's {@code [}
     * @param labelEnd the index of the label's {@code ]}
     * @param end the index after the link
     * @param tail the {@code (destination "title")} of an inline link, or null for a reference link
     * @param key the normalized label of the definition that a reference link uses, or null for an inline link
     */
    record Link(
            int start,
            int labelEnd,
            int end,
            LinkGrammar.@Nullable Tail tail,
            @Nullable String key) {}

    CorrectedInlineParser(
            DataHolder options,
            BitSet specialCharacters,
            BitSet delimiterCharacters,
            Map<Character, DelimiterProcessor> delimiterProcessors,
            LinkRefProcessorData linkRefProcessors,
            List<InlineParserExtensionFactory> extensions) {
        super(options, specialCharacters, delimiterCharacters, delimiterProcessors, linkRefProcessors, extensions);
    }

    /** Returns whether links become nodes in the syntax tree. If not, their brackets remain text. */
    boolean createsLinkNodes() {
        return true;
    }

    /** Returns the normalized labels of all link reference definitions. */
    Set<String> definedLabels() {
        return definitions.keySet();
    }

    boolean hasLooseReferences() {
        return false;
    }

    LinkGrammar.@Nullable Tail parseTail(int at) {
        return LinkGrammar.parseTail(text, at);
    }

    /** Called for each link and image, at its closing bracket. */
    void onLink(Link link, boolean image) {}

    /**
     * Called for each pair of brackets that could have been a link but is not. It receives the indexes of both
     * brackets.
     */
    void onPlainBrackets(int start, int labelEnd) {}

    @Override
    public void parse(BasedSequence content, Node parent) {
        text = content.trim().toString();
        spans = new SpanGrammar(text);
        openBrackets = 0;
        bracketSteps = 0;
        super.parse(content, parent);
    }

    /**
     * Parses the link reference definitions at the start of a paragraph, and returns how many characters they take.
     * flexmark's version reads the raw lines, and so fails on block quote markers.
     */
    @Override
    public int preProcessBlock(Paragraph paragraph, ParserState state) {
        if (paragraph.getLineCount() == 0
                || !paragraph.getLineChars(0).trimStart().startsWith("[")) {
            return 0;
        }
        BasedSequence content = paragraph.getContentChars();
        int at = LinkGrammar.skipSpacesAndTabs(content, 0);
        int end = paragraph.getStartOffset();
        for (int length; (length = parseReference(paragraph, content.subSequence(at))) > 0; ) {
            if (paragraph.getPrevious() instanceof Reference reference) {
                definitions.putIfAbsent(
                        LinkGrammar.normalizeLabel(content, at, LinkGrammar.labelEnd(content, at)), reference);
            }
            end = content.getIndexOffset(at + length - 1) + 1;
            at = LinkGrammar.skipSpacesAndTabs(content, at + length);
        }
        return end - paragraph.getStartOffset();
    }

    /**
     * Consumes and returns the next match of a pattern, or returns null. flexmark's version copies the whole block each
     * time.
     */
    @Override
    public @Nullable BasedSequence match(Pattern pattern) {
        if (index >= input.length()) {
            return null;
        }
        Matcher matcher = pattern.matcher(input).region(index, input.length());
        if (!matcher.find()) {
            return null;
        }
        index = matcher.start();
        return consumeTo(matcher.end());
    }

    @Override
    public @Nullable BasedSequence parseLinkDestination() {
        return consumeTo(LinkGrammar.destinationEnd(input, index));
    }

    @Override
    public @Nullable BasedSequence parseLinkTitle() {
        return index > 0 && input.charAt(index - 1) > ' ' ? null : consumeTo(LinkGrammar.titleEnd(input, index));
    }

    @Override
    public int parseLinkLabel() {
        BasedSequence label = consumeTo(LinkGrammar.labelEnd(input, index));
        return label == null ? 0 : label.length();
    }

    @Override
    protected boolean parseBackticks() {
        int length = spans.backtickRunEnd(index) - index;
        BasedSequence span = consumeTo(spans.codeSpanEnd(index));
        if (span == null) {
            appendText(input, index, index + length);
            index += length;
        } else {
            Code code =
                    new Code(span.subSequence(0, length), span.midSequence(length, -length), span.endSequence(length));
            code.appendChild(new Text(code.getText()));
            appendNode(code);
        }
        return true;
    }

    @Override
    public boolean parseAutolink() {
        BasedSequence span = consumeTo(spans.autolinkEnd(index));
        if (span == null) {
            return super.parseAutolink();
        }
        appendNode(new AutoLink(span.subSequence(0, 1), span.midSequence(1, -1), span.endSequence(1)));
        return true;
    }

    @Override
    public boolean parseHtmlInline() {
        BasedSequence span = consumeTo(spans.htmlEnd(index));
        if (span != null) {
            appendNode(span.startsWith("<!--") ? new HtmlInlineComment(span) : new HtmlInline(span));
        }
        return span != null;
    }

    @Override
    protected boolean parseOpenBracket() {
        openBrackets++;
        return super.parseOpenBracket();
    }

    @Override
    protected boolean parseBang() {
        openBrackets += peek(1) == '[' ? 1 : 0;
        return super.parseBang();
    }

    /**
     * Handles a closing bracket, and lets flexmark create a node only for a real link. On its own, flexmark treats any
     * pair of brackets as a link whose label might be defined later.
     */
    @Override
    protected boolean parseCloseBracket() {
        Bracket opener = getLastBracket();
        if (opener == null) {
            return super.parseCloseBracket();
        }
        openBrackets--;
        Link link = opener.isAllowed() ? linkAt(opener.getStartIndex(), index) : null;
        if (link == null) {
            if (opener.isAllowed() && !opener.isImage()) {
                onPlainBrackets(opener.getStartIndex(), index);
            }
            // These brackets are not a link, but they may still be a footnote reference such as [^1].
            opener.setAllowed(opener.isAllowed()
                    && createsLinkNodes()
                    && text.startsWith("[^", opener.getStartIndex())
                    && !text.startsWith("(", index + 1));
            return super.parseCloseBracket();
        }
        onLink(link, opener.isImage());
        if (!opener.isImage()) {
            forbidLinksAround(opener);
        }
        opener.setAllowed(createsLinkNodes());
        super.parseCloseBracket();
        index = link.end();
        return true;
    }

    private @Nullable Link linkAt(int start, int labelEnd) {
        int after = labelEnd + 1;
        LinkGrammar.Tail tail = parseTail(after);
        if (tail != null) {
            return new Link(start, labelEnd, tail.end(), tail, null);
        }
        if (definedLabels().isEmpty()) {
            return null;
        }
        ReferenceLinkResolver resolver = new ReferenceLinkResolver(text, definedLabels());
        return hasLooseReferences() ? resolver.resolveLoose(start, labelEnd) : resolver.resolveStrict(start, labelEnd);
    }

    /** Disables the enclosing brackets, except those of images, because a link can't contain another link. */
    private void forbidLinksAround(Bracket opener) {
        bracketSteps += openBrackets;
        if (bracketSteps > MAX_BRACKET_STEPS) {
            throw UnreadableException.nestedTooDeep("the brackets around its links");
        }
        for (Bracket outer = opener.getPrevious(); outer != null; outer = outer.getPrevious()) {
            outer.setAllowed(outer.isImage());
        }
    }

    /**
     * Advances to {@code end} and returns the text consumed. Returns null and does not advance if {@code end} is
     * negative.
     */
    private @Nullable BasedSequence consumeTo(int end) {
        if (end < 0) {
            return null;
        }
        BasedSequence consumed = input.subSequence(index, end);
        index = end;
        return consumed;
    }
}
