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

/**
 * Wraps the heading parser of flexmark 0.64.8 to fix two faults: it joins the whole open paragraph for every line,
 * which is slow, and it makes link reference definitions part of an underlined heading that follows them.
 *
 * <p>Mirrors the sections "ATX headings" and "Setext headings" of CommonMark 0.31.2.
 */
final class CorrectedHeadingFactory extends HeadingParser.Factory {
    /** Matches the {@code ##} that starts a heading, or an underline such as {@code ===} (group 1). */
    private static final Pattern HEADING_MARKER = Pattern.compile("#{1,6}+(?![^ \\t])|(=++|-++)[ \\t]*+$");

    @Override
    public BlockParserFactory apply(DataHolder options) {
        BlockParserFactory builtIn = super.apply(options);
        return (state, matched) -> {
            // Test the line first, because flexmark joins the whole open paragraph before it looks at the line.
            Matcher marker = HEADING_MARKER
                    .matcher(state.getLine())
                    .region(state.getNextNonSpaceIndex(), state.getLine().length());
            if (!marker.lookingAt()) {
                return BlockStart.none();
            }
            int definitionLines = marker.group(1) == null || state.getIndent() >= 4 ? 0 : countDefinitionLines(matched);
            return definitionLines == 0
                    ? builtIn.tryStart(state, matched)
                    : startAfterDefinitions(state, matched, definitionLines);
        };
    }

    /**
     * Starts an underlined heading from the lines after the link reference definitions, which remain a paragraph.
     * Starts no block if the paragraph has only definitions.
     */
    private static @Nullable BlockStart startAfterDefinitions(
            ParserState state, MatchedBlockParser matched, int definitionLines) {
        BlockContent paragraph = matched.getBlockParser().getBlockContent();
        List<BasedSequence> title = paragraph.getLines().subList(definitionLines, paragraph.getLineCount());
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
                .subList(definitionLines, paragraph.getLineCount())
                .clear();
        title.clear();
        return BlockStart.of(new CompletedHeadingParser(heading))
                .atIndex(state.getLine().length());
    }

    /** Returns how many lines at the start of the open paragraph are link reference definitions. */
    private static int countDefinitionLines(MatchedBlockParser matched) {
        List<BasedSequence> lines = matched.getParagraphLines();
        if (lines == null || lines.isEmpty() || !lines.get(0).trimStart().startsWith("[")) {
            return 0;
        }
        String text = String.join("", lines);
        int end = 0;
        for (int next; (next = LinkGrammar.definitionEnd(text, LinkGrammar.skipWhitespace(text, end))) >= 0; ) {
            end = next;
        }
        return (int) text.substring(0, end).lines().count();
    }

    /** A block parser for a heading that is already complete, and so accepts no more lines. */
    private static final class CompletedHeadingParser extends AbstractBlockParser {
        private final Heading heading;

        CompletedHeadingParser(Heading heading) {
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
