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

/** Sets flexmark up to follow CommonMark 0.31, and keeps from it what it can't survive. */
final class CommonMark {
    private CommonMark() {}

    /** A builder of a parser that takes for links just what cmdlink's reader does. */
    static Parser.Builder parser(DataHolder further) {
        return parser(further, CorrectedInlineParser::new);
    }

    static Parser.Builder parser(DataHolder further, InlineParserFactory inlineParser) {
        List<String> blockTags = new ArrayList<>(Parser.HTML_BLOCK_TAGS.getDefaultValue());
        blockTags.removeAll(List.of("math", "meta", "source"));
        blockTags.add("search");
        MutableDataSet options = new MutableDataSet(further)
                .set(Parser.HTML_BLOCK_TAGS, blockTags)
                .set(Parser.HEADING_PARSER, false);
        return Parser.builder(options)
                .customBlockParserFactory(new BlockGuards.Depth())
                .customBlockParserFactory(new FootnoteParser.Factory())
                .customBlockParserFactory(new Headings())
                .customInlineParserFactory(inlineParser)
                // flexmark only adds this of its own accord for its own inline parser.
                .paragraphPreProcessorFactory(new ReferencePreProcessorFactory());
    }

    /**
     * Parses a document.
     *
     * @throws UnreadableException if it is past a limit
     */
    static Document parse(Parser parser, String markdown) {
        BlockGuards.refuseLongBlocks(markdown);
        try {
            return parser.parse(BasedSequence.of(new StepLimitedText(markdown, "parsing its Markdown")));
        } catch (StackOverflowError e) {
            throw UnreadableException.overflow();
        }
    }
}
