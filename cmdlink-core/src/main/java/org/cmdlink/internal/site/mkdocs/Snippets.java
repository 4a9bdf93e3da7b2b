package org.cmdlink.internal.site.mkdocs;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.internal.markup.IncludeLoader;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.Source;
import org.jspecify.annotations.Nullable;

/** Puts in the files that {@code --8<--} names, and takes out the fenced blocks, before anything else is read. */
final class Snippets {
    private static final Pattern ONE = Pattern.compile("-++8<-++[ \\t]++([\"'])(.+)\\1");
    private static final Pattern SEVERAL = Pattern.compile("-++8<-++");
    private static final Pattern CHOICE = Pattern.compile("(.+?)(?::(\\d{0,9})(?::(\\d{0,9}))?|:([A-Za-z][\\w-]*+))?");
    private static final Pattern SECTION =
            Pattern.compile("-8<-++[ \\t]++\\[[ \\t]*+(start|end)[ \\t]*+:[ \\t]*+([A-Za-z][\\w-]*+)[ \\t]*+]");

    private final IncludeLoader includes;
    private final boolean enabled;
    private final Fences fences;
    private final Deque<Path> chain = new ArrayDeque<>();

    Snippets(IncludeLoader includes, boolean enabled, Fences fences) {
        this.includes = includes;
        this.enabled = enabled;
        this.fences = fences;
    }

    /** Takes a file's lines. */
    void read(List<Line> lines, int indent) {
        boolean listing = false;
        for (Line line : lines) {
            Matcher one = ONE.matcher(line.text());
            if (enabled && SEVERAL.matcher(line.text()).matches()) {
                listing = !listing;
            } else if (enabled && !line.isBlank() && (listing || one.matches())) {
                include(
                        listing
                                ? line.content().strip()
                                : line.content().slice(one.start(2), one.end(2)).strip(),
                        indent + line.indent());
            } else if (!enabled || !SECTION.matcher(line.text()).find()) {
                fences.add(line.indentedBy(indent));
            }
        }
    }

    /** Takes a name with an optional range of lines or a section after it. */
    void include(MappedText target, int indent) {
        Matcher choice = CHOICE.matcher(target.text());
        if (target.text().startsWith(";") || !choice.matches()) {
            return;
        }
        if (fences.isOpen()) {
            includes.addCodeSample(target.span(), choice.group(1));
            return;
        }
        includes.open(target.span(), choice.group(1), null, source -> selection(source, choice))
                .filter(inclusion -> !chain.contains(inclusion.source().path()))
                .ifPresent(inclusion -> {
                    Source source = inclusion.source();
                    chain.push(source.path());
                    includes.admit(inclusion, chain.size());
                    read(
                            inclusion.lines().stream()
                                    .mapToObj(number -> Line.of(MappedText.of(
                                            source.span(source.lineStart(number), source.lineEnd(number)))))
                                    .toList(),
                            indent);
                    chain.pop();
                });
    }

    private static BitSet selection(Source source, MatchResult choice) {
        BitSet lines = new BitSet();
        int first = number(choice.group(2), 1);
        int last = Math.min(
                number(choice.group(3), Integer.MAX_VALUE),
                source.lineStart(source.lineCount()) == source.text().length()
                        ? source.lineCount() - 1
                        : source.lineCount());
        if (choice.group(4) != null) {
            Map<String, Integer> marks = new HashMap<>();
            SECTION.matcher(source.text())
                    .results()
                    .filter(mark -> mark.group(2).equals(choice.group(4)))
                    .forEach(mark -> marks.putIfAbsent(mark.group(1), source.line(mark.start())));
            first = marks.getOrDefault("start", last) + 1;
            last = marks.getOrDefault("end", last + 1) - 1;
        }
        lines.set(first, Math.max(first, last + 1));
        return lines;
    }

    private static int number(@Nullable String digits, int absent) {
        return digits == null || digits.isEmpty() ? absent : Math.max(1, Integer.parseInt(digits));
    }
}
