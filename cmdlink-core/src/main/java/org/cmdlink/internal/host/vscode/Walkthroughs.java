package org.cmdlink.internal.host.vscode;

import java.util.List;
import java.util.Optional;
import org.cmdlink.Rule;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.check.BoundCall;
import org.cmdlink.internal.check.HostRule;
import org.cmdlink.internal.check.Surroundings;
import org.cmdlink.internal.json.Json;
import org.cmdlink.internal.spelling.Spelling;
import org.cmdlink.internal.syntax.Fault;
import org.cmdlink.internal.syntax.LinkSyntax;
import org.cmdlink.internal.syntax.Value;
import org.cmdlink.internal.text.Words;

/** Checks the argument of {@code openWalkthrough}, where it names one of the project's own extensions. */
final class Walkthroughs implements HostRule {
    @Override
    public List<Fault> check(BoundCall call, CommandIndex index, Surroundings around) {
        if (!call.name().id().equals("workbench.action.openWalkthrough")
                || call.arguments().isEmpty()) {
            return List.of();
        }
        Value given = call.arguments().get(0).value();
        Json argument = given instanceof Value.Typed typed ? typed.value() : new Json.Text(given.text(), 0);
        String category =
                argument.string().or(() -> argument.get("category").string()).orElse("");
        return index.facts(Extension.class).stream()
                .flatMap(extension ->
                        check(extension, category, argument.get("step").string()).stream())
                .limit(1)
                .toList();
    }

    private static Optional<Fault> check(Extension extension, String category, Optional<String> step) {
        String prefix = extension.id() + "#";
        if (extension.walkthroughs().containsKey(category)) {
            return Optional.of(Fault.of(
                            Rule.UNKNOWN_ID,
                            "a walkthrough goes by its extension's id and its own, not by " + Words.quote(category))
                    .suggesting(Optional.of(prefix + category)));
        }
        if (!LinkSyntax.startsWith(category, prefix)) {
            return Optional.empty();
        }
        String name = category.substring(prefix.length());
        List<String> steps = extension.walkthroughs().get(name);
        if (steps == null) {
            return Optional.of(Fault.of(
                            Rule.UNKNOWN_ID,
                            "the extension " + extension.id() + " has no walkthrough " + Words.quote(name))
                    .suggesting(Spelling.of(extension.walkthroughs().keySet())
                            .nearest(name)
                            .map(near -> prefix + near)));
        }
        return step.filter(id -> !steps.contains(id))
                .map(id -> Fault.of(
                                Rule.UNKNOWN_ID,
                                "the walkthrough " + Words.quote(name) + " has no step " + Words.quote(id))
                        .suggesting(Spelling.of(steps).nearest(id.substring(id.lastIndexOf('#') + 1)))
                        .advising("'step' is the bare id of one of: " + String.join(", ", steps)));
    }
}
