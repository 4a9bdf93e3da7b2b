package org.cmdlink.internal.host.didact;

import java.util.List;
import java.util.Optional;
import org.cmdlink.Rule;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.check.BoundCall;
import org.cmdlink.internal.check.HostRule;
import org.cmdlink.internal.check.ProjectFiles;
import org.cmdlink.internal.check.Surroundings;
import org.cmdlink.internal.host.vscode.extension.Extension;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.text.Spelling;
import org.cmdlink.internal.text.Words;

/** Checks the paths of Didact links, as far as their folders are part of the project. */
final class DidactPaths implements HostRule {
    @Override
    public List<Mistake> check(BoundCall call, CommandIndex index, Surroundings around) {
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
                        .map(mistake -> mistake.advising(
                                "that is fine if an earlier step creates it in the reader's workspace"));
            case DIDACT -> inExtension(DidactHost.EXTENSION, path, index, project);
            case EXTENSION -> {
                String[] halves = path.split("/", 2);
                yield inExtension(halves[0], halves.length == 1 ? "" : halves[1], index, project);
            }
        };
    }

    private static Optional<Mistake> inExtension(String id, String path, CommandIndex index, ProjectFiles project) {
        List<Extension> extensions = index.facts(Extension.class).stream()
                .filter(extension -> !extension.isInJar())
                .toList();
        Optional<Extension> own = extensions.stream()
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
                                        "can't verify the file " + Words.quote(path) + ": the extension "
                                                + Words.quote(id) + " is not part of this project")
                                .suggesting(Spelling.of(extensions.stream()
                                                .map(Extension::id)
                                                .toList())
                                        .nearest(id))
                                .advising(
                                        "list its id under 'external' in cmdlink.yaml, or name its folder in the setting 'imports'"));
    }
}
