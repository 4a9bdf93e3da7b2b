package org.cmdlink.internal.markup.markdown;

import com.vladsch.flexmark.ext.footnotes.FootnoteBlock;
import com.vladsch.flexmark.ext.footnotes.FootnoteExtension;
import com.vladsch.flexmark.parser.block.BlockStart;
import com.vladsch.flexmark.parser.block.ParserState;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Parses a footnote definition, {@code [^label]: text}, and the blocks indented under it, as GitHub does. The parser in
 * flexmark 0.64.8 wrongly treats everything up to the line's last {@code ]:} as the label.
 */
final class FootnoteParser extends IndentedBlockParser {
    /** Matches the start of a definition, such as {@code [^note]:}. Group 1 is the label. */
    private static final Pattern OPENER = Pattern.compile("\\[\\^([^\\s\\[\\]]++)]:[ \\t]*+");

    private static final int INDENT = 4;

    private final FootnoteBlock block;

    private FootnoteParser(FootnoteBlock block) {
        super(block, INDENT);
        this.block = block;
    }

    static final class Factory extends EarlyBlockFactory {
        @Override
        protected @Nullable BlockStart tryStart(ParserState state) {
            BasedSequence line = state.getLine();
            int start = state.getNextNonSpaceIndex();
            if (state.getIndent() >= INDENT || !line.matchChars("[^", start)) {
                return BlockStart.none();
            }
            Matcher opener = OPENER.matcher(line).region(start, line.length());
            if (!opener.lookingAt()) {
                return BlockStart.none();
            }
            FootnoteParser parser = new FootnoteParser(new FootnoteBlock());
            parser.block.setOpeningMarker(line.subSequence(start, opener.start(1)));
            parser.block.setText(line.subSequence(opener.start(1), opener.end(1)));
            parser.block.setClosingMarker(line.subSequence(opener.end(1), opener.end(1) + "]:".length()));
            return BlockStart.of(parser).atIndex(opener.end());
        }
    }

    @Override
    public void closeBlock(ParserState state) {
        super.closeBlock(state);
        FootnoteExtension.FOOTNOTES
                .get(state.getProperties())
                .put(block.getText().toString(), block);
    }
}
