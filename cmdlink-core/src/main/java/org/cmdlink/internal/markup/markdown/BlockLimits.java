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

/** Rejects Markdown whose blocks are so long or so deeply nested that flexmark would take more than linear time. */
final class BlockLimits {
    private BlockLimits() {}

    /**
     * Rejects text in which one block may have too many quoted or indented lines. flexmark takes quadratic time to join
     * lines that have quote markers or indentation between them. Such a block ends, at the latest, at an unindented
     * line that follows a blank line or starts with a bullet.
     *
     * @throws UnreadableException if a block exceeds {@link Limits#INDENTED_LINES}
     */
    static void rejectLongBlocks(String text) {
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

    /**
     * A block factory that never starts a block. It only throws when quotes and lists are nested deeper than the limit.
     */
    static final class NestingGuard extends EarlyBlockFactory {
        @Override
        protected @Nullable BlockStart tryStart(ParserState state) {
            List<BlockParser> open = state.getActiveBlockParsers();
            if (open.size() > Limits.NESTING && nestingDepth(open) > Limits.NESTING) {
                throw UnreadableException.nestedTooDeep("its quotes and lists");
            }
            return BlockStart.none();
        }

        /** Counts the open containers. The document does not count, and a list and its item count as one level. */
        private static long nestingDepth(List<BlockParser> open) {
            return open.stream()
                    .skip(1)
                    .filter(parser -> parser.isContainer() && !(parser.getBlock() instanceof ListBlock))
                    .count();
        }
    }
}
