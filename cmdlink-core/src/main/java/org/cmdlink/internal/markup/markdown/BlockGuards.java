package org.cmdlink.internal.markup.markdown;

import com.vladsch.flexmark.ast.ListBlock;
import com.vladsch.flexmark.parser.block.BlockParser;
import com.vladsch.flexmark.parser.block.BlockStart;
import com.vladsch.flexmark.parser.block.ParserState;
import java.util.Iterator;
import java.util.List;
import org.cmdlink.internal.text.Limits;
import org.cmdlink.internal.text.UnreadableException;
import org.jspecify.annotations.Nullable;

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
    static final class Depth extends EarlyBlockFactory {
        @Override
        protected @Nullable BlockStart tryStart(ParserState state) {
            List<BlockParser> open = state.getActiveBlockParsers();
            if (open.size() > Limits.NESTING && levels(open) > Limits.NESTING) {
                throw UnreadableException.nestedTooDeep("its quotes and lists");
            }
            return BlockStart.none();
        }

        /** Neither the document counts, nor a list besides its item. */
        private static long levels(List<BlockParser> open) {
            return open.stream()
                    .skip(1)
                    .filter(parser -> parser.isContainer() && !(parser.getBlock() instanceof ListBlock))
                    .count();
        }
    }
}
