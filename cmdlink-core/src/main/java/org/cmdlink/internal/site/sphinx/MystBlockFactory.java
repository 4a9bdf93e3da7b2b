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

/**
 * Teaches flexmark the blocks that MyST adds to Markdown: {@code % comment}, {@code +++}, {@code (target)=},
 * {@code :::} fences and {@code $$} math. Each becomes a fenced code block whose info string comes from its first line,
 * so that {@link MystDirectiveReader} can interpret it.
 *
 * <p>Mirrors {@code myst_block_plugin}, {@code colon_fence_plugin} and {@code dollarmath_plugin} in mdit-py-plugins
 * 0.3.3.
 */
final class MystBlockFactory extends EarlyBlockFactory {
    private static final Pattern ONE_LINE = Pattern.compile("%.*+|\\+\\+\\+.*+|\\([^()]++\\)=\\s*+");
    private static final Pattern COLONS = Pattern.compile(":{3,}+");

    private final boolean colonFences;
    private final boolean dollarMath;

    MystBlockFactory(boolean colonFences, boolean dollarMath) {
        this.colonFences = colonFences;
        this.dollarMath = dollarMath;
    }

    @Override
    protected @Nullable BlockStart tryStart(ParserState state) {
        BasedSequence line = state.getLine().subSequence(state.getNextNonSpaceIndex());
        Matcher fence = COLONS.matcher(line);
        if (state.getIndent() >= 4) {
            return BlockStart.none();
        } else if (ONE_LINE.matcher(line).matches()) {
            return start(state, line, null);
        } else if (colonFences && fence.lookingAt()) {
            String opener = fence.group();
            return start(
                    state,
                    line.subSequence(fence.end()).trim(),
                    text -> text.startsWith(opener) && COLONS.matcher(text).matches());
        } else if (dollarMath
                && line.startsWith("$$")
                && !state.getActiveBlockParser().isParagraphParser()) {
            return start(state, line, line.indexOf("$$", 2) >= 0 ? null : text -> text.contains("$$"));
        }
        return BlockStart.none();
    }

    private static BlockStart start(ParserState state, BasedSequence info, @Nullable Predicate<String> closer) {
        return BlockStart.of(new FenceParser(info, state.getIndent(), closer))
                .atIndex(state.getLine().length());
    }

    /**
     * Collects lines up to the one that {@code closer} accepts. If {@code closer} is null, the block has only one line.
     */
    private static final class FenceParser extends AbstractBlockParser {
        private final FencedCodeBlock block = new FencedCodeBlock();
        private final BlockContent content = new BlockContent();
        private final int indent;
        private final @Nullable Predicate<String> closer;

        FenceParser(BasedSequence info, int indent, @Nullable Predicate<String> closer) {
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

        /** Stores the content without its first line, which is only the remainder of the opening line. */
        @Override
        public void closeBlock(ParserState state) {
            block.setContent(content.getLines().stream().skip(1).toList());
        }
    }
}
