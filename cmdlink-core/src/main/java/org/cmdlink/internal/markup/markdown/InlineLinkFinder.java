package org.cmdlink.internal.markup.markdown;

import static java.util.Objects.requireNonNull;

import com.vladsch.flexmark.ast.Paragraph;
import com.vladsch.flexmark.parser.internal.LinkRefProcessorData;
import com.vladsch.flexmark.util.ast.Document;
import com.vladsch.flexmark.util.ast.Node;
import com.vladsch.flexmark.util.data.DataSet;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.Link;
import org.cmdlink.internal.link.LinkFilter;
import org.cmdlink.internal.link.LinkOccurrence;
import org.cmdlink.internal.link.LinkReplacer;
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.markup.BracketLexer;
import org.cmdlink.internal.markup.ForeignLinkFinder;
import org.cmdlink.internal.markup.LinkNotation;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.markup.html.HtmlLinks;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.PercentEncoding;
import org.cmdlink.internal.text.SourceSpan;
import org.jspecify.annotations.Nullable;

/**
 * Finds the command links in the inline text of Markdown blocks, and adds them to a scan result. It builds no nodes for
 * text or links, and ignores emphasis, which does not affect what is a link.
 */
final class InlineLinkFinder extends CorrectedInlineParser {
    // Matches an MDX comment for cmdlink, such as {/* cmdlink-... */}. Group 1 is its text.
    private static final Pattern MDX_COMMENT =
            Pattern.compile("\\{/\\*\\s*+(" + ScanResult.COMMENT_PREFIX + "[^*]*+)\\*/}");

    /** Matches an attribute list, such as <code>{ .button }</code> or <code>{: target=_blank}</code>. */
    private static final Pattern ATTRIBUTE_LIST = Pattern.compile("\\{:? *+(?:[.#][\\w-]|[\\w-]++=)[^{}\\n]*+}");

    private final Set<String> labels;
    private final CommandLinkDefinitions commandDefinitions;
    private final LinkFilter linkFilter;
    private final MarkdownLinkWriter writer;
    private final ScanResult scanResult;
    private final Deque<PendingFinding> pending = new ArrayDeque<>();
    private MappedText mappedText;
    private BracketLexer bracketLexer;

    /** The indexes of the block that are ordinary text, and those at which a code span starts. */
    private final BitSet plainText = new BitSet();

    /**
     * A finding that is held back until the end of the block, because it may turn out to be in the label of a link or
     * an image. Findings in an image's label are always dropped.
     *
     * @param survivesInLink whether the finding is kept inside a link's label
     * @param add records the finding
     */
    private record PendingFinding(int start, boolean survivesInLink, Runnable add) {}

    InlineLinkFinder(
            MappedText firstBlock,
            Set<String> labels,
            CommandLinkDefinitions commandDefinitions,
            LinkFilter linkFilter,
            MarkdownLinkWriter writer,
            ScanResult scanResult) {
        super(
                new DataSet(),
                new BitSet(),
                new BitSet(),
                Map.of(),
                new LinkRefProcessorData(List.of(), 0, new int[0]),
                List.of());
        this.commandDefinitions = commandDefinitions;
        this.linkFilter = linkFilter;
        this.writer = writer;
        this.scanResult = scanResult;
        this.labels = labels;
        mappedText = firstBlock;
        bracketLexer = new BracketLexer(mappedText, linkFilter);
        initializeDocument(new Document(new DataSet(), BasedSequence.NULL));
    }

    /** Parses the inline text of one block, and records what it finds. */
    void find(MappedText block) {
        mappedText = block.slice(
                LinkGrammar.skipWhitespace(block.text(), 0), block.text().length());
        bracketLexer = new BracketLexer(mappedText, linkFilter);
        plainText.clear();
        parse(BasedSequence.of(mappedText.text()), new Paragraph());
        while (!pending.isEmpty()) {
            pending.removeFirst().add.run();
        }
        ForeignLinkFinder.find(mappedText, LinkNotation.MARKDOWN, linkFilter, plainText::get)
                .forEach(scanResult::add);
    }

    /** Returns false, because flexmark would parse each link again to build a node that is not needed here. */
    @Override
    boolean createsLinkNodes() {
        return false;
    }

    @Override
    Set<String> definedLabels() {
        return labels;
    }

    @Override
    boolean hasLooseReferences() {
        return writer.dialect().hasLooseReferences();
    }

    @Override
    LinkGrammar.@Nullable Tail parseTail(int at) {
        return writer.dialect().parseTail(text, at);
    }

    /** Does nothing, because the text nodes are not needed, and flexmark takes quadratic time to merge many of them. */
    @Override
    public void mergeTextNodes(@Nullable Node first, @Nullable Node last) {}

    @Override
    public boolean flushTextNode() {
        getCurrentText().clear();
        return false;
    }

    /** Skips plain text without creating nodes. It also records MDX comments for cmdlink. */
    @Override
    protected boolean parseString() {
        if (text.startsWith("{/*", index)) {
            Matcher comment = MDX_COMMENT.matcher(text).region(index, text.length());
            if (comment.lookingAt()) {
                scanResult.addComment(mappedText.span(index, comment.end()), comment.group(1));
            }
        }
        if (skipDialectSyntax()) {
            return true;
        }
        int start = index;
        do {
            index++;
        } while (index < text.length() && "\\`[]!<{$".indexOf(text.charAt(index)) < 0);
        plainText.set(start, index);
        return true;
    }

    @Override
    protected boolean parseBackticks() {
        plainText.set(index);
        return super.parseBackticks();
    }

    @Override
    public boolean parseNewline() {
        return parseString();
    }

    @Override
    public boolean parseEntity() {
        return parseString();
    }

