package org.cmdlink.runtime;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cmdlink.catalog.CatalogFactory;

/**
 * A command as the build sees it, which matches a link's arguments to its parameters as {@code ArgumentBinder} in
 * cmdlink-core does.
 */
record DeclaredCommand(String name, List<DeclaredParameter> parameters, boolean takesAnyArguments) {
    /** Returns the commands of all the factory's catalogs, by their full names. */
    static Map<String, DeclaredCommand> allIn(CatalogFactory factory) {
        Map<String, Object> file = factory.toMap();
        Map<String, Map<?, ?>> byPrefix = new HashMap<>(Map.of("", file));
        mapAt(file, "catalogs").forEach((name, catalog) -> byPrefix.put(name + ":", (Map<?, ?>) catalog));
        Map<String, DeclaredCommand> commands = new HashMap<>();
        byPrefix.forEach((prefix, catalog) -> mapAt(catalog, "commands")
                .forEach((id, keys) ->
                        commands.put(prefix + id, of(prefix + id, (Map<?, ?>) keys, mapAt(file, "sets")))));
        return commands;
    }

    /** Returns the valid text of each argument, in the order of the parameters. */
    Map<String, String> bind(List<CommandUrl.Argument> arguments) {
        Map<String, String> given = new LinkedHashMap<>();
        int position = 0;
        for (CommandUrl.Argument argument : arguments) {
            String key = argument.name();
            if (key == null) {
                key = nameAt(position);
                position++;
            } else if (!takesAnyArguments
                    && parameters.stream().map(DeclaredParameter::name).noneMatch(key::equals)) {
                throw error("has no parameter '" + key + "'");
            }
            if (given.put(key, argument.text()) != null) {
                throw error("is given its parameter '" + key + "' twice");
            }
        }
        return takesAnyArguments ? given : validate(given);
    }

    private Map<String, String> validate(Map<String, String> given) {
        Map<String, String> ordered = new LinkedHashMap<>();
        for (DeclaredParameter parameter : parameters) {
            String text = given.get(parameter.name());
            if (text != null) {
                parameter.expectedInstead(text).ifPresent(expected -> {
                    throw error("needs " + expected + " for '" + parameter.name() + "', not '" + text + "'");
                });
                ordered.put(parameter.name(), text);
            } else if (parameter.isRequired()) {
                throw error("needs a value for '" + parameter.name() + "'");
            }
        }
        return ordered;
    }

    private String nameAt(int position) {
        if (takesAnyArguments) {
            return String.valueOf(position);
        } else if (position >= parameters.size()) {
            throw error("has no parameter for its argument " + (position + 1));
        }
        return parameters.get(position).name();
    }

    private CommandLinkException error(String predicate) {
        return new CommandLinkException("the command '" + name + "' " + predicate);
    }

    private static DeclaredCommand of(String name, Map<?, ?> keys, Map<?, ?> sets) {
        Object declared = keys.get("parameters");
        List<?> items = declared instanceof List<?> list ? list : List.of();
        return new DeclaredCommand(
                name,
                items.stream()
                        .map(item -> new DeclaredParameter((Map<?, ?>) item, sets))
                        .toList(),
                "any".equals(declared));
    }

    private static Map<?, ?> mapAt(Map<?, ?> map, String key) {
        return (Map<?, ?>) requireNonNull(map.get(key));
    }
}
