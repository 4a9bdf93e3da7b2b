package org.cmdlink.internal.catalog.load;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.catalog.CommandName;
import org.cmdlink.internal.catalog.CommandSpec;
import org.cmdlink.internal.catalog.PublicSchemes;
import org.cmdlink.internal.catalog.Template;
import org.cmdlink.internal.text.Phrases;
import org.cmdlink.internal.text.SpellingSuggester;
import org.jspecify.annotations.Nullable;

/**
 * Checks the parts of a command's declaration that depend on other declarations: its scheme, its templates and
 * {@code replacedBy}.
 */
final class CommandValidator {

    private CommandValidator() {}

    /** Passes each error to {@code mistakes}, as the YAML key that it belongs to and a message. */
    static void check(CommandSpec command, CommandIndex index, BiConsumer<String, String> mistakes) {
        if (command.scheme()) {
            checkScheme(command, index).ifPresent(message -> mistakes.accept("scheme", message));
        }
        checkTemplate(command, command.label()).ifPresent(message -> mistakes.accept("label", message));
        checkTemplate(command, command.href()).ifPresent(message -> mistakes.accept("href", message));
        checkSuccessor(command, index).ifPresent(message -> mistakes.accept("replacedBy", message));
    }

    /** Returns an error message if the command has no parameter with this name, or else empty. */
    static Optional<String> checkParameter(CommandSpec command, String name) {
        List<String> names = command.signature().names();
        return names.contains(name)
                ? Optional.empty()
                : Optional.of("'" + command.name() + "' has no parameter " + Phrases.quote(name)
                        + SpellingSuggester.hint(name, names));
    }

    private static Optional<String> checkScheme(CommandSpec command, CommandIndex index) {
        String id = command.name().id();
        String advice = "; rename the command, or drop 'scheme' and write :" + command.name() + ":VALUE";
        if (PublicSchemes.contains(id)) {
            return Optional.of("'" + id + "' is a public scheme, so a command can't use it" + advice);
        }
        if (!id.matches("[A-Za-z][A-Za-z0-9+._-]*")) {
            return Optional.of("'" + id
                    + "' can't be a scheme, because a scheme may only have ASCII letters, digits and + . _ -" + advice);
        }
        return index.findByScheme(id)
                .filter(first -> !first.name().equals(command.name()))
                .map(first -> "'" + first.name() + "' claims the scheme '" + id + "' already" + advice);
    }

    private static Optional<String> checkTemplate(CommandSpec command, @Nullable Template template) {
        return Stream.ofNullable(template)
                .flatMap(present -> present.placeholders().stream())
                .flatMap(placeholder ->
                        placeholder.modifier() == null || placeholder.modifier().equals("name")
                                ? checkParameter(command, placeholder.parameter()).stream()
                                : Stream.of("unknown modifier '" + placeholder.modifier() + "'; the only one is {"
                                        + placeholder.parameter() + ":name}"))
                .findFirst();
    }

    private static Optional<String> checkSuccessor(CommandSpec command, CommandIndex index) {
        String successor = command.replacedBy();
        if (successor == null || index.isExternal(successor)) {
            return Optional.empty();
        }
        if (CommandName.parse(successor).flatMap(index::find).isEmpty()) {
            Optional<String> near = index.suggestName(successor, successor);
            return Optional.of("'replacedBy' names the unknown command " + Phrases.quote(successor)
                    + near.map(name -> "; did you mean '" + name + "'?")
                            .orElse("; declare it, or list it under 'external'"));
        }
        Set<String> visited = new HashSet<>(Set.of(command.name().toString()));
        for (String next = successor;
                next != null;
                next = CommandName.parse(next)
                        .flatMap(index::find)
                        .map(CommandSpec::replacedBy)
                        .orElse(null)) {
            if (!visited.add(next)) {
                return Optional.of("'replacedBy' forms a cycle that leads back to '" + next + "'");
            }
        }
        return Optional.empty();
    }
}
