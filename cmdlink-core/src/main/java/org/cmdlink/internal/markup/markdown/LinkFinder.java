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
import org.cmdlink.internal.link.Interest;
import org.cmdlink.internal.link.Occurrence;
import org.cmdlink.internal.link.Slot;
import org.cmdlink.internal.link.Written;
import org.cmdlink.internal.markup.BracketLexer;
import org.cmdlink.internal.markup.Scan;
import org.cmdlink.internal.markup.html.HtmlLinks;
import org.cmdlink.internal.text.Excerpt;
import org.cmdlink.internal.text.Percent;
import org.cmdlink.internal.text.Span;
import org.jspecify.annotations.Nullable;

/** Parses the inline text of blocks, and notes the command links on the way. Emphasis has no bearing on them. */
final class LinkFinder extends CorrectedInlineParser {
    private static final Pattern MDX_COMMENT = Pattern.compile("\\{/\\*\\s*+(" + Scan.DIRECTIVE + "[^*]*+)\\*/}");

    private static final Pattern ATTRIBUTES = Pattern.compile("\\{:? *+(?:[.#][\\w-]|[\\w-]++=)[^{}\\n]*+}");

    private final Set<String> labels;
    private final Definitions claimed;
    private final Interest interest;
    private final MarkdownSlots slots;
    private final Scan scan;
    private final Deque<Find> finds = new ArrayDeque<>();
    private Excerpt excerpt;
    private BracketLexer brackets;

    /**
     * Something to add to the scan, unless it turns out to stand in an image's or a link's label.
     *
     * @param survivesInLink whether it is still a link there
     */
    private record Find(int start, boolean survivesInLink, Runnable add) {}

    LinkFinder(
            Excerpt first, Set<String> labels, Definitions claimed, Interest interest, MarkdownSlots slots, Scan scan) {
        super(
                new DataSet(),
                new BitSet(),
                new BitSet(),
                Map.of(),
                new LinkRefProcessorData(List.of(), 0, new int[0]),
                List.of());
        this.claimed = claimed;
        this.interest = interest;
        this.slots = slots;
        this.scan = scan;
        this.labels = labels;
        excerpt = first;
        brackets = new BracketLexer(excerpt, interest);
        initializeDocument(new Document(new DataSet(), BasedSequence.NULL));
    }

    void find(Excerpt block) {
        excerpt =
                block.part(LinkGrammar.skipSpace(block.text(), 0), block.text().length());
        brackets = new BracketLexer(excerpt, interest);
        parse(BasedSequence.of(excerpt.text()), new Paragraph());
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
                scan.addComment(excerpt.span(index, comment.end()), comment.group(1));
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
        Occurrence occurrence =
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
        String href = end < 0 ? "" : Percent.repair(text.substring(index + 1, end - 1));
        if (end >= 0 && !slots.dialect().isAutolink(href)) {
            return false;
        }
        if (interest.claims(href)) {
            Span span = excerpt.span(index, end);
            Occurrence occurrence = Occurrence.of(
                    span,
                    new Written.Destination(Percent.repair(excerpt.part(index + 1, end - 1))),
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
            finds.add(new Find(start, true, () -> HtmlLinks.read(excerpt.part(start, end), interest, scan)));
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
        NearMiss.after(excerpt, start, labelEnd, interest)
                .ifPresent(occurrence -> finds.add(new Find(start, false, () -> scan.add(occurrence))));
    }

    private boolean skipsForeign() {
        int start = index;
        int end = "{<$".indexOf(text.charAt(start)) < 0
                ? -1
                : slots.dialect()
                        .skip(
                                excerpt,
                                start,
                                interest,
                                links -> finds.add(new Find(start, true, () -> links.accept(scan))));
        index = Math.max(index, end);
        return end >= 0;
    }

    private void note(Link link) {
        Span span = excerpt.span(link.start(), link.end());
        String block = text;
        SpanGrammar grammar = spans;
        // A link keeps the brackets around it, and a pair before it, from being one.
        boolean nearBrackets = requireNonNull(getLastBracket()).getPrevious() != null
                || text.startsWith("]", link.start() - 1)
                || hasAttributes(link.end());
        MarkdownSlots.Labelled labelled = new MarkdownSlots.Labelled(
                span,
                excerpt.span(link.start() + 1, link.labelEnd()),
                () -> nearBrackets || Emphasis.mayCross(block, link.start(), link.labelEnd(), grammar));
        LinkGrammar.Tail tail = link.tail();
        if (tail == null) {
            finds.add(new Find(link.start(), true, () -> claimed.use(requireNonNull(link.key()), labelled)));
            return;
        }
        String written = text.substring(tail.destinationStart(), tail.destinationEnd());
        if (interest.claims(LinkGrammar.href(written))) {
            Excerpt destination = excerpt.part(tail.destinationStart(), tail.destinationEnd());
            Slot slot = slots.inline(labelled, destination.span(), tail.title());
            Occurrence occurrence = Destinations.occurrence(span, destination, slot);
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
