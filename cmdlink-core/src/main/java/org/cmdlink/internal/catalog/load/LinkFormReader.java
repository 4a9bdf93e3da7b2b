package org.cmdlink.internal.catalog.load;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.internal.catalog.AddressForm;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.catalog.CommandName;
import org.cmdlink.internal.catalog.CommandSpec;
import org.cmdlink.internal.catalog.Declarations;
import org.cmdlink.internal.catalog.NamesInSource;
import org.cmdlink.internal.catalog.PatternForm;
import org.cmdlink.internal.catalog.PublicSchemes;
import org.cmdlink.internal.catalog.Template;
import org.cmdlink.internal.text.Phrases;
import org.jspecify.annotations.Nullable;

/** Reads and validates the entries under {@code links}, which describe an application's own links. */
record LinkFormReader(Path folder, Declarations declarations) {
    static final List<String> KEYS = List.of("address", "pattern", "files", "command");

    private static final Pattern GROUP_NAME = Pattern.compile("\\(\\?<([a-zA-Z][a-zA-Z0-9]*+)>");

    /** Matches a query in which each value is either fixed or one placeholder. */
    private static final Pattern QUERY =
            Pattern.compile("[^{}=&#]++=(?:\\{[^{}]++}|[^{}&#]*+)(?:&[^{}=&#]++=(?:\\{[^{}]++}|[^{}&#]*+))*+");

    void read(YamlValue entry) {
        Function<String, YamlValue> fields = entry.fields(KEYS);
        YamlValue address = fields.apply("address");
        YamlValue pattern = fields.apply("pattern");
        YamlValue command = fields.apply("command");
        if (address.isPresent() == pattern.isPresent()) {
            throw entry.error("an entry under 'links' needs either 'address' or 'pattern'");
        } else if (pattern.isPresent()) {
            Pattern compiled = NameListReader.readPattern(pattern);
            List<String> groups = groupNames(compiled);
            declarations.addFact(new PatternForm(
                    compiled,
                    withoutCommand(groups),
                    NameListReader.readFiles(fields.apply("files"), folder),
                    readCommand(command, groups, pattern, "the group (?<command>…)")));
        } else if (fields.apply("files").isPresent()) {
            throw fields.apply("files")
                    .keyError("'files' only goes with 'pattern'; an address is found in every document");
        } else {
            Template template = new Template(address.text());
            List<String> names = template.placeholders().stream()
                    .map(Template.Placeholder::parameter)
                    .toList();
            mistakeIn(template, names).ifPresent(mistake -> {
                throw address.error(mistake);
            });
            declarations.addFact(
                    new AddressForm(template, readCommand(command, names, address, "the placeholder {command}")));
        }
    }

    private static Optional<String> mistakeIn(Template template, List<String> names) {
        String text = template.text();
        Matcher origin = AddressForm.ORIGIN.matcher(text);
        int query = text.indexOf('?');
        if (!origin.lookingAt()) {
            return Optional.of("an address must start with a scheme, as kiln://settings/{key} does");
        } else if (template.fill(placeholder -> placeholder.modifier() == null ? "x" : "{")
                .matches("(?s).*[{}\\s].*")) {
            return Optional.of("an address can't have a space, or a brace outside a placeholder such as {key}");
        } else if (text.contains("}{")) {
            return Optional.of("two placeholders need some text between them");
        } else if (Set.copyOf(names).size() < names.size()) {
            return Optional.of("a placeholder may only occur once");
        } else if (query >= 0 && !QUERY.matcher(text.substring(query + 1)).matches()) {
            return Optional.of("each part of the query must be name=value or name={placeholder}");
        } else if (PublicSchemes.contains(origin.group(1))
                && text.substring(origin.end(1) + 1).matches("/*+(?:\\{.*)?")) {
            return Optional.of("'" + origin.group(1)
                    + "' is a public scheme, so the address needs a fixed host before its first placeholder");
        }
        return Optional.empty();
    }

    /**
     * Returns the command that the key names, or null if the link itself does.
     *
     * @param names the names of the placeholders or groups in {@code form}
     */
    private @Nullable CommandName readCommand(YamlValue key, List<String> names, YamlValue form, String alternative) {
        if (key.isPresent() == names.contains(AddressForm.COMMAND)) {
            throw form.error("name the command either with the key 'command' or with " + alternative);
        } else if (!key.isPresent()) {
            return null;
        }
        CommandName name = CommandName.parse(key.text())
                .orElseThrow(() -> key.error(Phrases.quote(key.text()) + " is not a command name"));
        declarations.addValidation(index -> {
            CommandSpec command = index.find(name).orElse(null);
            if (command == null && !index.isExternal(name.toString())) {
                throw key.error(
                        "unknown command " + Phrases.quote(name.toString()) + "; " + adviceForUnknown(name, index));
            }
            for (String parameter : command == null || command.signature().acceptsAny() ? List.<String>of() : names) {
                CommandValidator.checkParameter(requireNonNull(command), parameter)
                        .ifPresent(mistake -> {
                            throw form.error(mistake);
                        });
            }
        });
        return name;
    }

    private static String adviceForUnknown(CommandName name, CommandIndex index) {
        Optional<String> near = index.suggestName(name.id(), name.toString());
        if (near.isPresent()) {
            return "did you mean '" + near.get() + "'?";
        } else if (index.facts(NamesInSource.class).isEmpty()) {
            return "declare or import it";
        }
        return "the application's sources have no such command, so restore it there, or change this entry and the links that use it";
    }

    private static List<String> withoutCommand(List<String> names) {
        return names.stream().filter(name -> !name.equals(AddressForm.COMMAND)).toList();
    }

    /** Java 17 can't list a pattern's groups. So each likely name is looked up in a match, which the empty branch provides. */
    private static List<String> groupNames(Pattern pattern) {
        Matcher match = Pattern.compile("|" + pattern.pattern()).matcher("");
        return GROUP_NAME
                .matcher(pattern.pattern())
                .results()
                .map(group -> group.group(1))
                .filter(name -> match.matches() && hasGroup(match, name))
                .distinct()
                .toList();
    }

    private static boolean hasGroup(Matcher match, String name) {
        try {
            return match.start(name) >= -1;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }
}
