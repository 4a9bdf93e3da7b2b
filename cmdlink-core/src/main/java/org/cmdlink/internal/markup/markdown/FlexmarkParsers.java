package org.cmdlink.internal.markup.markdown;

import com.vladsch.flexmark.parser.InlineParserFactory;
import com.vladsch.flexmark.parser.Parser;
import com.vladsch.flexmark.parser.core.ReferencePreProcessorFactory;
import com.vladsch.flexmark.util.ast.Document;
import com.vladsch.flexmark.util.data.DataHolder;
import com.vladsch.flexmark.util.data.MutableDataSet;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import java.util.ArrayList;
import java.util.List;
import org.cmdlink.internal.text.StepLimitedText;
import org.cmdlink.internal.text.UnreadableException;

/**
 * Configures flexmark 0.64.8 to follow CommonMark 0.31.2, and runs it with limits on input that would make it hang or
 * overflow the stack.
 */
final class FlexmarkParsers {
    private FlexmarkParsers() {}

    /** Returns a builder for a parser that recognizes exactly the same links as cmdlink's Markdown reader. */
    static Parser.Builder builder(DataHolder extraOptions) {
        return builder(extraOptions, CorrectedInlineParser::new);
    }

    static Parser.Builder builder(DataHolder extraOptions, InlineParserFactory inlineParser) {
        // Update the tag names to the list in the section "HTML blocks" of the specification.
        List<String> blockTags = new ArrayList<>(Parser.HTML_BLOCK_TAGS.getDefaultValue());
        blockTags.removeAll(List.of("math", "meta", "source"));
        blockTags.add("search");
        MutableDataSet options = new MutableDataSet(extraOptions)
                .set(Parser.HTML_BLOCK_TAGS, blockTags)
                .set(Parser.HEADING_PARSER, false);
        return Parser.builder(options)
                .customBlockParserFactory(new BlockLimits.NestingGuard())
                .customBlockParserFactory(new FootnoteParser.Factory())
                .customBlockParserFactory(new CorrectedHeadingFactory())
                .customInlineParserFactory(inlineParser)
                // flexmark adds this factory automatically only when its own inline parser is used.
                .paragraphPreProcessorFactory(new ReferencePreProcessorFactory());
    }

    /**
     * Parses a document.
     *
     * @throws UnreadableException if the document exceeds a limit
     */
    static Document parse(Parser parser, String markdown) {
        BlockLimits.rejectLongBlocks(markdown);
        try {
            return parser.parse(BasedSequence.of(new StepLimitedText(markdown, "parsing its Markdown")));
        } catch (StackOverflowError e) {
            throw UnreadableException.stackOverflow();
        }
    }
}
