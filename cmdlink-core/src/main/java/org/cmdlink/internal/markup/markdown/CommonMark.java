package org.cmdlink.internal.markup.markdown;

import com.vladsch.flexmark.parser.InlineParserFactory;
import com.vladsch.flexmark.parser.Parser;
import com.vladsch.flexmark.parser.core.ReferencePreProcessorFactory;
import com.vladsch.flexmark.util.ast.Document;
import com.vladsch.flexmark.util.data.DataHolder;
import com.vladsch.flexmark.util.data.MutableDataSet;
import java.util.ArrayList;
import java.util.List;
import org.cmdlink.internal.text.ForwardSearch;
import org.cmdlink.internal.text.Limits;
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
        MutableDataSet options = new MutableDataSet(further).set(Parser.HTML_BLOCK_TAGS, blockTags);
        return Parser.builder(options)
                .customInlineParserFactory(inlineParser)
                // flexmark only adds this of its own accord for its own inline parser.
                .paragraphPreProcessorFactory(new ReferencePreProcessorFactory());
    }

    /**
     * Parses a document.
     *
     * @throws UnreadableException if its blocks are nested past the limit
     */
    static Document parse(Parser parser, String markdown) {
        refuseDeepLines(markdown);
        try {
            return parser.parse(markdown);
        } catch (StackOverflowError e) {
            throw tooDeep();
        }
    }

    /** flexmark's time grows with the square of the number of quotes and lists that one line opens. */
    private static void refuseDeepLines(String text) {
        ForwardSearch lineEnds = ForwardSearch.until(text, c -> c == '\n' || c == '\r');
        for (int at = 0; at < text.length(); at = lineEnds.next(at) + 1) {
            int start = at;
            int depth = 0;
            for (int next = markEnd(text, at); next >= 0; next = markEnd(text, at)) {
                at = next;
                depth++;
            }
            if (depth > Limits.NESTING && !isRule(text.substring(start, lineEnds.next(at)))) {
                throw tooDeep();
            }
        }
    }

    private static int markEnd(String text, int from) {
        int start = LinkGrammar.skipBlanks(text, from);
        int at = start;
        while (Character.isDigit(LinkGrammar.charAt(text, at))) {
            at++;
        }
        char mark = LinkGrammar.charAt(text, at);
        if (mark == '>' && at == start) {
            return at + 1;
        }
        boolean item = (at == start ? "-+*" : ".)").indexOf(mark) >= 0 && LinkGrammar.skipBlanks(text, at + 1) > at + 1;
        return item ? at + 1 : -1;
    }

    private static boolean isRule(String line) {
        String marks = line.replace(" ", "");
        return marks.chars().allMatch(c -> c == '-') || marks.chars().allMatch(c -> c == '*');
    }

    private static UnreadableException tooDeep() {
        return UnreadableException.nestedTooDeep("its quotes and lists");
    }
}
