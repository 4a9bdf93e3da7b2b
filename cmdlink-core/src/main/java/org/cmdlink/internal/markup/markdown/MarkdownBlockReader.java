package org.cmdlink.internal.markup.markdown;

import static java.util.Objects.requireNonNull;

import com.vladsch.flexmark.ast.FencedCodeBlock;
import com.vladsch.flexmark.ast.Heading;
import com.vladsch.flexmark.ast.HtmlBlockBase;
import com.vladsch.flexmark.ast.Reference;
import com.vladsch.flexmark.parser.InlineParserExtensionFactory;
import com.vladsch.flexmark.parser.Parser;
import com.vladsch.flexmark.parser.delimiter.DelimiterProcessor;
import com.vladsch.flexmark.parser.internal.LinkRefProcessorData;
import com.vladsch.flexmark.util.ast.Document;
import com.vladsch.flexmark.util.ast.Node;
import com.vladsch.flexmark.util.data.DataHolder;
import com.vladsch.flexmark.util.data.DataSet;
import com.vladsch.flexmark.util.data.NullableDataKey;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.cmdlink.internal.text.ForwardSearch;
import org.cmdlink.internal.text.MappedText;
import org.jspecify.annotations.Nullable;

/**
 * Splits Markdown into blocks with flexmark, and leaves their inline content unparsed.
 *
 * <p>Mirrors the chapters "Leaf blocks" and "Container blocks" of CommonMark 0.31.2.
 */
public final class MarkdownBlockReader {
    private static final NullableDataKey<LeafCollector> COLLECTOR = new NullableDataKey<>("cmdlink.collector");

    private static final Pattern TEXT_AREA = Pattern.compile("(?i)<(?:textarea(?![^\\s>])|/textarea>)");
    public static final MarkdownBlockReader COMMON_MARK = new MarkdownBlockReader(List.of());

    private final Parser parser;

    /** Creates a reader that also recognizes the extra kinds of block that a dialect has. */
    public MarkdownBlockReader(List<EarlyBlockFactory> extraFactories) {
        Parser.Builder builder = FlexmarkParsers.builder(new DataSet(), LeafCollector::new);
        extraFactories.forEach(builder::customBlockParserFactory);
        parser = builder.build();
    }

    /** A fenced code block: the info string after its opening fence, and its lines without line breaks. */
    public record Fence(MappedText info, List<MappedText> lines) {}

    private record Leaf(BasedSequence content, ProseBlocks.Kind kind) {}

    /**
     * Adds the blocks of a text to {@code prose}, and passes each fenced block that has an info string to
     * {@code fences}.
     */
    public void read(MappedText markdown, ProseBlocks prose, Consumer<Fence> fences) {
        read(markdown, prose, () -> (start, end) -> true, fences);
    }

    /**
     * Adds the link reference definitions and the selected blocks of a text to {@code prose}.
     *
     * @param blockFilter supplies a test of a block's start and end index; it is called after the definitions are added
     * @param fences receives the fenced blocks that have an info string, or is null if they are not needed
     */
    void read(
            MappedText markdown,
            ProseBlocks prose,
            Supplier<BiPredicate<Integer, Integer>> blockFilter,
            @Nullable Consumer<Fence> fences) {
        Document document = FlexmarkParsers.parse(parser, replaceTextAreas(markdown.text()));
        LeafCollector collector = requireNonNull(COLLECTOR.get(document));
        collector.definitions.forEach((key, reference) -> prose.define(key, definition(markdown, reference)));
        for (Node node : document.getDescendants()) {
            if (node instanceof HtmlBlockBase html) {
                collector.leaves.add(new Leaf(html.getContentChars(), ProseBlocks.Kind.HTML));
            } else if (fences != null
                    && node instanceof FencedCodeBlock fence
                    && !fence.getInfo().isEmpty()) {
                fences.accept(new Fence(
                        sliceOf(markdown, fence.getInfo()),
                        fence.getContentLines().stream()
                                .map(line -> sliceOf(markdown, line.trimEOL()))
                                .toList()));
            }
        }
        BiPredicate<Integer, Integer> wanted = blockFilter.get();
        for (Leaf leaf : collector.leaves) {
            if (wanted.test(leaf.content.getStartOffset(), leaf.content.getEndOffset())) {
                switch (leaf.kind) {
                    case TEXT -> prose.addParagraph(text(markdown, leaf));
                    case HEADING -> prose.addHeading(text(markdown, leaf));
                    case HTML -> prose.addHtml(text(markdown, leaf));
                }
            }
        }
    }

    private static ProseBlocks.Definition definition(MappedText markdown, Reference reference) {
        int angles = reference.getUrlOpeningMarker().length();
        int end = reference.getUrl().getEndOffset() + angles;
        return new ProseBlocks.Definition(
                markdown.span(reference.getOpeningMarker().getStartOffset(), end),
                markdown.slice(reference.getUrl().getStartOffset() - angles, end));
    }

    private static MappedText sliceOf(MappedText markdown, BasedSequence line) {
        return markdown.slice(line.getStartOffset(), line.getEndOffset());
    }

    /**
     * Replaces {@code textarea} tags with {@code script} tags of the same length. Since CommonMark 0.30, both start the
     * same kind of HTML block, but flexmark knows only {@code script}.
     */
    private static String replaceTextAreas(String text) {
        return text.indexOf('<') < 0
                ? text
                : TEXT_AREA.matcher(text).replaceAll(tag -> tag.group().startsWith("</") ? "</script>  " : "<script  ");
    }

    /** Returns a block's text without the whitespace at the start of each line. */
    private static MappedText text(MappedText markdown, Leaf leaf) {
        String content = leaf.content.toString();
        MappedText.Builder text = MappedText.builder(markdown.source());
        ForwardSearch lineEnds = ForwardSearch.until(content, c -> c == '\n' || c == '\r');
        for (int start = LinkGrammar.skipWhitespace(content, 0); start < content.length(); ) {
            int end = Math.min(content.length(), lineEnds.next(start) + 1);
            end += content.startsWith("\r\n", end - 1) ? 1 : 0;
            int offset = leaf.content.getIndexOffset(start);
            text.append(markdown, offset, Math.min(markdown.text().length(), offset + end - start));
            start = LinkGrammar.skipWhitespace(content, end);
        }
        return text.build();
    }

    /**
     * Replaces flexmark's inline parser. It parses the link reference definitions, and only collects the other inline
     * text.
     */
    private static final class LeafCollector extends CorrectedInlineParser {
        private final List<Leaf> leaves = new ArrayList<>();

        LeafCollector(
                DataHolder options,
                BitSet specialCharacters,
                BitSet delimiterCharacters,
                Map<Character, DelimiterProcessor> delimiterProcessors,
                LinkRefProcessorData linkRefProcessors,
                List<InlineParserExtensionFactory> extensions) {
            super(options, specialCharacters, delimiterCharacters, delimiterProcessors, linkRefProcessors, extensions);
        }

        @Override
        public void initializeDocument(Document document) {
            super.initializeDocument(document);
            document.set(COLLECTOR, this);
        }

        @Override
        public void parse(BasedSequence content, Node parent) {
            if (!content.isEmpty()) {
                leaves.add(new Leaf(
                        content, parent instanceof Heading ? ProseBlocks.Kind.HEADING : ProseBlocks.Kind.TEXT));
            }
        }
    }
}
