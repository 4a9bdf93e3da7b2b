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
import org.cmdlink.internal.catalog.HostCatalogSchema;
import org.cmdlink.internal.catalog.Origin;
import org.cmdlink.internal.catalog.Template;
import org.cmdlink.internal.text.Phrases;
import org.jspecify.annotations.Nullable;

/** Reads the commands of a {@code cmdlink.yaml}. */
final class CommandReader {
    static final List<String> KEYS =
            List.of("title", "description", "label", "href", "scheme", "parameters", "deprecated", "replacedBy");

    private final Origin origin;
    private final HostCatalogSchema schema;
    private final ParameterReader parameters;

    CommandReader(Path folder, Origin origin, HostCatalogSchema schema) {
        this.origin = origin;
        this.schema = schema;
        parameters = new ParameterReader(folder, origin.builtIn());
    }

    void read(String catalog, YamlValue commands, Declarations declarations) {
        List<String> keys = Stream.concat(
                        KEYS.stream(), schema.bindings().stream().map(HostCatalogSchema.Section::name))
                .toList();
        commands.entries().forEach((id, command) -> {
            checkName(command, "command");
            CommandName name = new CommandName(catalog, id);
            Function<String, YamlValue> fields = command.fields(keys);
            declarations.add(readCommand(name, fields, declarations));
            declarations.addValidation(index -> validate(index.find(name).orElseThrow(), fields, index));
        });
    }

    static void checkName(YamlValue entry, String kind) {
        String name = entry.name();
        if (name.isEmpty() || name.chars().anyMatch(c -> c == ':' || Character.isWhitespace(c))) {
            throw entry.keyError(Phrases.quote(name) + " can't be the name of a " + kind
                    + ", because a name can't have a colon or a space"
                    + (name.contains(":") ? "; a named catalog's commands go under 'catalogs'" : ""));
        }
    }

    /** Reads a host-specific section, and checks its keys and values against the host's schema. */
    static Map<String, String> readSection(HostCatalogSchema.Section section, YamlValue yaml) {
        Function<String, YamlValue> fields = yaml.fields(
                section.keys().stream().map(HostCatalogSchema.Key::name).toList());
        Map<String, String> values = new HashMap<>();
        for (HostCatalogSchema.Key key : section.keys()) {
            YamlValue value = fields.apply(key.name());
            if (value.isPresent() || key.required()) {
                if (!value.text().matches(key.pattern())) {
                    throw value.error(
                            "'" + key.name() + "' must be " + key.expected() + ", not " + Phrases.quote(value.text()));
                }
                values.put(key.name(), value.text());
            }
        }
        return values;
    }

    private CommandSpec readCommand(CommandName name, Function<String, YamlValue> fields, Declarations declarations) {
        Map<String, Map<String, String>> bindings = new HashMap<>();
        for (HostCatalogSchema.Section binding : schema.bindings()) {
            if (fields.apply(binding.name()).isPresent()) {
                bindings.put(binding.name(), readSection(binding, fields.apply(binding.name())));
            }
        }
        String replacedBy = fields.apply("replacedBy").textOrNull();
        return new CommandSpec(
                name,
                fields.apply("title").textOrNull(),
                fields.apply("description").textOrNull(),
                template(fields.apply("label")),
                template(fields.apply("href")),
                fields.apply("scheme").booleanOr(false),
                parameters.read(fields.apply("parameters"), declarations),
                fields.apply("deprecated").booleanOr(replacedBy != null),
                replacedBy,
                bindings,
                origin);
    }

    private static @Nullable Template template(YamlValue yaml) {
        return yaml.isPresent() ? new Template(yaml.text()) : null;
    }

    /** Checks a command's references to other declarations, after all of them have been merged. */
    private void validate(CommandSpec command, Function<String, YamlValue> fields, CommandIndex index) {
        CommandValidator.check(command, index, (key, message) -> {
            if (fields.apply(key).isPresent()) {
                throw fields.apply(key).error(message);
            }
        });
        for (HostCatalogSchema.Section binding : schema.bindings()) {
            Map<String, YamlValue> values = fields.apply(binding.name()).entries();
            for (HostCatalogSchema.Key key : binding.keys()) {
                YamlValue value = values.get(key.name());
                if (key.namesParameter() && value != null) {
                    CommandValidator.checkParameter(command, value.text()).ifPresent(message -> {
                        throw value.error(message);
                    });
                }
            }
        }
    }
}
