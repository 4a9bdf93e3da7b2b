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
 * flexmark's inline parser with the rules of CommonMark 0.31 for all that decides what is a link. flexmark's own follow
 * version 0.28, and some take quadratic time.
 */
class CorrectedInlineParser extends InlineParserImpl {
    /** flexmark walks all open brackets at each link. This bounds those steps in a block. */
    private static final long MAX_BRACKET_STEPS = 100_000_000;

    /** The definitions in the order of the document, by the keys of their labels. The first of a label counts. */
    final Map<String, Reference> definitions = new LinkedHashMap<>();

    String text = "";
    SpanGrammar spans = new SpanGrammar("");
    private int openBrackets;
    private long bracketSteps;

    /**
     * A link or an image, by indexes into the block's text.
     *
     * @param tail what follows the label of an inline link
     * @param key the label of the definition that a reference link uses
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

    /** Whether links become nodes. If not, their brackets stay text. */
    boolean wantsNodes() {
        return true;
    }

    /** The keys of the labels that are defined. */
    Set<String> labels() {
        return definitions.keySet();
    }

    boolean hasLooseReferences() {
        return false;
    }

    LinkGrammar.@Nullable Tail tail(int at) {
        return LinkGrammar.tail(text, at);
    }

    /** Hears of each link and image. */
    void closed(Link link, boolean image) {}

    /** Hears of each pair of brackets that is neither. */
    void closedNothing(int start, int labelEnd) {}

    @Override
    public void parse(BasedSequence content, Node parent) {
        text = content.trim().toString();
        spans = new SpanGrammar(text);
        openBrackets = 0;
        bracketSteps = 0;
        super.parse(content, parent);
    }

    /** flexmark reads definitions from the raw lines, and so stumbles over the marks of a quote. */
    @Override
    public int preProcessBlock(Paragraph paragraph, ParserState state) {
        if (paragraph.getLineCount() == 0
                || !paragraph.getLineChars(0).trimStart().startsWith("[")) {
            return 0;
        }
        BasedSequence content = paragraph.getContentChars();
        int at = LinkGrammar.skipBlanks(content, 0);
        int end = paragraph.getStartOffset();
        for (int length; (length = parseReference(paragraph, content.subSequence(at))) > 0; ) {
            if (paragraph.getPrevious() instanceof Reference reference) {
                definitions.putIfAbsent(LinkGrammar.key(content, at, LinkGrammar.label(content, at)), reference);
            }
            end = content.getIndexOffset(at + length - 1) + 1;
            at = LinkGrammar.skipBlanks(content, at + length);
        }
        return end - paragraph.getStartOffset();
    }

    /** flexmark's own copies the whole block at each match. */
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
        return take(matcher.end());
    }

    @Override
    public @Nullable BasedSequence parseLinkDestination() {
        return take(LinkGrammar.destination(input, index));
    }

    @Override
    public @Nullable BasedSequence parseLinkTitle() {
        return index > 0 && input.charAt(index - 1) > ' ' ? null : take(LinkGrammar.title(input, index));
    }

    @Override
    public int parseLinkLabel() {
        BasedSequence label = take(LinkGrammar.label(input, index));
        return label == null ? 0 : label.length();
    }

    @Override
    protected boolean parseBackticks() {
        int length = spans.backquotes(index) - index;
        BasedSequence span = take(spans.code(index));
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
        BasedSequence span = take(spans.autolink(index));
        if (span == null) {
            return super.parseAutolink();
        }
        appendNode(new AutoLink(span.subSequence(0, 1), span.midSequence(1, -1), span.endSequence(1)));
        return true;
    }

    @Override
    public boolean parseHtmlInline() {
        BasedSequence span = take(spans.html(index));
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

    /** flexmark takes any pair of brackets for a link that might be defined later. Here it only gets real links. */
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
                closedNothing(opener.getStartIndex(), index);
            }
            // Only a footnote's brackets may still become something.
            opener.setAllowed(opener.isAllowed()
                    && wantsNodes()
                    && text.startsWith("[^", opener.getStartIndex())
                    && !text.startsWith("(", index + 1));
            return super.parseCloseBracket();
        }
        closed(link, opener.isImage());
        if (!opener.isImage()) {
            forbidLinksAround(opener);
        }
        opener.setAllowed(wantsNodes());
        super.parseCloseBracket();
        index = link.end();
        return true;
    }

    private @Nullable Link linkAt(int start, int labelEnd) {
        int after = labelEnd + 1;
        LinkGrammar.Tail tail = tail(after);
        if (tail != null) {
            return new Link(start, labelEnd, tail.end(), tail, null);
        }
        if (labels().isEmpty()) {
            return null;
        }
        References references = new References(text, labels());
        return hasLooseReferences() ? references.loose(start, labelEnd) : references.strict(start, labelEnd);
    }

    private void forbidLinksAround(Bracket opener) {
        bracketSteps += openBrackets;
        if (bracketSteps > MAX_BRACKET_STEPS) {
            throw UnreadableException.nestedTooDeep("the brackets around its links");
        }
        for (Bracket outer = opener.getPrevious(); outer != null; outer = outer.getPrevious()) {
            outer.setAllowed(outer.isImage());
        }
    }

    private @Nullable BasedSequence take(int end) {
        if (end < 0) {
            return null;
        }
        BasedSequence taken = input.subSequence(index, end);
        index = end;
        return taken;
    }
}
