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
import org.cmdlink.internal.link.LinkFilter;
import org.cmdlink.internal.link.LinkOccurrence;
import org.cmdlink.internal.link.LinkReplacer;
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.markup.BracketLexer;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.markup.html.HtmlLinks;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.PercentEncoding;
import org.cmdlink.internal.text.SourceSpan;
import org.jspecify.annotations.Nullable;

/** Parses the inline text of blocks, and notes the command links on the way. Emphasis has no bearing on them. */
final class LinkFinder extends CorrectedInlineParser {
    private static final Pattern MDX_COMMENT = Pattern.compile("\\{/\\*\\s*+(" + ScanResult.DIRECTIVE + "[^*]*+)\\*/}");

    private static final Pattern ATTRIBUTES = Pattern.compile("\\{:? *+(?:[.#][\\w-]|[\\w-]++=)[^{}\\n]*+}");

    private final Set<String> labels;
    private final Definitions claimed;
    private final LinkFilter linkFilter;
    private final MarkdownLinkWriter slots;
    private final ScanResult scan;
    private final Deque<Find> finds = new ArrayDeque<>();
    private MappedText mappedText;
    private BracketLexer brackets;

    /**
     * Something to add to the scan, unless it turns out to stand in an image's or a link's label.
     *
     * @param survivesInLink whether it is still a link there
     */
    private record Find(int start, boolean survivesInLink, Runnable add) {}

    LinkFinder(
            MappedText first,
            Set<String> labels,
            Definitions claimed,
            LinkFilter linkFilter,
            MarkdownLinkWriter slots,
            ScanResult scan) {
        super(
                new DataSet(),
                new BitSet(),
                new BitSet(),
                Map.of(),
                new LinkRefProcessorData(List.of(), 0, new int[0]),
                List.of());
        this.claimed = claimed;
        this.linkFilter = linkFilter;
        this.slots = slots;
        this.scan = scan;
        this.labels = labels;
        mappedText = first;
        brackets = new BracketLexer(mappedText, linkFilter);
        initializeDocument(new Document(new DataSet(), BasedSequence.NULL));
    }

    void find(MappedText block) {
        mappedText =
                block.slice(LinkGrammar.skipSpace(block.text(), 0), block.text().length());
        brackets = new BracketLexer(mappedText, linkFilter);
        parse(BasedSequence.of(mappedText.text()), new Paragraph());
        while (!finds.isEmpty()) {
            finds.removeFirst().add.run();
        }
    }

    /** flexmark would now parse the link once more to make its node, which nobody needs here. */
    @Override
    boolean wantsNodes() {
        return false;
    }

    @Override
    Set<String> labels() {
        return labels;
    }

    @Override
    boolean hasLooseReferences() {
        return slots.dialect().hasLooseReferences();
    }

    @Override
    LinkGrammar.@Nullable Tail tail(int at) {
        return slots.dialect().tail(text, at);
    }

    /** Nobody reads the text nodes either, and joining many takes flexmark quadratic time. */
    @Override
    public void mergeTextNodes(@Nullable Node first, @Nullable Node last) {}

    @Override
    public boolean flushTextNode() {
        getCurrentText().clear();
        return false;
    }

    /** Passes over text without making nodes of it. */
    @Override
    protected boolean parseString() {
        if (text.startsWith("{/*", index)) {
            Matcher comment = MDX_COMMENT.matcher(text).region(index, text.length());
            if (comment.lookingAt()) {
                scan.addComment(mappedText.span(index, comment.end()), comment.group(1));
            }
        }
        if (skipsForeign()) {
            return true;
        }
        do {
            index++;
        } while (index < text.length() && "\\`[]!<{$".indexOf(text.charAt(index)) < 0);
        return true;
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
        BracketLexer.Match match = brackets.match(index + 1);
        return match != null && match.gap() == null ? parseString() : super.parseBang();
    }

    @Override
    protected boolean parseOpenBracket() {
        BracketLexer.Match match = brackets.match(index);
        if (match == null || (match.gap() != null && isDefined(match))) {
            return super.parseOpenBracket();
        }
        LinkOccurrence occurrence =
                match.occurrence(slots.whole(match.span(), getLastBracket() != null, hasAttributes(match.end())));
        finds.add(new Find(index, false, () -> scan.add(occurrence)));
        if (match.gap() != null) {
            return super.parseOpenBracket();
        }
        index = match.end();
        return true;
    }

