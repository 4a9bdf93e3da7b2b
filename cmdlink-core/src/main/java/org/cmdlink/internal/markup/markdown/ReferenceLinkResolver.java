package org.cmdlink.internal.markup.markdown;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Matches a pair of brackets against the defined labels, to recognize the reference links {@code [text][label]},
 * {@code [label][]} and {@code [label]}. Mirrors the section "Links" of CommonMark 0.31.2.
 *
 * @param text the text of the block
 * @param labels the normalized labels of all link reference definitions
 */
record ReferenceLinkResolver(String text, Set<String> labels) {
    /**
     * Returns the reference link whose first brackets are at these indexes by CommonMark's rules, or null if there is
     * none.
     */
    CorrectedInlineParser.@Nullable Link resolveStrict(int start, int labelEnd) {
        int after = labelEnd + 1;
        int end = Math.max(after, LinkGrammar.labelEnd(text, after));
        return linkIfDefined(
                start,
                labelEnd,
                end,
                end - after > 2
                        ? LinkGrammar.normalizeLabel(text, after, end)
                        : LinkGrammar.normalizeLabel(text, start, after));
    }

    /**
     * Returns the reference link at these brackets in a dialect that
     * {@link MarkdownDialect#hasLooseReferences has loose references}, or null if there is none.
     */
    CorrectedInlineParser.@Nullable Link resolveLoose(int start, int labelEnd) {
        int after = labelEnd + 1;
        int secondPair = text.startsWith(" ", after) || text.startsWith("\n", after) ? after + 1 : after;
        int end = LinkGrammar.labelEnd(text, secondPair);
        String textKey = LinkGrammar.normalizeLabel(text, start, after);
        if (end >= 0) {
            String key = end - secondPair > 2 ? LinkGrammar.normalizeLabel(text, secondPair, end) : textKey;
            CorrectedInlineParser.Link withSecondPair = linkIfDefined(start, labelEnd, end, key);
            if (withSecondPair != null) {
                return withSecondPair;
            }
        }
        return linkIfDefined(start, labelEnd, after, textKey);
    }

    private CorrectedInlineParser.@Nullable Link linkIfDefined(int start, int labelEnd, int end, @Nullable String key) {
        return key != null && labels.contains(key)
                ? new CorrectedInlineParser.Link(start, labelEnd, end, null, key)
                : null;
    }
}
