package org.cmdlink.internal.markup.markdown;

import com.vladsch.flexmark.ast.BlockQuote;
import com.vladsch.flexmark.parser.block.BlockStart;
import com.vladsch.flexmark.parser.block.ParserState;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Starts a block for the {@code : text} line under a term in a definition list, in the dialects that have such lists.
 * The definition can contain other blocks, as a list item can.
 */
public final class DefinitionListFactory extends EarlyBlockFactory {
    private static final Pattern MARKER = Pattern.compile("[:~][ \\t]{1,3}+(?=\\S)");

    @Override
    protected @Nullable BlockStart tryStart(ParserState state) {
        int start = state.getNextNonSpaceIndex();
        Matcher marker =
                MARKER.matcher(state.getLine()).region(start, state.getLine().length());
        // This node is never rendered, so any container type will do.
        return state.getIndent() < 4 && state.getLineNumber() > 0 && marker.lookingAt()
                ? BlockStart.of(new IndentedBlockParser(new BlockQuote(), state.getIndent() + marker.end() - start))
                        .atIndex(marker.end())
                : BlockStart.none();
    }
}
