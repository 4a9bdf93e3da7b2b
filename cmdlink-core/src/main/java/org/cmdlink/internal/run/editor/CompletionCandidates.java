package org.cmdlink.internal.run.editor;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cmdlink.catalog.ParameterType;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.catalog.ValueType;
import org.cmdlink.internal.check.BoundArgument;
import org.cmdlink.internal.check.LinkContext;
import org.cmdlink.internal.check.ProjectFiles;
import org.cmdlink.internal.host.Host;
import org.cmdlink.internal.project.Registry;
import org.cmdlink.internal.run.ResolvedLink;
import org.cmdlink.internal.text.PathText;

/** What may stand at a place in a link, each with a few words about it. */
final class CompletionCandidates {
    private CompletionCandidates() {}

    static Map<String, String> commands(CommandIndex index, boolean byId) {
        Map<String, String> choices = new HashMap<>();
        index.commands()
                .forEach(command -> choices.putIfAbsent(
                        byId ? command.name().id() : command.name().toString(),
                        requireNonNullElse(command.title(), "") + (command.deprecated() ? " (deprecated)" : "")));
        return choices;
    }

    /** Of paths, those in the folder that is typed so far. */
    static Map<String, String> values(ResolvedLink link, BoundArgument argument, String typed) {
        ValueType type = argument.parameter() == null
                ? ValueType.TEXT
                : argument.parameter().type();
        Stream<String> values = switch (type.kind()) {
            case ENUM -> type.values().stream();
            case BOOLEAN -> Stream.of("true", "false");
            case ID -> link.index().set(requireNonNull(type.set())).stream().flatMap(set -> set.ids().stream());
            case COMMAND -> commands(link.index(), false).keySet().stream();
            case ANCHOR -> link.around().elementIds().get().ids().stream();
            case FILE, PAGE -> paths(type, typed.substring(0, typed.lastIndexOf('/') + 1), link.around());
            default ->
                Registry.all(Host::rules).stream().flatMap(rule -> rule.choices(link.bound(), argument, link.index()));
        };
        return values.distinct().collect(Collectors.toMap(value -> value, value -> ""));
    }

    private static Stream<String> paths(ValueType type, String folder, LinkContext around) {
        ProjectFiles project = around.project();
        boolean pages = type.kind() == ParameterType.PAGE;
        Path root = type.root() instanceof ValueType.Root.Folder fixed ? fixed.path() : project.folder();
        if (type.root() == ValueType.Root.Relative.DOCUMENT || (pages && !folder.startsWith("/"))) {
            root = around.pageFolder();
        } else if (pages) {
            root = around.pageResolver().top(root, around);
        }
        return project.resolve(root, folder).stream()
                .flatMap(found -> project.listings().entries(found).stream())
                .filter(entry -> !PathText.name(entry).startsWith("."))
                .flatMap(entry -> {
                    String path = folder + PathText.name(entry);
                    return Files.isDirectory(entry)
                            ? Stream.of(path + "/")
                            : !pages
                                    ? Stream.of(path)
                                    : project.pageExtensions().stream()
                                            .filter(path::endsWith)
                                            .map(ending -> path.substring(0, path.length() - ending.length()));
                });
    }
}
