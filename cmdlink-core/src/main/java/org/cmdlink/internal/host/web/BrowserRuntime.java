package org.cmdlink.internal.host.web;

import java.util.Collection;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.catalog.CommandSpec;
import org.cmdlink.internal.catalog.ParameterSpec;
import org.cmdlink.internal.catalog.ValueType;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.targets.RuntimeScript;
import org.cmdlink.internal.text.Resources;
import org.jspecify.annotations.Nullable;

/**
 * Generates {@code cmdlink.js}, the script that runs the links of both web targets in the browser. The code is followed
 * by a JSON description of the commands, which its dialog uses.
 */
final class BrowserRuntime {
    /** The source modules, ordered so that each comes after the modules that it imports. */
    private static final List<String> MODULES = List.of("commands.js", "values.js", "view.js", "dialog.js", "main.js");

    /**
     * Matches what is removed when the modules are joined into one script: {@code import} statements, the
     * {@code export} keyword and whole-line comments. They are joined because a page opened from a file can't load
     * modules.
     */
    private static final Pattern MODULE_SYNTAX_AND_COMMENTS =
            Pattern.compile("(?ms)^import .*?;\\n|^export |^ *+/\\*\\*(?:[^*]++|\\*(?!/))*+\\*/\\n|^ *+//[^\\n]*+\\n");

    private BrowserRuntime() {}

    static RuntimeScript script(CommandIndex index) {
        Set<String> sets = new TreeSet<>();
        Map<String, String> commands = new TreeMap<>();
        for (CommandSpec command : index.commands()) {
            // Skip built-in commands that accept any arguments: there are thousands, with nothing to describe.
            if (command.href() == null
                    && !(command.origin().builtIn() && command.signature().acceptsAny())) {
                commands.put(command.name().toString(), describe(command));
                command.signature().parameters().stream()
                        .map(parameter -> parameter.type().set())
                        .filter(Objects::nonNull)
                        .forEach(sets::add);
            }
        }
        Map<String, String> ids = new TreeMap<>();
        sets.forEach(name -> ids.put(
                name, jsonArray(new TreeSet<>(index.set(name).orElseThrow().ids()))));
        Map<String, String> catalog = new TreeMap<>(Map.of(
                "commands",
                Json.object(commands),
                "sets",
                Json.object(ids),
                "external",
                jsonArray(index.isClosed() ? index.externalGlobs() : List.of("*"))));
        // Escape non-ASCII characters, so that the script works in a page of any encoding.
        String json = Pattern.compile("[^\\x00-\\x7E]")
                .matcher(Json.object(catalog))
                .replaceAll(BrowserRuntime::unicodeEscape);
        return new RuntimeScript("cmdlink.js", joinModules() + "cmdlink.describe(" + json + ");\n");
    }

    private static String joinModules() {
        return MODULES.stream()
                .map(module -> MODULE_SYNTAX_AND_COMMENTS
                        .matcher(Resources.readText(BrowserRuntime.class, module))
                        .replaceAll("")
                        .strip())
                .collect(Collectors.joining(
                        "\n\n",
                        "// Runs the command links of a page. Written by cmdlink; Apache-2.0.\nvar cmdlink = (() => {\n\"use strict\";\n"
                                // A page may load the script twice, if it also has it in a bundle.
                                + "if (globalThis.cmdlink?.describe) return globalThis.cmdlink;\n",
                        "\nreturn cmdlink;\n})();\n"));
    }

    private static String describe(CommandSpec command) {
        Map<String, String> fields = new LinkedHashMap<>();
        putText(fields, "title", command.title());
        putText(fields, "description", command.description());
        if (!command.signature().acceptsAny()) {
            fields.put(
                    "parameters",
                    Json.array(command.signature().parameters().stream()
                            .map(BrowserRuntime::describe)
                            .toList()));
        }
        return Json.object(fields);
    }

    private static String describe(ParameterSpec parameter) {
        ValueType type = parameter.type();
        Map<String, String> fields = new LinkedHashMap<>();
        putText(fields, "name", parameter.name());
        putText(fields, "type", type.kind().id());
        putText(fields, "title", parameter.title());
        putText(fields, "description", parameter.description());
        putText(fields, "default", parameter.defaultValue());
        putText(
                fields,
                "pattern",
                type.pattern() == null ? null : type.pattern().pattern());
        putText(fields, "of", type.set());
        putText(fields, "min", type.range().min());
        putText(fields, "max", type.range().max());
        if (!type.values().isEmpty()) {
            fields.put("values", jsonArray(type.values()));
        }
        if (parameter.isRequired()) {
            fields.put("required", "true");
        }
        return Json.object(fields);
    }

    private static void putText(Map<String, String> fields, String key, @Nullable String text) {
        if (text != null) {
            fields.put(key, Json.quote(text));
        }
    }

    private static String jsonArray(Collection<String> strings) {
        return Json.array(strings.stream().map(Json::quote).toList());
    }

    private static String unicodeEscape(MatchResult character) {
        return character
                .group()
                .chars()
                .mapToObj(unit -> "\\\\u" + HexFormat.of().toHexDigits((char) unit))
                .collect(Collectors.joining());
    }
}
