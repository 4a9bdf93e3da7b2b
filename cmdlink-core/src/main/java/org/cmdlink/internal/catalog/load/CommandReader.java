package org.cmdlink.internal.catalog.load;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.catalog.CommandName;
import org.cmdlink.internal.catalog.CommandSpec;
import org.cmdlink.internal.catalog.Declarations;
import org.cmdlink.internal.catalog.Origin;
import org.cmdlink.internal.catalog.Template;
import org.cmdlink.internal.catalog.Vocabulary;
import org.cmdlink.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** Reads the commands of a {@code cmdlink.yaml}. */
final class CommandReader {
    static final List<String> KEYS =
            List.of("title", "description", "label", "href", "scheme", "parameters", "deprecated", "replacedBy");

    private final Origin origin;
    private final Vocabulary vocabulary;
    private final ParameterReader parameters;

    CommandReader(Path folder, Origin origin, Vocabulary vocabulary) {
        this.origin = origin;
        this.vocabulary = vocabulary;
        parameters = new ParameterReader(folder, origin.builtIn());
    }

    void read(String catalog, Yaml commands, Declarations declarations) {
        List<String> keys = Stream.concat(
                        KEYS.stream(), vocabulary.bindings().stream().map(Vocabulary.Section::name))
                .toList();
        commands.entries().forEach((id, command) -> {
            checkName(command, "command");
            CommandName name = new CommandName(catalog, id);
            Function<String, Yaml> fields = command.fields(keys);
            declarations.add(command(name, fields, declarations));
            declarations.addValidation(index -> validate(index.find(name).orElseThrow(), fields, index));
        });
    }

    static void checkName(Yaml entry, String kind) {
        String name = entry.name();
        if (name.isEmpty() || name.chars().anyMatch(c -> c == ':' || Character.isWhitespace(c))) {
            throw entry.keyMistake(
                    Words.quote(name) + " can't be the name of a " + kind + ", which has no colon and no space"
                            + (name.contains(":") ? "; a named catalog's commands go under 'catalogs'" : ""));
        }
    }

    static Map<String, String> section(Vocabulary.Section section, Yaml yaml) {
        Function<String, Yaml> fields =
                yaml.fields(section.keys().stream().map(Vocabulary.Key::name).toList());
        Map<String, String> values = new HashMap<>();
        for (Vocabulary.Key key : section.keys()) {
            Yaml value = fields.apply(key.name());
            if (value.isPresent() || key.required()) {
                if (!value.text().matches(key.pattern())) {
                    throw value.mistake(
                            "'" + key.name() + "' must be " + key.expected() + ", not " + Words.quote(value.text()));
                }
                values.put(key.name(), value.text());
            }
        }
        return values;
    }

    private CommandSpec command(CommandName name, Function<String, Yaml> fields, Declarations declarations) {
        Map<String, Map<String, String>> bindings = new HashMap<>();
        for (Vocabulary.Section binding : vocabulary.bindings()) {
            if (fields.apply(binding.name()).isPresent()) {
                bindings.put(binding.name(), section(binding, fields.apply(binding.name())));
            }
        }
        String replacedBy = fields.apply("replacedBy").textOrNull();
        return new CommandSpec(
                name,
                fields.apply("title").textOrNull(),
                fields.apply("description").textOrNull(),
                template(fields.apply("label")),
                template(fields.apply("href")),
                fields.apply("scheme").flag(false),
                parameters.read(fields.apply("parameters"), declarations),
                fields.apply("deprecated").flag(replacedBy != null),
                replacedBy,
                bindings,
                origin);
    }

    private static @Nullable Template template(Yaml yaml) {
        return yaml.isPresent() ? new Template(yaml.text()) : null;
    }

    /** Checks what refers to other declarations, once all are merged. */
    private void validate(CommandSpec command, Function<String, Yaml> fields, CommandIndex index) {
        CommandRules.check(command, index, (key, message) -> {
            if (fields.apply(key).isPresent()) {
                throw fields.apply(key).mistake(message);
            }
        });
        for (Vocabulary.Section binding : vocabulary.bindings()) {
            Map<String, Yaml> values = fields.apply(binding.name()).entries();
            for (Vocabulary.Key key : binding.keys()) {
                Yaml value = values.get(key.name());
                if (key.namesParameter() && value != null) {
                    CommandRules.checkParameter(command, value.text()).ifPresent(message -> {
                        throw value.mistake(message);
                    });
                }
            }
        }
    }
}
