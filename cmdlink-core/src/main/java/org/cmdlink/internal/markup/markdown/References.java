package org.cmdlink.internal.markup.markdown;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the definition that a pair of brackets in a block's text refers to, among the keys of some labels. */
record References(String text, Set<String> labels) {
    /** By CommonMark's rules. Takes the indexes of the two brackets. */
    CorrectedInlineParser.@Nullable Link strict(int start, int labelEnd) {
        int after = labelEnd + 1;
        int end = Math.max(after, LinkGrammar.label(text, after));
        return link(
                start,
                labelEnd,
                end,
                end - after > 2 ? LinkGrammar.key(text, after, end) : LinkGrammar.key(text, start, after));
    }

    /** The same in a dialect that {@link MarkdownDialect#hasLooseReferences has loose references}. */
    CorrectedInlineParser.@Nullable Link loose(int start, int labelEnd) {
        int after = labelEnd + 1;
        int second = text.startsWith(" ", after) || text.startsWith("\n", after) ? after + 1 : after;
        int end = LinkGrammar.label(text, second);
        String own = LinkGrammar.key(text, start, after);
        CorrectedInlineParser.Link named = end < 0
                ? null
                : link(start, labelEnd, end, end - second > 2 ? LinkGrammar.key(text, second, end) : own);
        return named != null ? named : link(start, labelEnd, after, own);
    }

    private CorrectedInlineParser.@Nullable Link link(int start, int labelEnd, int end, @Nullable String key) {
        return key != null && labels.contains(key)
                ? new CorrectedInlineParser.Link(start, labelEnd, end, null, key)
                : null;
    }
}
