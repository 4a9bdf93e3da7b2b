package org.cmdlink.internal.host.web;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.cmdlink.internal.catalog.ParameterSpec;
import org.cmdlink.internal.check.BoundArgument;
import org.cmdlink.internal.check.BoundCall;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.internal.syntax.Value;
import org.cmdlink.internal.targets.ArgumentShapes;

/**
 * The details of a call that a web link passes to {@code cmdlink.js} as JSON, in addition to the argument values. An
 * argument is identified by its name, or by its position if it has no name. The prompts, roots and list items are
 * already JSON-quoted.
 *
 * @param messages the message to show after the command has run, by outcome
 * @param prompts the question to ask, for each argument that the reader must enter
 * @param roots the base folder of each path argument
 * @param jsonArguments the arguments to parse as JSON even though their parameter doesn't declare a JSON type
 */
record CallMetadata(
        Map<String, String> messages,
        Map<String, String> prompts,
        Map<String, String> roots,
        List<String> jsonArguments) {
    /**
     * Collects the metadata of a call.
     *
     * @param withTypes whether to list the JSON arguments, which is needed if the link writes every value as text
     * @throws UnwritableException if an argument has a value that only its original host can fill in
     */
    static CallMetadata of(BoundCall call, boolean withTypes) throws UnwritableException {
        CallMetadata metadata = new CallMetadata(
                new TreeMap<>(call.messages()), new LinkedHashMap<>(), new LinkedHashMap<>(), new ArrayList<>());
        for (BoundArgument argument : call.arguments()) {
            String key = requireNonNullElse(argument.name(), String.valueOf(argument.position()));
            Value value = argument.value();
            if (value instanceof Value.Prompt) {
                metadata.prompts.put(key, Json.quote(value.text()));
            } else if (value instanceof Value.Rooted path) {
                metadata.roots.put(key, Json.quote(path.root()));
            } else if (losesType(ArgumentShapes.requireKnownValue(argument)) && withTypes) {
                metadata.jsonArguments.add(Json.quote(key));
            }
        }
        return metadata;
    }

    /** Returns whether the command would get different arguments if this metadata were dropped. */
    boolean isRequired() {
        return !prompts.isEmpty() || !jsonArguments.isEmpty();
    }

    /** Returns the metadata as a JSON object, or empty if there is none. */
    Optional<String> json() {
        Map<String, String> members = new LinkedHashMap<>();
        messages.forEach((outcome, text) -> members.put(outcome, Json.quote(text)));
        members.put("prompts", Json.object(prompts));
        members.put("roots", Json.object(roots));
        members.put("json", Json.array(jsonArguments));
        members.values().removeIf(value -> value.equals("{}") || value.equals("[]"));
        return members.isEmpty() ? Optional.empty() : Optional.of(Json.object(members));
    }

    /** Returns whether an argument is a non-string JSON value that the browser would otherwise treat as a string. */
    private static boolean losesType(BoundArgument argument) {
        ParameterSpec parameter = argument.parameter();
        boolean declared = parameter != null
                && !parameter.builtIn()
                && parameter.type().isJson()
                && !argument.text().equals("null");
        return argument.value() instanceof Value.Typed typed
                && typed.value().string().isEmpty()
                && !declared;
    }
}