    @Override
    protected boolean parseBang() {
        BracketLexer.Match match = bracketLexer.match(index + 1);
        return match != null && match.error() == null ? parseString() : super.parseBang();
    }

    @Override
    protected boolean parseOpenBracket() {
        if (skipDialectSyntax()) {
            return true;
        }
        BracketLexer.Match match = bracketLexer.match(index);
        if (match == null || (match.error() != null && isDefined(match))) {
            return super.parseOpenBracket();
        }
        LinkOccurrence occurrence = match.toOccurrence(
                writer.forUnlabelledLink(match.span(), getLastBracket() != null, hasAttributeList(match.end())));
        pending.add(new PendingFinding(index, false, () -> scanResult.add(occurrence)));
        if (match.error() != null) {
            return super.parseOpenBracket();
        }
        index = match.end();
        return true;
    }

    @Override
    public boolean parseAutolink() {
        if (skipDialectSyntax()) {
            return true;
        }
        int end = spans.autolinkEnd(index);
        String href = end < 0 ? "" : PercentEncoding.escapeStrayPercents(text.substring(index + 1, end - 1));
        if (end >= 0 && !writer.dialect().isAutolink(href)) {
            return false;
        }
        if (linkFilter.recognizes(href)) {
            SourceSpan span = mappedText.span(index, end);
            LinkOccurrence occurrence = LinkOccurrence.of(
                    span,
                    new RawLink.Destination(PercentEncoding.escapeStrayPercents(mappedText.slice(index + 1, end - 1))),
                    writer.forUnlabelledLink(span, getLastBracket() != null, hasAttributeList(end)));
            pending.add(new PendingFinding(index, true, () -> scanResult.add(occurrence)));
        }
        return super.parseAutolink();
    }

    @Override
    public boolean parseHtmlInline() {
        int start = index;
        int end = spans.htmlEnd(start);
        if (end >= 0) {
            pending.add(new PendingFinding(
                    start, true, () -> HtmlLinks.read(mappedText.slice(start, end), linkFilter, scanResult)));
            index = end;
        }
        return end >= 0;
    }

    @Override
    void onLink(Link link, boolean image) {
        plainText.clear(link.start(), link.end());
        Deque<PendingFinding> kept = new ArrayDeque<>();
        while (!pending.isEmpty() && pending.getLast().start >= link.start()) {
            PendingFinding inner = pending.removeLast();
            if (inner.survivesInLink && !image) {
                kept.addFirst(inner);
            }
        }
        if (!image) {
            recordLink(link);
        }
        pending.addAll(kept);
    }

    @Override
    void onPlainBrackets(int start, int labelEnd) {
        MalformedLinkFinder.findAfterBrackets(mappedText, start, labelEnd, linkFilter)
                .ifPresent(
                        occurrence -> pending.add(new PendingFinding(start, false, () -> scanResult.add(occurrence))));
    }

    /**
     * Skips the dialect's non-Markdown syntax at the current index, such as math or JSX. Returns whether there was any.
     */
    private boolean skipDialectSyntax() {
        int start = index;
        int end = "{<$[".indexOf(text.charAt(start)) < 0
                ? -1
                : writer.dialect()
                        .skipNonMarkdown(
                                mappedText,
                                start,
                                linkFilter,
                                links -> pending.add(new PendingFinding(start, true, () -> links.accept(scanResult))));
        index = Math.max(index, end);
        return end >= 0;
    }

    /** Records an inline link if it is a command link, or a reference link as a use of its definition. */
    private void recordLink(Link link) {
        SourceSpan span = mappedText.span(link.start(), link.end());
        String block = text;
        SpanGrammar grammar = spans;
        // A Markdown link keeps enclosing brackets, and a pair just before it, from forming a link. HTML tags would
        // not.
        boolean contextNeedsBrackets = requireNonNull(getLastBracket()).getPrevious() != null
                || text.startsWith("]", link.start() - 1)
                || hasAttributeList(link.end());
        MarkdownLinkWriter.LabelledLink labelled = new MarkdownLinkWriter.LabelledLink(
                span,
                mappedText.span(link.start() + 1, link.labelEnd()),
                () -> contextNeedsBrackets
                        || EmphasisCrossingCheck.mayCross(block, link.start(), link.labelEnd(), grammar));
        LinkGrammar.Tail tail = link.tail();
        if (tail == null) {
            pending.add(new PendingFinding(
                    link.start(), true, () -> commandDefinitions.addUse(requireNonNull(link.key()), labelled)));
            return;
        }
        String rawDestination = text.substring(tail.destinationStart(), tail.destinationEnd());
        if (linkFilter.recognizes(LinkGrammar.href(rawDestination))) {
            MappedText destination = mappedText.slice(tail.destinationStart(), tail.destinationEnd());
            LinkReplacer replacer = writer.forInlineLink(labelled, destination.span(), tail.title());
            LinkOccurrence occurrence = DestinationReader.createOccurrence(span, destination, replacer);
            pending.add(new PendingFinding(link.start(), true, () -> scanResult.add(occurrence)));
        }
    }

    /**
     * Returns whether an attribute list follows a link. Such a list applies to a Markdown link, but not to HTML tags.
     */
    private boolean hasAttributeList(int linkEnd) {
        return text.startsWith("{", linkEnd)
                && (writer.dialect().takesAnyBracesAsAttributes()
                        || ATTRIBUTE_LIST
                                .matcher(text)
                                .region(linkEnd, text.length())
                                .lookingAt());
    }

    private boolean isDefined(BracketLexer.Match match) {
        return labels.contains(LinkGrammar.normalizeLabel(text, match.start(), match.end()));
    }
}
