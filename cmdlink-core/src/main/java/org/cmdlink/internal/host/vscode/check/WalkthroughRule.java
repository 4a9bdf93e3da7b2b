package org.cmdlink.internal.host.vscode.check;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cmdlink.Rule;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.check.BoundArgument;
import org.cmdlink.internal.check.BoundCall;
import org.cmdlink.internal.check.HostRule;
import org.cmdlink.internal.check.LinkContext;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.host.vscode.extension.VsCodeExtension;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.syntax.LinkSyntax;
import org.cmdlink.internal.text.Phrases;
import org.cmdlink.internal.text.SourceSpan;
import org.cmdlink.internal.text.SpellingSuggester;
import org.jspecify.annotations.Nullable;

/**
 * Checks the walkthrough and step passed to {@code workbench.action.openWalkthrough}, if they belong to one of the
 * project's extensions. The argument is {@code publisher.name#walkthrough}, or an object with that as its
 * {@code category} and a {@code step}.
 */
public final class WalkthroughRule implements HostRule {
    private static final String COMMAND = "workbench.action.openWalkthrough";

    @Override
    public List<Mistake> check(BoundCall call, CommandIndex index, LinkContext context) {
        if (!call.name().id().equals(COMMAND) || call.arguments().isEmpty()) {
            return List.of();
        }
        BoundArgument first = call.arguments().get(0);
        Json argument = first.json();
        String category =
                argument.string().or(() -> argument.get("category").string()).orElse("");
        return index.facts(VsCodeExtension.class).stream()
                .flatMap(extension ->
                        check(extension, category, argument.get("step").string(), first.spanOf(argument.get("step")))
                                .stream())
                .map(mistake -> mistake.at(first.spanOf(argument.get("category"))))
                .limit(1)
                .toList();
    }

    @Override
    public Stream<String> choices(BoundCall call, BoundArgument argument, CommandIndex index) {
        if (!call.name().id().equals(COMMAND)) {
            return Stream.empty();
        }
        return index.facts(VsCodeExtension.class).stream()
                .flatMap(extension ->
                        extension.walkthroughs().keySet().stream().map(name -> extension.id() + "#" + name));
    }

    private static Optional<Mistake> check(
            VsCodeExtension extension, String category, Optional<String> step, @Nullable SourceSpan stepSpan) {
        String prefix = extension.id() + "#";
        if (extension.walkthroughs().containsKey(category)) {
            return Optional.of(Mistake.of(
                            Rule.UNKNOWN_ID,
                            "a walkthrough is named as publisher.extension#walkthrough, not as "
                                    + Phrases.quote(category))
                    .withSuggestion(Optional.of(prefix + category)));
        }
        if (!LinkSyntax.startsWithIgnoreCase(category, prefix)) {
            return Optional.empty();
        }
        String name = category.substring(prefix.length());
        List<String> steps = extension.walkthroughs().get(name);
        if (steps == null) {
            return Optional.of(Mistake.of(
                            Rule.UNKNOWN_ID,
                            "the extension " + extension.id() + " has no walkthrough " + Phrases.quote(name))
                    .withSuggestion(
                            SpellingSuggester.of(extension.walkthroughs().keySet())
                                    .nearest(name)
                                    .map(near -> prefix + near)));
        }
        return step.filter(id -> !steps.contains(id))
                .map(id -> Mistake.of(
                                Rule.UNKNOWN_ID,
                                "the walkthrough " + Phrases.quote(name) + " has no step " + Phrases.quote(id))
                        .withSuggestion(SpellingSuggester.of(steps).nearest(id.substring(id.lastIndexOf('#') + 1)))
                        .withAdvice("'step' is the bare id of one of: " + String.join(", ", steps))
                        .at(stepSpan));
    }
}
