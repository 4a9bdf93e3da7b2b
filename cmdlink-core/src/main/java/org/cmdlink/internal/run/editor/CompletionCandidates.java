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

/**
 * Lists the commands and values that are valid at a position in a link. Each result maps a candidate to a short
 * description, which may be empty.
 */
final class CompletionCandidates {
    private CompletionCandidates() {}

    static Map<String, String> commands(CommandIndex index, boolean byId) {
        Map<String, String> candidates = new HashMap<>();
        index.commands()
                .forEach(command -> candidates.putIfAbsent(
                        byId ? command.name().id() : command.name().toString(),
                        requireNonNullElse(command.title(), "") + (command.deprecated() ? " (deprecated)" : "")));
        return candidates;
    }

    /**
     * Returns the possible values of an argument. For a path, returns the entries of the folder that is typed so far.
     */
    static Map<String, String> values(ResolvedLink link, BoundArgument argument, String typed) {
        ValueType type = argument.parameter() == null
                ? ValueType.TEXT
                : argument.parameter().type();
        Stream<String> values = switch (type.kind()) {
            case ENUM -> type.values().stream();
            case BOOLEAN -> Stream.of("true", "false");
            case ID -> link.index().set(requireNonNull(type.set())).stream().flatMap(set -> set.ids().stream());
            case COMMAND -> commands(link.index(), false).keySet().stream();
            case ANCHOR -> link.context().elementIds().get().ids().stream();
            case FILE, PAGE -> paths(type, typed.substring(0, typed.lastIndexOf('/') + 1), link.context());
            default ->
                Registry.fromAllHosts(Host::rules).stream()
                        .flatMap(rule -> rule.choices(link.bound(), argument, link.index()));
        };
        return values.distinct().collect(Collectors.toMap(value -> value, value -> ""));
    }

    private static Stream<String> paths(ValueType type, String folder, LinkContext context) {
        ProjectFiles project = context.project();
        boolean isPage = type.kind() == ParameterType.PAGE;
        Path root = type.root() instanceof ValueType.Root.Folder fixed ? fixed.path() : project.folder();
        if (type.root() == ValueType.Root.Relative.DOCUMENT || (isPage && !folder.startsWith("/"))) {
            root = context.pageFolder();
        } else if (isPage) {
            root = context.pageResolver().folderForRootedNames(root, context);
        }
        return project.resolve(root, folder).stream()
                .flatMap(found -> project.listings().entries(found).stream())
                .filter(entry -> !PathText.name(entry).startsWith("."))
                .flatMap(entry -> {
                    String path = folder + PathText.name(entry);
                    if (Files.isDirectory(entry)) {
                        return Stream.of(path + "/");
                    }
                    if (!isPage) {
                        return Stream.of(path);
                    }
                    return project.pageExtensions().stream()
                            .filter(path::endsWith)
                            .map(extension -> path.substring(0, path.length() - extension.length()));
                });
    }
}
