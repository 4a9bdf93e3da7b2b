package org.cmdlink.internal.markup.asciidoc;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.internal.markup.IncludeLoader;
import org.jspecify.annotations.Nullable;

/** Yields a document's lines with its conditionals decided and its includes in place. */
final class Preprocessor extends Lines {
    private static final Pattern CONDITIONAL = Pattern.compile("(ifdef|ifndef|ifeval|endif)::([^\\s\\[]*+)\\[(.*)]");
    private static final Pattern INCLUDE = Pattern.compile("include::([^\\s\\[][^\\[]*+)\\[(.*)]");

    private final DocumentAttributes attributes;
    private final IncludeLoader includes;
    private final Deque<OpenFile> files;
    private final Deque<Open> conditionals = new ArrayDeque<>();

    private record Open(String target, boolean skipping) {}

    /** Takes the files that are open, the innermost first. */
    Preprocessor(List<OpenFile> open, Document document) {
        attributes = document.attributes();
        includes = document.includes();
        files = new ArrayDeque<>(open);
    }

    @Override
    @Nullable
    AsciiDocLine produce(Mode mode) {
        while (!files.isEmpty()) {
            OpenFile file = files.getFirst();
            if (!file.lines().hasNext()) {
                files.pop();
                continue;
            }
            AsciiDocLine line = mode == Mode.NONE || !file.directives()
                    ? file.lines().next()
                    : process(file.lines().next(), mode);
            if (line != null) {
                return line;
            }
        }
        return null;
    }

    /** Gives what is left of a line for the block reader, if anything. */
    private @Nullable AsciiDocLine process(AsciiDocLine line, Mode mode) {
        if (!line.text().endsWith("]") || !line.text().contains("::")) {
            return isSkipping() ? null : line;
        }
        Matcher conditional = CONDITIONAL.matcher(line.text());
        AsciiDocLine left = conditional.matches() ? conditional(line, conditional) : isSkipping() ? null : line;
        Matcher include = INCLUDE.matcher(left == null ? "" : left.text());
        if (left == null
                || !include.matches()
                || files.size() >= files.getFirst().deepest()) {
            return left;
        }
        if (mode == Mode.ALL) {
            include(left.part(include.start(1), include.end(1)), include.group(2));
        } else {
            includes.addCodeSample(
                    left.part(include.start(1), include.end(1)).span(),
                    attributes.expand(include.group(1)).text());
        }
        return null;
    }

    private @Nullable AsciiDocLine conditional(AsciiDocLine line, Matcher directive) {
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

    private void include(AsciiDocLine target, String attributeList) {
        AttributeList options =
                AttributeList.parse(attributes.expand(attributeList).text());
        includes.open(
                        target.span(),
                        attributes.expand(target.text()).text(),
                        options.named("encoding"),
                        source -> LineSelection.of(source, options))
                // A file may include other lines of itself. Only the same lines again make a cycle.
                .filter(found -> files.stream()
                        .noneMatch(open -> open.path().equals(found.source().path())
                                && open.numbers().equals(found.lines())))
                .ifPresent(found -> {
                    includes.admit(found, files.size());
                    files.push(files.getFirst().include(found, options, attributes, files.size()));
                });
    }

    private boolean isSkipping() {
        return !conditionals.isEmpty() && conditionals.getFirst().skipping;
    }
}
