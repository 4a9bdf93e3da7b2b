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

/** The lines of a file that an include's {@code lines}, {@code tag} or {@code tags} choose. */
final class LineSelection {
    private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(\\.\\.(-?\\d{0,9}))?");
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
        for (String tag : items(tags == null ? "" : tags)) {
            wanted.put(tag.startsWith("!") ? tag.substring(1) : tag, !tag.startsWith("!"));
        }
        wanted.remove("");
        return wanted.isEmpty() ? all(source) : byTags(source, wanted);
    }

    static BitSet all(Source source) {
        BitSet all = new BitSet();
        int count = source.lineCount();
        all.set(1, source.lineStart(count) == source.text().length() ? count : count + 1);
        return all;
    }

    private static BitSet byNumbers(Source source, String ranges) {
        BitSet lines = new BitSet();
        int last = source.lineCount();
        for (String item : items(ranges)) {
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

    /** {@code **} stands for all lines, and {@code *} for all tagged regions. */
    private static BitSet byTags(Source source, Map<String, Boolean> wanted) {
        boolean starFirst = wanted.keySet().iterator().next().equals("*");
        Boolean everything = wanted.remove("**");
        Boolean others = wanted.remove("*");
        boolean outside;
        if (everything != null) {
            outside = everything;
            if (others == null
                    && !outside
                    && !wanted.isEmpty()
                    && !wanted.values().iterator().next()) {
                others = true;
            }
        } else {
            outside = others != null ? starFirst && !others : !wanted.containsValue(true);
        }
        BitSet lines = all(source);
        Deque<Region> open = new ArrayDeque<>();
        for (int number = 1; lines.get(number); number++) {
            boolean selected = open.isEmpty() ? outside : open.getFirst().selected;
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
            } else if (others != null) {
                open.push(new Region(name, others && (selected || open.isEmpty())));
            }
        }
        return lines;
    }

    private static List<String> items(String list) {
        return Stream.of(list.split(list.contains(",") ? "," : ";"))
                .map(String::strip)
                .toList();
    }
}
