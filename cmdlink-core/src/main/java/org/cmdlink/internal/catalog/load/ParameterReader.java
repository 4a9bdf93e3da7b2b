package org.cmdlink.internal.catalog.load;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.cmdlink.catalog.ParameterType;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.catalog.Declarations;
import org.cmdlink.internal.catalog.IdSet;
import org.cmdlink.internal.catalog.ParameterSpec;
import org.cmdlink.internal.catalog.Signature;
import org.cmdlink.internal.catalog.ValueType;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Phrases;
import org.cmdlink.internal.text.SpellingSuggester;
import org.cmdlink.internal.text.UnreadableException;

/** Reads the {@code parameters} of a command in a {@code cmdlink.yaml}. */
record ParameterReader(Path folder, boolean builtIn) {
    static final List<String> KEYS =
            List.of("name", "title", "description", "type", "required", "default", "pattern", "values", "of", "root");

    Signature read(YamlValue list, Declarations declarations) {
        if (!list.isPresent()) {
            return Signature.ASSUMED_NONE;
        }
        if (list.isText()) {
            if (!list.text().equals("any")) {
                throw list.mistake("'parameters' must be a list, such as [{name: path}], or the word any");
            }
            return Signature.ANY;
        }
        Map<String, ParameterSpec> parameters = new LinkedHashMap<>();
        for (YamlValue item : list.items()) {
            if (item.isText()) {
                throw item.mistake("a parameter must be a mapping; write {name: " + item.text() + "}");
            }
            ParameterSpec parameter = parameter(item.fields(KEYS), declarations);
            if (parameters.put(parameter.name(), parameter) != null) {
                throw item.mistake("duplicate parameter " + Phrases.quote(parameter.name()));
            }
        }
        return Signature.of(List.copyOf(parameters.values()));
    }

    private static void checkDefault(String name, ValueType type, YamlValue fallback) {
        try {
            type.expectedInstead(fallback.text()).ifPresent(expected -> {
                throw fallback.mistake("the default of '" + name + "' must be " + expected + ", not "
                        + Phrases.quote(fallback.text()));
            });
        } catch (UnreadableException e) {
            throw fallback.mistake(e.getMessage());
        }
    }

    private ParameterSpec parameter(Function<String, YamlValue> fields, Declarations declarations) {
        String name = fields.apply("name").text();
        ValueType type = type(fields, declarations);
        YamlValue fallback = fields.apply("default");
        if (fallback.isPresent()) {
            checkDefault(name, type, fallback);
        }
        YamlValue required = fields.apply("required");
        return new ParameterSpec(
                name,
                fields.apply("title").textOrNull(),
                fields.apply("description").textOrNull(),
                type,
                required.isPresent() ? required.flag(false) : null,
                fallback.textOrNull(),
                builtIn);
    }

    private ValueType type(Function<String, YamlValue> fields, Declarations declarations) {
        YamlValue declared = fields.apply("type");
        ParameterType kind = declared.isPresent()
                ? ParameterType.valueOf(declared.choice(Stream.of(ParameterType.values())
                                .map(ParameterType::id)
                                .toList())
                        .toUpperCase(Locale.ROOT))
                : ParameterType.STRING;
        YamlValue pattern = detail(fields.apply("pattern"), kind, ParameterType.STRING);
        YamlValue values = detail(fields.apply("values"), kind, ParameterType.ENUM);
        YamlValue set = detail(fields.apply("of"), kind, ParameterType.ID);
        YamlValue root = detail(
                fields.apply("root"), kind == ParameterType.PAGE ? ParameterType.FILE : kind, ParameterType.FILE);
        if (kind == ParameterType.ENUM && values.items().isEmpty()) {
            throw declared.mistake("an enum needs its 'values', such as values: [light, dark]");
        }
        if (kind == ParameterType.ID && !set.isPresent()) {
            throw declared.mistake("an id needs 'of', with the name of one of the 'sets'");
        }
        if (set.isPresent()) {
            declarations.addValidation(index -> checkSet(set, index));
        }
        if (kind == ParameterType.STRING && !pattern.isPresent()) {
            return ValueType.TEXT;
        }
        return new ValueType(
                kind, pattern.isPresent() ? pattern(pattern) : null, values.texts(), set.textOrNull(), root(root));
    }

    private static YamlValue detail(YamlValue detail, ParameterType kind, ParameterType owner) {
        if (detail.isPresent() && kind != owner) {
            throw detail.keyMistake("'" + detail.name() + "' belongs to the type " + owner.id() + "; add type: "
                    + owner.id() + ", or remove it");
        }
        return detail;
    }

    private static void checkSet(YamlValue set, CommandIndex index) {
        if (index.set(set.text()).isEmpty()) {
            String hint = SpellingSuggester.hint(
                    set.text(), index.sets().stream().map(IdSet::name).toList());
            throw set.mistake(
                    "unknown set " + Phrases.quote(set.text()) + (hint.isEmpty() ? "; declare it under 'sets'" : hint));
        }
    }

    private static Pattern pattern(YamlValue pattern) {
        try {
            return Pattern.compile(pattern.text());
        } catch (PatternSyntaxException e) {
            throw pattern.mistake("the pattern " + Phrases.quote(pattern.text()) + " is no regular expression: "
                    + e.getDescription());
        }
    }

    private ValueType.Root root(YamlValue root) {
        String name = requireNonNullElse(root.textOrNull(), ".");
        if (name.equals("project") || name.equals("document")) {
            return ValueType.Root.Relative.valueOf(name.toUpperCase(Locale.ROOT));
        }
        Path path = name.indexOf(0) < 0 ? PathText.resolve(folder, name) : null;
        if (path == null || (root.isPresent() && !Files.isDirectory(path))) {
            throw root.mistake(
                    "'root' must be project, document or a folder, and there is no folder " + Phrases.quote(name));
        }
        return new ValueType.Root.Folder(path);
    }
}
