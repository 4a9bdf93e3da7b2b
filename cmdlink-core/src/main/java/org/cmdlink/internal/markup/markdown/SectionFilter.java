package org.cmdlink.internal.markup.markdown;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.cmdlink.internal.text.ForwardSearch;
import org.cmdlink.internal.text.MappedText;

/**
 * Reduces a Markdown document to the sections that can affect its command links, so that flexmark parses as little as
 * possible. A section (see {@link SectionSplitter}) is kept if the prefilter found a candidate position in it, or if it
 * may define a label that such a section uses.
 */
final class SectionFilter {
    private final String text;
    private final BitSet sectionStarts;

    private SectionFilter(String text) {
        this.text = text;
        sectionStarts = SectionSplitter.findSectionStarts(text);
    }

    /** Returns the relevant sections, joined in their original order. */
    static MappedText keepRelevantSections(MappedText markdown, MarkdownPrefilter prefilter) {
        SectionFilter filter = new SectionFilter(markdown.text());
        BitSet kept = filter.sectionsContaining(prefilter.positions());
        kept.or(filter.sectionsContaining(filter.definitionsFor(kept)));
        MappedText.Builder parts = MappedText.builder(markdown.source());
        for (int start = kept.nextSetBit(0); start >= 0; start = kept.nextSetBit(kept.nextClearBit(start))) {
            parts.append(markdown, start, kept.nextClearBit(start));
        }
        return parts.build();
    }

    /** Returns every index of the sections that contain one of the positions. */
    private BitSet sectionsContaining(BitSet positions) {
        BitSet sections = new BitSet();
        for (int position = positions.nextSetBit(0);
                position >= 0;
                position = positions.nextSetBit(sections.length())) {
            sections.set(sectionStarts.previousSetBit(position), sectionStarts.nextSetBit(position + 1));
        }
        return sections;
    }

    /** Returns the positions of the {@code ]:} of all definitions whose label may be used in the given sections. */
    private BitSet definitionsFor(BitSet sections) {
        Set<String> usedWords = new HashSet<>();
        List<Integer> definitions = new ArrayList<>();
        ForwardSearch.forEachIndex(text, "]", at -> {
            if (sections.get(at)) {
                usedWords.add(lastWord(at));
            } else if (text.startsWith(":", at + 1)) {
                definitions.add(at);
            }
        });
        BitSet wanted = new BitSet();
        definitions.stream().filter(at -> usedWords.contains(lastWord(at))).forEach(wanted::set);
        return wanted;
    }

    /**
     * Returns the last word of the label that ends at a bracket, with its case normalized. Matching labels end in the
     * same word, even if one is wrapped and has block quote markers inside it.
     */
    private String lastWord(int bracket) {
        int end = bracket;
        while (end > 0 && !Character.isLetterOrDigit(text.charAt(end - 1)) && "[]".indexOf(text.charAt(end - 1)) < 0) {
            end--;
        }
        int start = end;
        while (start > 0 && Character.isLetterOrDigit(text.charAt(start - 1))) {
            start--;
        }
        return text.substring(start, end).toLowerCase(Locale.ROOT).toUpperCase(Locale.ROOT);
    }
}
