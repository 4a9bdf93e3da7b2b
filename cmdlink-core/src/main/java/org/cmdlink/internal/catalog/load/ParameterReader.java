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
import org.cmdlink.internal.catalog.NumberRange;
import org.cmdlink.internal.catalog.ParameterSpec;
import org.cmdlink.internal.catalog.Signature;
import org.cmdlink.internal.catalog.ValueType;
import org.cmdlink.internal.io.FolderListings;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Phrases;
import org.cmdlink.internal.text.SpellingSuggester;
import org.cmdlink.internal.text.UnreadableException;

/**
 * Reads the {@code parameters} of a command in a {@code cmdlink.yaml}.
 *
 * @param folder the catalog's folder, against which a parameter's {@code root} is resolved
 */
record ParameterReader(Path folder, boolean builtIn) {
    static final List<String> KEYS = List.of(
            "name",
            "title",
            "description",
            "type",
            "required",
            "default",
            "pattern",
            "values",
            "of",
            "root",
            "min",
            "max");

    Signature read(YamlValue list, Declarations declarations) {
        if (!list.isPresent()) {
            return Signature.ASSUMED_NONE;
        }
        if (list.isText()) {
            if (!list.text().equals("any")) {
                throw list.error("'parameters' must be a list, such as [{name: path}], or the word any");
            }
            return Signature.ANY;
        }
        Map<String, ParameterSpec> parameters = new LinkedHashMap<>();
        for (YamlValue item : list.items()) {
            if (item.isText()) {
                throw item.error("a parameter must be a mapping; write {name: " + item.text() + "}");
            }
            ParameterSpec parameter = readParameter(item.fields(KEYS), declarations);
            if (parameters.put(parameter.name(), parameter) != null) {
                throw item.error("duplicate parameter " + Phrases.quote(parameter.name()));
            }
        }
        return Signature.of(List.copyOf(parameters.values()));
    }

    private static void checkDefault(String name, ValueType type, YamlValue defaultValue) {
        try {
            type.expectedInstead(defaultValue.text()).ifPresent(expected -> {
                throw defaultValue.error("the default of '" + name + "' must be " + expected + ", not "
                        + Phrases.quote(defaultValue.text()));
            });
        } catch (UnreadableException e) {
            throw defaultValue.error(e.getMessage());
        }
    }

    private ParameterSpec readParameter(Function<String, YamlValue> fields, Declarations declarations) {
        String name = fields.apply("name").text();
        ValueType type = readType(fields, declarations);
        YamlValue defaultValue = fields.apply("default");
        if (defaultValue.isPresent()) {
            checkDefault(name, type, defaultValue);
        }
        YamlValue required = fields.apply("required");
        return new ParameterSpec(
                name,
                fields.apply("title").textOrNull(),
                fields.apply("description").textOrNull(),
                type,
                required.isPresent() ? required.booleanOr(false) : null,
                defaultValue.textOrNull(),
                builtIn);
    }

    private ValueType readType(Function<String, YamlValue> fields, Declarations declarations) {
        YamlValue declared = fields.apply("type");
        ParameterType kind = declared.isPresent()
                ? ParameterType.valueOf(declared.oneOf(Stream.of(ParameterType.values())
                                .map(ParameterType::id)
                                .toList())
                        .toUpperCase(Locale.ROOT))
                : ParameterType.STRING;
        YamlValue pattern = checkAppliesTo(fields.apply("pattern"), kind, ParameterType.STRING);
        YamlValue values = checkAppliesTo(fields.apply("values"), kind, ParameterType.ENUM);
        YamlValue set = checkAppliesTo(fields.apply("of"), kind, ParameterType.ID);
        YamlValue root = checkAppliesTo(
                fields.apply("root"), kind == ParameterType.PAGE ? ParameterType.FILE : kind, ParameterType.FILE);
        if (kind == ParameterType.ENUM && values.items().isEmpty()) {
            throw declared.error("an enum needs its 'values', such as values: [light, dark]");
        }
        if (kind == ParameterType.ID && !set.isPresent()) {
            throw declared.error("an id needs 'of', with the name of one of the 'sets'");
        }
        if (set.isPresent()) {
            declarations.addValidation(index -> checkSet(set, index));
        }
        if (kind == ParameterType.STRING && !pattern.isPresent()) {
            return ValueType.TEXT;
        }
        return new ValueType(
                kind,
                pattern.isPresent() ? compilePattern(pattern) : null,
                values.texts(),
                set.textOrNull(),
                readRange(fields, kind),
                readRoot(root));
    }

    private static NumberRange readRange(Function<String, YamlValue> fields, ParameterType kind) {
        for (YamlValue limit : List.of(fields.apply("min"), fields.apply("max"))) {
            checkAppliesTo(limit, kind == ParameterType.INTEGER ? ParameterType.NUMBER : kind, ParameterType.NUMBER);
            if (limit.isPresent()
                    && ValueType.of(ParameterType.NUMBER)
                            .expectedInstead(limit.text())
                            .isPresent()) {
                throw limit.error("'" + limit.name() + "' must be a number, not " + Phrases.quote(limit.text()));
            }
        }
        YamlValue max = fields.apply("max");
        NumberRange range = new NumberRange(fields.apply("min").textOrNull(), max.textOrNull());
        if (max.isPresent() && !range.contains(max.text())) {
            throw max.error("'max' is less than 'min'");
        }
        return range;
    }

    /** Returns a value such as {@code pattern}, after checking that it is only set for the type that it belongs to. */
    private static YamlValue checkAppliesTo(YamlValue detail, ParameterType kind, ParameterType requiredKind) {
        if (detail.isPresent() && kind != requiredKind) {
            throw detail.keyError("'" + detail.name() + "' belongs to the type " + requiredKind.id() + "; add type: "
                    + requiredKind.id() + ", or remove it");
        }
        return detail;
    }

    private static void checkSet(YamlValue set, CommandIndex index) {
        if (index.set(set.text()).isEmpty()) {
            String hint = SpellingSuggester.hint(
                    set.text(), index.sets().stream().map(IdSet::name).toList());
            throw set.error(
                    "unknown set " + Phrases.quote(set.text()) + (hint.isEmpty() ? "; declare it under 'sets'" : hint));
        }
    }

    private static Pattern compilePattern(YamlValue pattern) {
        try {
            return Pattern.compile(pattern.text());
        } catch (PatternSyntaxException e) {
            throw pattern.error("the pattern " + Phrases.quote(pattern.text()) + " is not a valid regular expression: "
                    + e.getDescription());
        }
    }

    private ValueType.Root readRoot(YamlValue root) {
        String name = requireNonNullElse(root.textOrNull(), ".");
        if (name.equals("project") || name.equals("document")) {
            return ValueType.Root.Relative.valueOf(name.toUpperCase(Locale.ROOT));
        }
        Path path = PathText.resolve(folder, name);
        if (root.isPresent() && !(Files.isDirectory(path) && FolderListings.existsAsWritten(folder, name))) {
            throw root.error(
                    "'root' must be project, document or a folder, and there is no folder " + Phrases.quote(name));
        }
        return new ValueType.Root.Folder(path);
    }
}
