package org.cmdlink.internal.markup.markdown;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.cmdlink.internal.text.Excerpt;
import org.cmdlink.internal.text.ForwardSearch;

/**
 * Cuts a document down to the parts that can bear on its links, so that flexmark parses little else.
 *
 * <p>A line that starts in the first column after a blank one closes every quote, list and paragraph. Only a code fence
 * or an HTML block reaches past it. So the part between two such lines can go if it has no trigger, defines no label,
 * and can neither open nor close one of those two.
 */
final class Relevant {
    private Relevant() {}

    static Excerpt parts(Excerpt markdown, Triggers triggers) {
        String text = markdown.text();
        List<String> marks = new ArrayList<>(List.of("```", "~~~", "]:", "<"));
        if (triggers.hasAngles() && (text.contains("<!") || text.contains("<?"))) {
            marks.add(">");
        }
        BitSet places = triggers.places();
        marks.forEach(mark -> ForwardSearch.each(text, mark, places::set));
        Excerpt.Builder kept = Excerpt.builder(markdown.source());
        int end = 0;
        for (int place = places.nextSetBit(0); place >= 0; place = places.nextSetBit(end)) {
            int start = place;
            while (start > end && !startsPart(text, start)) {
                start = start < 2 ? 0 : text.lastIndexOf('\n', start - 2) + 1;
            }
            end = place;
            do {
                end = text.indexOf('\n', end) + 1;
            } while (end > 0 && !startsPart(text, end));
            end = end == 0 ? text.length() : end;
            kept.append(markdown, start, end);
        }
        return kept.build();
    }

    /** It may overlook such a line, as where lines end in carriage returns. The part is then only longer. */
    private static boolean startsPart(String text, int at) {
        return at < text.length()
                && text.charAt(at) > ' '
                && (text.startsWith("\n\n", at - 2) || text.startsWith("\n\r\n", at - 3));
    }
}
