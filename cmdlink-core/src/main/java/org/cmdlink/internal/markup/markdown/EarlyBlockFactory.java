package org.cmdlink.internal.markup.markdown;

import com.vladsch.flexmark.parser.block.BlockParserFactory;
import com.vladsch.flexmark.parser.block.BlockStart;
import com.vladsch.flexmark.parser.block.CustomBlockParserFactory;
import com.vladsch.flexmark.parser.block.ParserState;
import com.vladsch.flexmark.parser.core.BlockQuoteParser;
import com.vladsch.flexmark.util.data.DataHolder;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Starts blocks of our own, and is asked before flexmark's first factory. */
public abstract class EarlyBlockFactory implements CustomBlockParserFactory {
    protected abstract @Nullable BlockStart tryStart(ParserState state);

    @Override
    public final BlockParserFactory apply(DataHolder options) {
        return (state, matched) -> tryStart(state);
    }

    @Override
    public final Set<Class<?>> getAfterDependents() {
        return Set.of();
    }

    @Override
    public final Set<Class<?>> getBeforeDependents() {
        return Set.of(BlockQuoteParser.Factory.class);
    }

    @Override
    public final boolean affectsGlobalScope() {
        return false;
    }
}