    @Override
    public boolean parseAutolink() {
        if (skipsForeign()) {
            return true;
        }
        int end = spans.autolink(index);
        String href = end < 0 ? "" : PercentEncoding.escapeStrayPercents(text.substring(index + 1, end - 1));
        if (end >= 0 && !slots.dialect().isAutolink(href)) {
            return false;
        }
        if (linkFilter.claims(href)) {
            SourceSpan span = mappedText.span(index, end);
            LinkOccurrence occurrence = LinkOccurrence.of(
                    span,
                    new RawLink.Destination(PercentEncoding.escapeStrayPercents(mappedText.slice(index + 1, end - 1))),
                    slots.whole(span, getLastBracket() != null, hasAttributes(end)));
            finds.add(new Find(index, true, () -> scan.add(occurrence)));
        }
        return super.parseAutolink();
    }

    @Override
    public boolean parseHtmlInline() {
        int start = index;
        int end = spans.html(start);
        if (end >= 0) {
            finds.add(new Find(start, true, () -> HtmlLinks.read(mappedText.slice(start, end), linkFilter, scan)));
            index = end;
        }
        return end >= 0;
    }

    @Override
    void closed(Link link, boolean image) {
        Deque<Find> kept = new ArrayDeque<>();
        while (!finds.isEmpty() && finds.getLast().start >= link.start()) {
            Find inner = finds.removeLast();
            if (inner.survivesInLink && !image) {
                kept.addFirst(inner);
            }
        }
        if (!image) {
            note(link);
        }
        finds.addAll(kept);
    }

    @Override
    void closedNothing(int start, int labelEnd) {
        MalformedLinkFinder.after(mappedText, start, labelEnd, linkFilter)
                .ifPresent(occurrence -> finds.add(new Find(start, false, () -> scan.add(occurrence))));
    }

    private boolean skipsForeign() {
        int start = index;
        int end = "{<$".indexOf(text.charAt(start)) < 0
                ? -1
                : slots.dialect()
                        .skip(
                                mappedText,
                                start,
                                linkFilter,
                                links -> finds.add(new Find(start, true, () -> links.accept(scan))));
        index = Math.max(index, end);
        return end >= 0;
    }

    private void note(Link link) {
        SourceSpan span = mappedText.span(link.start(), link.end());
        String block = text;
        SpanGrammar grammar = spans;
        // A link keeps the brackets around it, and a pair before it, from being one.
        boolean nearBrackets = requireNonNull(getLastBracket()).getPrevious() != null
                || text.startsWith("]", link.start() - 1)
                || hasAttributes(link.end());
        MarkdownLinkWriter.Labelled labelled = new MarkdownLinkWriter.Labelled(
                span,
                mappedText.span(link.start() + 1, link.labelEnd()),
                () -> nearBrackets || Emphasis.mayCross(block, link.start(), link.labelEnd(), grammar));
        LinkGrammar.Tail tail = link.tail();
        if (tail == null) {
            finds.add(new Find(link.start(), true, () -> claimed.use(requireNonNull(link.key()), labelled)));
            return;
        }
        String written = text.substring(tail.destinationStart(), tail.destinationEnd());
        if (linkFilter.claims(LinkGrammar.href(written))) {
            MappedText destination = mappedText.slice(tail.destinationStart(), tail.destinationEnd());
            LinkReplacer replacer = slots.inline(labelled, destination.span(), tail.title());
            LinkOccurrence occurrence = Destinations.occurrence(span, destination, replacer);
            finds.add(new Find(link.start(), true, () -> scan.add(occurrence)));
        }
    }

    /** Such as <code>{ .button }</code>, which only reaches a link that is Markdown. */
    private boolean hasAttributes(int linkEnd) {
        return text.startsWith("{", linkEnd)
                && ATTRIBUTES.matcher(text).region(linkEnd, text.length()).lookingAt();
    }

    private boolean isDefined(BracketLexer.Match match) {
        return labels.contains(LinkGrammar.key(text, match.start(), match.end()));
    }
}
