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

/**
 * Checks that the path in a Didact link, such as {@code projectFilePath=src/a.txt}, names an existing file. A path in
 * an extension outside the project is reported as unverified, unless that extension is declared external.
 */
final class DidactPathRule implements HostRule {
    @Override
    public List<Mistake> check(BoundCall call, CommandIndex index, LinkContext context) {
        return call.arguments().stream()
                .flatMap(argument -> PathKey.forValue(argument.value())
                        .flatMap(key -> check(key, argument.value().text(), index, context.project()))
                        .map(mistake -> mistake.at(argument.valueSpan()))
                        .stream())
                .toList();
    }

    private static Optional<Mistake> check(PathKey key, String path, CommandIndex index, ProjectFiles project) {
        return switch (key) {
            case WORKSPACE ->
                project.check(project.folder(), path, Rule.UNVERIFIED)
                        .map(mistake -> mistake.withAdvice(
                                "that is fine if an earlier step creates it in the reader's workspace"));
            case DIDACT -> checkInExtension(DidactHost.EXTENSION_ID, path, index, project);
            case EXTENSION -> {
                String[] idAndPath = path.split("/", 2);
                yield checkInExtension(idAndPath[0], idAndPath.length == 1 ? "" : idAndPath[1], index, project);
            }
        };
    }

    private static Optional<Mistake> checkInExtension(
            String id, String path, CommandIndex index, ProjectFiles project) {
        List<VsCodeExtension> extensions = index.facts(VsCodeExtension.class).stream()
                .filter(extension -> !extension.isInJar())
                .toList();
        Optional<VsCodeExtension> inProject = extensions.stream()
                .filter(extension -> extension.id().equalsIgnoreCase(id))
                .findFirst();
        if (inProject.isPresent()) {
            return project.check(inProject.get().folder(), path, Rule.MISSING_FILE);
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
