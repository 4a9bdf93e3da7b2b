package org.cmdlink.internal.host.eclipse.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cmdlink.Rule;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.check.BoundCall;
import org.cmdlink.internal.check.HostRule;
import org.cmdlink.internal.check.LinkContext;
import org.cmdlink.internal.host.eclipse.bundle.ClassIndex;
import org.cmdlink.internal.host.eclipse.link.ActionSyntax;
import org.cmdlink.internal.io.SourceReader;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.text.Phrases;
import org.cmdlink.internal.text.SpellingSuggester;
import org.cmdlink.internal.text.UnreadableException;

/** Checks the class that an action runs. It can only be wrong where the project has its package. */
public final class ActionClassRule implements HostRule {
    @Override
    public List<Mistake> check(BoundCall call, CommandIndex index, LinkContext around) {
        return call
                .text("class")
                .filter(type -> call.name().id().equals(ActionSyntax.RUN) && !index.isExternal(type.text()))
                .flatMap(type -> check(type.text().strip(), index).map(mistake -> mistake.at(type.part())))
                .stream()
                .toList();
    }

    private static Optional<Mistake> check(String type, CommandIndex index) {
        int dot = type.lastIndexOf('.');
        String name = type.substring(dot + 1);
        String home = type.substring(0, Math.max(0, dot));
        Map<String, Optional<Path>> classes = index.facts(ClassIndex.class).stream()
                .findFirst()
                .map(all -> all.in(home))
                .orElse(Map.of());
        if (classes.isEmpty()) {
            return Optional.of(Mistake.of(
                            Rule.UNVERIFIED,
                            "can't verify the class " + Phrases.quote(type) + ": nothing that was read has its package")
                    .withAdvice(
                            "list it under 'external' in cmdlink.yaml, or name its bundle in the setting 'imports'"));
        }
        boolean exists = classes.containsKey(name)
                || classes.getOrDefault(name.split("\\$", 2)[0], Optional.empty())
                        .filter(source -> declares(source, name.substring(name.lastIndexOf('$') + 1)))
                        .isPresent();
        return exists
                ? Optional.empty()
                : Optional.of(
                        Mistake.of(Rule.UNKNOWN_ID, "unknown class " + Phrases.quote(type))
                                .withSuggestion(SpellingSuggester.of(classes.keySet())
                                        .nearest(name)
                                        .map(near -> home + "." + near))
                                .withFallbackAdvice(
                                        "the project has its package, but not this class; if another bundle adds it, list it under 'external' in cmdlink.yaml"));
    }

    private static boolean declares(Path source, String nested) {
        try {
            return Pattern.compile("\\b(?:class|enum|record|object)\\s++" + Pattern.quote(nested) + "\\b")
                    .matcher(new String(SourceReader.bytes(source), UTF_8))
                    .find();
        } catch (UnreadableException e) {
            return true;
        }
    }
}
