package org.cmdlink.internal.host.didact;

import java.util.List;
import java.util.Optional;
import org.cmdlink.Rule;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.check.BoundCall;
import org.cmdlink.internal.check.HostRule;
import org.cmdlink.internal.check.LinkContext;
import org.cmdlink.internal.check.ProjectFiles;
import org.cmdlink.internal.host.vscode.extension.VsCodeExtension;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.text.Phrases;
import org.cmdlink.internal.text.SpellingSuggester;

/** Checks the paths of Didact links, as far as their folders are part of the project. */
final class DidactPathRule implements HostRule {
    @Override
    public List<Mistake> check(BoundCall call, CommandIndex index, LinkContext around) {
        return call.arguments().stream()
                .flatMap(argument -> PathKey.of(argument.value())
                        .flatMap(key -> check(key, argument.value().text(), index, around.project()))
                        .map(mistake -> mistake.at(argument.part()))
                        .stream())
                .toList();
    }

    private static Optional<Mistake> check(PathKey key, String path, CommandIndex index, ProjectFiles project) {
        return switch (key) {
            case WORKSPACE ->
                project.check(project.folder(), path, Rule.UNVERIFIED)
                        .map(mistake -> mistake.withAdvice(
                                "that is fine if an earlier step creates it in the reader's workspace"));
            case DIDACT -> inExtension(DidactHost.EXTENSION, path, index, project);
            case EXTENSION -> {
                String[] halves = path.split("/", 2);
                yield inExtension(halves[0], halves.length == 1 ? "" : halves[1], index, project);
            }
        };
    }

    private static Optional<Mistake> inExtension(String id, String path, CommandIndex index, ProjectFiles project) {
        List<VsCodeExtension> extensions = index.facts(VsCodeExtension.class).stream()
                .filter(extension -> !extension.isInJar())
                .toList();
        Optional<VsCodeExtension> own = extensions.stream()
                .filter(extension -> extension.id().equalsIgnoreCase(id))
                .findFirst();
        if (own.isPresent()) {
            return project.check(own.get().folder(), path, Rule.MISSING_FILE);
        }
        return index.isExternal(id)
                ? Optional.empty()
                : Optional.of(
                        Mistake.of(
                                        Rule.UNVERIFIED,
                                        "can't verify the file " + Phrases.quote(path) + ": the extension "
                                                + Phrases.quote(id) + " is not part of this project")
                                .withSuggestion(SpellingSuggester.of(extensions.stream()
                                                .map(VsCodeExtension::id)
                                                .toList())
                                        .nearest(id))
                                .withAdvice(
                                        "list its id under 'external' in cmdlink.yaml, or name its folder in the setting 'imports'"));
    }
}
