package org.cmdlink.internal.markup.markdown;

import com.vladsch.flexmark.parser.block.BlockParserFactory;
import com.vladsch.flexmark.parser.block.BlockStart;
import com.vladsch.flexmark.parser.block.CustomBlockParserFactory;
import com.vladsch.flexmark.parser.block.ParserState;
import com.vladsch.flexmark.parser.core.BlockQuoteParser;
import com.vladsch.flexmark.util.data.DataHolder;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The base class for cmdlink's own block factories. flexmark tries them before any of its built-in factories. */
public abstract class EarlyBlockFactory implements CustomBlockParserFactory {
    /** Starts a block at the current line, or returns {@link BlockStart#none()}, which is null. */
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
