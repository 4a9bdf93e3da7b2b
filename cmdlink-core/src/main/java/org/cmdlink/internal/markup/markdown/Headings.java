package org.cmdlink.internal.markup.markdown;

import com.vladsch.flexmark.ast.Heading;
import com.vladsch.flexmark.parser.InlineParser;
import com.vladsch.flexmark.parser.block.AbstractBlockParser;
import com.vladsch.flexmark.parser.block.BlockContinue;
import com.vladsch.flexmark.parser.block.BlockParserFactory;
import com.vladsch.flexmark.parser.block.BlockStart;
import com.vladsch.flexmark.parser.block.MatchedBlockParser;
import com.vladsch.flexmark.parser.block.ParserState;
import com.vladsch.flexmark.parser.core.HeadingParser;
import com.vladsch.flexmark.util.ast.Block;
import com.vladsch.flexmark.util.ast.BlockContent;
import com.vladsch.flexmark.util.data.DataHolder;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import com.vladsch.flexmark.util.sequence.SegmentedSequence;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** flexmark's headings, less two faults. */
final class Headings extends HeadingParser.Factory {
    private static final Pattern MARKS = Pattern.compile("#{1,6}+(?![^ \\t])|(=++|-++)[ \\t]*+$");

    @Override
    public BlockParserFactory apply(DataHolder options) {
        BlockParserFactory stock = super.apply(options);
        return (state, matched) -> {
            // flexmark joins the whole open paragraph before it looks whether a line makes a heading.
            Matcher marks = MARKS.matcher(state.getLine())
                    .region(state.getNextNonSpaceIndex(), state.getLine().length());
            if (!marks.lookingAt()) {
                return BlockStart.none();
            }
            int definitions = marks.group(1) == null || state.getIndent() >= 4 ? 0 : definitionLines(matched);
            return definitions == 0 ? stock.tryStart(state, matched) : underDefinitions(state, matched, definitions);
        };
    }

    /** flexmark would take the definitions above an underlined title into the heading. They stay a paragraph. */
    private static @Nullable BlockStart underDefinitions(
            ParserState state, MatchedBlockParser matched, int definitions) {
        BlockContent paragraph = matched.getBlockParser().getBlockContent();
        List<BasedSequence> title = paragraph.getLines().subList(definitions, paragraph.getLineCount());
        if (title.isEmpty()) {
            return BlockStart.none();
        }
        Heading heading = new Heading();
        heading.setLevel(state.getLine().charAt(state.getNextNonSpaceIndex()) == '=' ? 1 : 2);
        heading.setText(SegmentedSequence.create(title.get(0), title).trim());
        heading.setClosingMarker(
                state.getLine().subSequence(state.getNextNonSpaceIndex()).trim());
        heading.setCharsFromContent();
        paragraph
                .getLineIndents()
                .subList(definitions, paragraph.getLineCount())
                .clear();
        title.clear();
        return BlockStart.of(new Finished(heading)).atIndex(state.getLine().length());
    }

    private static int definitionLines(MatchedBlockParser matched) {
        List<BasedSequence> lines = matched.getParagraphLines();
        if (lines == null || lines.isEmpty() || !lines.get(0).trimStart().startsWith("[")) {
            return 0;
        }
        String text = String.join("", lines);
        int end = 0;
        for (int next; (next = LinkGrammar.definition(text, LinkGrammar.skipSpace(text, end))) >= 0; ) {
            end = next;
        }
        return (int) text.substring(0, end).lines().count();
    }

    private static final class Finished extends AbstractBlockParser {
        private final Heading heading;

        Finished(Heading heading) {
            this.heading = heading;
        }

        @Override
        public Block getBlock() {
            return heading;
        }

        @Override
        public @Nullable BlockContinue tryContinue(ParserState state) {
            return BlockContinue.none();
        }

        @Override
        public void parseInlines(InlineParser inlineParser) {
            inlineParser.parse(heading.getText(), heading);
        }

        @Override
        public void closeBlock(ParserState state) {}
    }
}
