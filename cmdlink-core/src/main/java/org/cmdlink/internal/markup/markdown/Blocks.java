package org.cmdlink.internal.markup.markdown;

import static java.util.Objects.requireNonNull;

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
import org.cmdlink.internal.text.Excerpt;
import org.cmdlink.internal.text.ForwardSearch;

/** The blocks of a document that hold text or HTML, with their inline content not yet parsed. */
record Blocks(Excerpt markdown, Document document, List<Leaf> leaves, Map<String, Reference> definitions) {
    private static final NullableDataKey<Collector> COLLECTOR = new NullableDataKey<>("cmdlink.collector");
    private static final Parser PARSER =
            CommonMark.parser(new DataSet(), Collector::new).build();

    /** A block, with its text less the marks of the quotes and lists around it. */
    record Leaf(BasedSequence content, boolean html, boolean heading) {
        int start() {
            return content.getStartOffset();
        }

        int end() {
            return content.getEndOffset();
        }
    }

    static Blocks parse(Excerpt markdown) {
        Document document = CommonMark.parse(PARSER, withoutTextAreas(markdown.text()));
        Collector collector = requireNonNull(COLLECTOR.get(document));
        for (Node node : document.getDescendants()) {
            if (node instanceof HtmlBlockBase html) {
                collector.leaves.add(new Leaf(html.getContentChars(), true, false));
            }
        }
        return new Blocks(markdown, document, collector.leaves, collector.definitions);
    }

    /** Since version 0.30, a textarea is a block like a script. flexmark gets one of those, of the same length. */
    private static String withoutTextAreas(String text) {
        return text.replace("<textarea", "<script  ").replace("</textarea>", "</script>  ");
    }

    /** A block's text without the blanks that start its lines. */
    Excerpt text(Leaf leaf) {
        String content = leaf.content.toString();
        Excerpt.Builder text = Excerpt.builder(markdown.source());
        ForwardSearch lineEnds = ForwardSearch.until(content, c -> c == '\n' || c == '\r');
        for (int start = LinkGrammar.skipSpace(content, 0); start < content.length(); ) {
            int end = Math.min(content.length(), lineEnds.next(start) + 1);
            end += content.startsWith("\r\n", end - 1) ? 1 : 0;
            int offset = leaf.content.getIndexOffset(start);
            text.append(markdown, offset, Math.min(markdown.text().length(), offset + end - start));
            start = LinkGrammar.skipSpace(content, end);
        }
        return text.build();
    }

    /** Stands in for the inline parser: it reads the definitions, and notes the rest for later. */
    private static final class Collector extends CorrectedInlineParser {
        private final List<Leaf> leaves = new ArrayList<>();

        Collector(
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
                leaves.add(new Leaf(content, false, parent instanceof Heading));
            }
        }
    }
}
