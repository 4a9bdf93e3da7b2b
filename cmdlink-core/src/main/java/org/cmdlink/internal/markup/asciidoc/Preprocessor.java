package org.cmdlink.internal.markup.asciidoc;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.internal.markup.Includes;
import org.cmdlink.internal.text.Source;
import org.jspecify.annotations.Nullable;

/** Yields a document's lines with its conditionals decided and its includes in place. */
final class Preprocessor extends Lines {
    private static final Pattern CONDITIONAL = Pattern.compile("(ifdef|ifndef|ifeval|endif)::([^\\s\\[]*+)\\[(.*)]");
    private static final Pattern INCLUDE = Pattern.compile("include::([^\\s\\[][^\\[]*+)\\[(.*)]");

    private final Attributes attributes;
    private final Includes includes;
    private final Deque<Frame> frames = new ArrayDeque<>();
    private final Deque<Open> conditionals = new ArrayDeque<>();

    private record Frame(Iterator<Line> lines, Path file, BitSet numbers) {}

    private record Open(String target, boolean skipping) {}

    Preprocessor(Source source, Attributes attributes, Includes includes) {
        this.attributes = attributes;
        this.includes = includes;
        push(source, LineSelection.all(source));
    }

    /** For the first line of a cell's document, which Asciidoctor preprocesses once more. */
    Preprocessor(Line line, Attributes attributes, Includes includes) {
        this.attributes = attributes;
        this.includes = includes;
        frames.push(new Frame(List.of(line).iterator(), line.source().path(), new BitSet()));
    }

    @Override
    @Nullable
    Line produce(Mode mode) {
        while (!frames.isEmpty()) {
            Iterator<Line> lines = frames.getFirst().lines;
            if (!lines.hasNext()) {
                frames.pop();
                continue;
            }
            Line line = mode == Mode.NONE ? lines.next() : process(lines.next(), mode);
            if (line != null) {
                return line;
            }
        }
        return null;
    }

    /** Gives what is left of a line for the block reader, if anything. */
    private @Nullable Line process(Line line, Mode mode) {
        if (!line.text().endsWith("]") || !line.text().contains("::")) {
            return isSkipping() ? null : line;
        }
        Matcher conditional = CONDITIONAL.matcher(line.text());
        Line left = conditional.matches() ? conditional(line, conditional) : isSkipping() ? null : line;
        Matcher include = INCLUDE.matcher(left == null ? "" : left.text());
        if (left == null || !include.matches()) {
            return left;
        }
        if (mode == Mode.ALL) {
            include(left.part(include.start(1), include.end(1)), include.group(2));
        } else {
            includes.passOver(left.source(), attributes.expand(include.group(1)).text());
        }
        return null;
    }

    private @Nullable Line conditional(Line line, Matcher directive) {
        String keyword = directive.group(1);
        String target = directive.group(2).toLowerCase(Locale.ROOT);
        String text = directive.group(3);
        if (keyword.equals("endif")) {
            if (text.isEmpty()
                    && !conditionals.isEmpty()
                    && (target.isEmpty() || target.equals(conditionals.getFirst().target))) {
                conditionals.pop();
            }
            return null;
        }
        boolean evaluates = keyword.equals("ifeval");
        if (evaluates != target.isEmpty()) {
            return null;
        }
        boolean holds = !isSkipping()
                && (evaluates
                        ? Conditions.evaluate(text, attributes)
                        : Conditions.areSet(target, attributes) == keyword.equals("ifdef"));
        if (evaluates || text.isEmpty()) {
            conditionals.push(new Open(target, !holds));
            return null;
        }
        return holds ? line.part(directive.start(3), directive.end(3)) : null;
    }

    private void include(Line target, String attributeList) {
        AttributeList options =
                AttributeList.parse(attributes.expand(attributeList).text());
        includes.open(
                        target.span(),
                        attributes.expand(target.text()).text(),
                        source -> LineSelection.of(source, options))
                // A file may include other lines of itself. Only the same lines again make a cycle.
                .filter(found -> frames.stream()
                        .noneMatch(
                                open -> open.file.equals(found.source().path()) && open.numbers.equals(found.lines())))
                .ifPresent(found -> {
                    includes.admit(found, frames.size());
                    push(found.source(), found.lines());
                });
    }

    private void push(Source source, BitSet numbers) {
        frames.push(new Frame(numbers.stream().mapToObj(n -> Line.of(source, n)).iterator(), source.path(), numbers));
    }

    private boolean isSkipping() {
        return !conditionals.isEmpty() && conditionals.getFirst().skipping;
    }
}
