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
 * Cuts a document down to the {@link Sections} that can bear on its links, so that flexmark parses little else. Those
 * have a trigger, or may define a label that one with a trigger uses.
 */
final class SectionFilter {
    private final String text;
    private final BitSet starts;

    private SectionFilter(String text) {
        this.text = text;
        starts = Sections.startsIn(text);
    }

    static MappedText parts(MappedText markdown, MarkdownPrefilter triggers) {
        SectionFilter relevant = new SectionFilter(markdown.text());
        BitSet kept = relevant.around(triggers.places());
        kept.or(relevant.around(relevant.definitionsFor(kept)));
        MappedText.Builder parts = MappedText.builder(markdown.source());
        for (int start = kept.nextSetBit(0); start >= 0; start = kept.nextSetBit(kept.nextClearBit(start))) {
            parts.append(markdown, start, kept.nextClearBit(start));
        }
        return parts.build();
    }

    /** All indexes of the sections in which some places lie. */
    private BitSet around(BitSet places) {
        BitSet sections = new BitSet();
        for (int place = places.nextSetBit(0); place >= 0; place = places.nextSetBit(sections.length())) {
            sections.set(starts.previousSetBit(place), starts.nextSetBit(place + 1));
        }
        return sections;
    }

    private BitSet definitionsFor(BitSet users) {
        Set<String> used = new HashSet<>();
        List<Integer> definitions = new ArrayList<>();
        ForwardSearch.each(text, "]", at -> {
            if (users.get(at)) {
                used.add(lastWord(at));
            } else if (text.startsWith(":", at + 1)) {
                definitions.add(at);
            }
        });
        BitSet wanted = new BitSet();
        definitions.stream().filter(at -> used.contains(lastWord(at))).forEach(wanted::set);
        return wanted;
    }

    /** Equal labels end in the same word, whatever marks of a quote stand between their lines. */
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
