package org.cmdlink.internal.markup.asciidoc;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.internal.markup.IncludeLoader;
import org.jspecify.annotations.Nullable;

/**
 * Supplies the lines of an AsciiDoc document with conditionals evaluated and includes expanded.
 *
 * <p>Mirrors {@code Asciidoctor::PreprocessorReader} in Asciidoctor 2.0.26.
 */
final class PreprocessingLineReader extends LineReader {
    /** Matches a conditional directive, such as {@code ifdef::a,b[]}, {@code ifeval::[1 < 2]} or {@code endif::[]}. */
    private static final Pattern CONDITIONAL = Pattern.compile("(ifdef|ifndef|ifeval|endif)::([^\\s\\[]*+)\\[(.*)]");

    /** Matches an include directive, such as {@code include::part.adoc[tag=a]}. */
    private static final Pattern INCLUDE = Pattern.compile("include::([^\\s\\[][^\\[]*+)\\[(.*)]");

    private final DocumentAttributes attributes;
    private final IncludeLoader includes;
    private final Deque<OpenFile> files;
    private final Deque<OpenConditional> conditionals = new ArrayDeque<>();

    private record OpenConditional(String target, boolean skipping) {}

    /** Creates a reader that continues in the given open files, which are listed innermost first. */
    PreprocessingLineReader(List<OpenFile> open, DocumentContext document) {
        attributes = document.attributes();
        includes = document.includes();
        files = new ArrayDeque<>(open);
    }

    @Override
    @Nullable
    AsciiDocLine fetchLine(Mode mode) {
        while (!files.isEmpty()) {
            OpenFile file = files.getFirst();
            if (!file.lines().hasNext()) {
                files.pop();
                continue;
            }
            AsciiDocLine line = mode == Mode.NONE || !file.allowsDirectives()
                    ? file.lines().next()
                    : process(file.lines().next(), mode);
            if (line != null) {
                return line;
            }
        }
        return null;
    }

    /** Processes any directive in a line. Returns the text that remains for the block reader, or null if none does. */
    private @Nullable AsciiDocLine process(AsciiDocLine line, Mode mode) {
        if (!line.text().endsWith("]") || !line.text().contains("::")) {
            return isSkipping() ? null : line;
        }
        Matcher conditional = CONDITIONAL.matcher(line.text());
        AsciiDocLine remaining;
        if (conditional.matches()) {
            remaining = processConditional(line, conditional);
        } else {
            remaining = isSkipping() ? null : line;
        }
        Matcher include = INCLUDE.matcher(remaining == null ? "" : remaining.text());
        if (remaining == null
                || !include.matches()
                || files.size() >= files.getFirst().maxDepth()) {
            return remaining;
        }
        if (mode == Mode.ALL) {
            processInclude(remaining.slice(include.start(1), include.end(1)), include.group(2));
        } else {
            includes.addCodeSample(
                    remaining.slice(include.start(1), include.end(1)).span(),
                    attributes.expand(include.group(1)).text());
        }
        return null;
    }

    /**
     * Processes a conditional. Returns the text of a true one-line form such as {@code ifdef::a[text]}, otherwise null.
     */
    private @Nullable AsciiDocLine processConditional(AsciiDocLine line, Matcher directive) {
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
        boolean isIfeval = keyword.equals("ifeval");
        if (isIfeval != target.isEmpty()) {
            return null;
        }
        boolean holds = !isSkipping()
                && (isIfeval
                        ? ConditionEvaluator.evaluate(text, attributes)
                        : ConditionEvaluator.areSet(target, attributes) == keyword.equals("ifdef"));
        if (isIfeval || text.isEmpty()) {
            conditionals.push(new OpenConditional(target, !holds));
            return null;
        }
        return holds ? line.slice(directive.start(3), directive.end(3)) : null;
    }

    private void processInclude(AsciiDocLine target, String attributeList) {
        AttributeList options =
                AttributeList.parse(attributes.expand(attributeList).text());
        includes.open(
                        target.span(),
                        attributes.expand(target.text()).text(),
                        options.named("encoding"),
                        source -> LineSelection.of(source, options))
                // A file may include other lines of itself. Only including the same lines again is a cycle.
                .filter(found -> files.stream()
                        .noneMatch(open -> open.path().equals(found.source().path())
                                && open.selectedLines().equals(found.lines())))
                .ifPresent(found -> {
                    includes.recordInclusion(found, files.size());
                    files.push(files.getFirst().include(found, options, attributes, files.size()));
                });
    }

    private boolean isSkipping() {
        return !conditionals.isEmpty() && conditionals.getFirst().skipping;
    }
}
