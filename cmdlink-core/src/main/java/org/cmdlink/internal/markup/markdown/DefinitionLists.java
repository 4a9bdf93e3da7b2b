package org.cmdlink.internal.markup.markdown;

import com.vladsch.flexmark.ast.BlockQuote;
import com.vladsch.flexmark.parser.block.BlockStart;
import com.vladsch.flexmark.parser.block.ParserState;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Starts the definition {@code : text} under a term, for the dialects that have them. It holds blocks as a list item does. */
public final class DefinitionLists extends EarlyBlockFactory {
    private static final Pattern MARK = Pattern.compile("[:~][ \\t]{1,3}+(?=\\S)");

    @Override
    protected @Nullable BlockStart tryStart(ParserState state) {
        int start = state.getNextNonSpaceIndex();
        Matcher mark =
                MARK.matcher(state.getLine()).region(start, state.getLine().length());
        // Nobody renders this node, so any container will do.
        return state.getIndent() < 4 && state.getLineNumber() > 0 && mark.lookingAt()
                ? BlockStart.of(new IndentedParser(new BlockQuote(), state.getIndent() + mark.end() - start))
                        .atIndex(mark.end())
                : BlockStart.none();
    }
}
