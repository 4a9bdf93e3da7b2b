package org.cmdlink.internal.markup.asciidoc;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cmdlink.internal.text.Limits;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.UnreadableException;

/**
 * Computes the numbers of the lines that an AsciiDoc include selects with {@code lines}, {@code tag} or {@code tags},
 * as in {@code include::a.adoc[lines=1..3;7]}.
 *
 * <p>Mirrors {@code Asciidoctor::PreprocessorReader#preprocess_include_directive} in Asciidoctor 2.0.26.
 */
final class LineSelection {
    /** Matches a line or a range of lines: {@code 7}, {@code 1..3}, {@code 5..} or {@code 5..-1}. */
    private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(\\.\\.(-?\\d{0,9}))?");

    /** Matches the start or the end of a tagged region: {@code tag::name[]} or {@code end::name[]}. */
    private static final Pattern TAG = Pattern.compile("\\b(tag|end)::([^\\s\\[]++)\\[](?= |$)");

    private record Region(String tag, boolean selected) {}

    private LineSelection() {}

    static BitSet of(Source source, AttributeList options) {
        String lines = options.named("lines");
        if (lines != null) {
            return lines.isBlank() ? all(source) : byNumbers(source, lines);
        }
        String tags = options.named(options.named("tag") != null ? "tag" : "tags");
        Map<String, Boolean> wanted = new LinkedHashMap<>();
        for (String tag : splitList(tags == null ? "" : tags)) {
            wanted.put(tag.startsWith("!") ? tag.substring(1) : tag, !tag.startsWith("!"));
        }
        wanted.remove("");
        return wanted.isEmpty() ? all(source) : byTags(source, wanted);
    }

    /** Returns the numbers of all lines, counting from 1. A final line break does not start another line. */
    static BitSet all(Source source) {
        BitSet all = new BitSet();
        int count = source.lineCount();
        all.set(1, source.lineStart(count) == source.text().length() ? count : count + 1);
        return all;
    }

    private static BitSet byNumbers(Source source, String ranges) {
        BitSet lines = new BitSet();
        int last = source.lineCount();
        for (String item : splitList(ranges)) {
            Matcher range = RANGE.matcher(item);
            if (range.matches()) {
                int from = Integer.parseInt(range.group(1));
                String end = range.group(2) == null ? range.group(1) : range.group(3);
                int to = end.isEmpty() || end.startsWith("-") ? last : Math.min(last, Integer.parseInt(end));
                if (from <= to) {
                    lines.set(from, to + 1);
                }
            }
        }
        lines.and(all(source));
        return lines;
    }

    /**
     * Selects lines by tag. {@code wanted} maps a tag to false if it is excluded with {@code !}. The tag {@code **}
     * stands for all lines, and {@code *} for all tagged regions.
     */
    private static BitSet byTags(Source source, Map<String, Boolean> wanted) {
        boolean starFirst = wanted.keySet().iterator().next().equals("*");
        Boolean doubleStar = wanted.remove("**");
        Boolean star = wanted.remove("*");
        boolean selectUntagged;
        if (doubleStar != null) {
            selectUntagged = doubleStar;
            if (star == null
                    && !selectUntagged
                    && !wanted.isEmpty()
                    && !wanted.values().iterator().next()) {
                star = true;
            }
        } else {
            selectUntagged = star != null ? starFirst && !star : !wanted.containsValue(true);
        }
        BitSet lines = all(source);
        Deque<Region> open = new ArrayDeque<>();
        for (int number = 1; lines.get(number); number++) {
            boolean selected = open.isEmpty() ? selectUntagged : open.getFirst().selected;
            Matcher tag = TAG.matcher(AsciiDocLine.of(source, number).text());
            boolean directive = tag.find();
            lines.set(number, selected && !directive);
            if (!directive) {
                continue;
            }
            String name = tag.group(2);
            if (tag.group(1).equals("end")) {
                open.removeFirstOccurrence(new Region(name, true));
                open.removeFirstOccurrence(new Region(name, false));
            } else if (open.size() > Limits.NESTING) {
                throw UnreadableException.nestedTooDeep("the tags of " + source.name());
            } else if (wanted.containsKey(name)) {
                open.push(new Region(name, wanted.get(name)));
            } else if (star != null) {
                open.push(new Region(name, star && (selected || open.isEmpty())));
            }
        }
        return lines;
    }

    private static List<String> splitList(String list) {
        return Stream.of(list.split(list.contains(",") ? "," : ";"))
                .map(String::strip)
                .toList();
    }
}
