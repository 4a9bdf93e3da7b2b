package org.cmdlink.internal.site.sphinx;

import com.vladsch.flexmark.ast.FencedCodeBlock;
import com.vladsch.flexmark.parser.block.AbstractBlockParser;
import com.vladsch.flexmark.parser.block.BlockContinue;
import com.vladsch.flexmark.parser.block.BlockStart;
import com.vladsch.flexmark.parser.block.ParserState;
import com.vladsch.flexmark.util.ast.Block;
import com.vladsch.flexmark.util.ast.BlockContent;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.internal.markup.markdown.EarlyBlockFactory;
import org.jspecify.annotations.Nullable;

/** Starts the blocks that MyST adds and that hold no Markdown of the page's own. Each becomes a fence, with its first line as the info. */
final class MystBlocks extends EarlyBlockFactory {
    private static final Pattern ONE_LINE = Pattern.compile("%.*+|\\+\\+\\+.*+|\\([^()]++\\)=\\s*+");
    private static final Pattern COLONS = Pattern.compile(":{3,}+");

    private final boolean colons;
    private final boolean dollars;

    MystBlocks(boolean colons, boolean dollars) {
        this.colons = colons;
        this.dollars = dollars;
    }

    @Override
    protected @Nullable BlockStart tryStart(ParserState state) {
        BasedSequence line = state.getLine().subSequence(state.getNextNonSpaceIndex());
        Matcher fence = COLONS.matcher(line);
        if (state.getIndent() >= 4) {
            return BlockStart.none();
        } else if (ONE_LINE.matcher(line).matches()) {
            return start(state, line, null);
        } else if (colons && fence.lookingAt()) {
            String opener = fence.group();
            return start(
                    state,
                    line.subSequence(fence.end()).trim(),
                    text -> text.startsWith(opener) && COLONS.matcher(text).matches());
        } else if (dollars
                && line.startsWith("$$")
                && !state.getActiveBlockParser().isParagraphParser()) {
            return start(state, line, line.indexOf("$$", 2) >= 0 ? null : text -> text.contains("$$"));
        }
        return BlockStart.none();
    }

    private static BlockStart start(ParserState state, BasedSequence info, @Nullable Predicate<String> closer) {
        return BlockStart.of(new Fenced(info, state.getIndent(), closer))
                .atIndex(state.getLine().length());
    }

    private static final class Fenced extends AbstractBlockParser {
        private final FencedCodeBlock block = new FencedCodeBlock();
        private final BlockContent content = new BlockContent();
        private final int indent;
        private final @Nullable Predicate<String> closer;

        Fenced(BasedSequence info, int indent, @Nullable Predicate<String> closer) {
            block.setInfo(info);
            this.indent = indent;
            this.closer = closer;
        }

        @Override
        public Block getBlock() {
            return block;
        }

        @Override
        public @Nullable BlockContinue tryContinue(ParserState state) {
            if (closer == null) {
                return BlockContinue.none();
            }
            return state.getIndent() < 4
                            && closer.test(state.getLine()
                                    .subSequence(state.getNextNonSpaceIndex())
                                    .toString()
                                    .strip())
                    ? BlockContinue.finished()
                    : BlockContinue.atColumn(state.getColumn() + Math.min(indent, state.getIndent()));
        }

        @Override
        public void addLine(ParserState state, BasedSequence line) {
            content.add(line, state.getIndent());
        }

        /** The first line is the rest of the opening one. */
        @Override
        public void closeBlock(ParserState state) {
            block.setContent(content.getLines().stream().skip(1).toList());
        }
    }
}
