package org.cmdlink.internal.markup.markdown;

import com.vladsch.flexmark.ast.ListBlock;
import com.vladsch.flexmark.parser.block.BlockParser;
import com.vladsch.flexmark.parser.block.BlockParserFactory;
import com.vladsch.flexmark.parser.block.BlockStart;
import com.vladsch.flexmark.parser.block.CustomBlockParserFactory;
import com.vladsch.flexmark.parser.block.ParserState;
import com.vladsch.flexmark.parser.core.BlockQuoteParser;
import com.vladsch.flexmark.parser.core.HeadingParser;
import com.vladsch.flexmark.util.data.DataHolder;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.cmdlink.internal.text.Limits;
import org.cmdlink.internal.text.UnreadableException;

/** Keeps the time that flexmark takes for blocks in step with the text. */
final class BlockGuards {
    private BlockGuards() {}

    /**
     * flexmark takes quadratic time to join the lines of a block that have marks or indents between them. Such a block
     * ends at the latest with a line that starts in the first column, after a blank one or with a bullet.
     */
    static void refuseLongBlocks(String text) {
        if (text.length() <= Limits.INDENTED_LINES) {
            return;
        }
        int count = 0;
        boolean afterBlank = false;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            String line = lines.next();
            if (line.startsWith(" ") || line.startsWith("\t") || line.startsWith(">")) {
                count++;
            } else if (!line.isEmpty() && (afterBlank || line.startsWith("- ") || line.startsWith("* "))) {
                count = 0;
            }
            if (count > Limits.INDENTED_LINES) {
                throw new UnreadableException(
                        "a block has more quoted or indented lines than the limit of " + Limits.INDENTED_LINES);
            }
            afterBlank = line.isBlank();
        }
    }

    /** Starts no block, but refuses one more where quotes and lists are past the limit. */
    static final class Depth implements CustomBlockParserFactory {
        @Override
        public BlockParserFactory apply(DataHolder options) {
            return (state, matched) -> {
                List<BlockParser> open = state.getActiveBlockParsers();
                if (open.size() > Limits.NESTING && levels(open) > Limits.NESTING) {
                    throw UnreadableException.nestedTooDeep("its quotes and lists");
                }
                return BlockStart.none();
            };
        }

        @Override
        public Set<Class<?>> getAfterDependents() {
            return Set.of();
        }

        @Override
        public Set<Class<?>> getBeforeDependents() {
            return Set.of(BlockQuoteParser.Factory.class);
        }

        @Override
        public boolean affectsGlobalScope() {
            return false;
        }

        /** Neither the document counts, nor a list besides its item. */
        private static long levels(List<BlockParser> open) {
            return open.stream()
                    .skip(1)
                    .filter(parser -> parser.isContainer() && !(parser.getBlock() instanceof ListBlock))
                    .count();
        }
    }

    /** flexmark joins the whole open paragraph before it looks whether a line makes a heading. This looks first. */
    static final class Headings extends HeadingParser.Factory {
        private static final Pattern MARKS = Pattern.compile("#{1,6}+(?![^ \\t])|(?:=++|-++)[ \\t]*+$");

        @Override
        public BlockParserFactory apply(DataHolder options) {
            BlockParserFactory headings = super.apply(options);
            return (state, matched) -> hasMarks(state) ? headings.tryStart(state, matched) : BlockStart.none();
        }

        private static boolean hasMarks(ParserState state) {
            return MARKS.matcher(state.getLine())
                    .region(state.getNextNonSpaceIndex(), state.getLine().length())
                    .lookingAt();
        }
    }
}
