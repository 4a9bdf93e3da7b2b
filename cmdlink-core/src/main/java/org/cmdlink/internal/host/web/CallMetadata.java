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
 * What a call says beyond its values. An argument is referred to by its name, or else by its position.
 *
 * @param prompts the questions for values that the reader is to give
 * @param roots the folders that paths start from
 * @param typed the arguments that are JSON, where no parameter says so
 */
record CallMetadata(
        Map<String, String> messages, Map<String, String> prompts, Map<String, String> roots, List<String> typed) {
    static CallMetadata of(BoundCall call, boolean withTypes) throws UnwritableException {
        CallMetadata extras = new CallMetadata(
                new TreeMap<>(call.messages()), new LinkedHashMap<>(), new LinkedHashMap<>(), new ArrayList<>());
        for (BoundArgument argument : call.arguments()) {
            String key = requireNonNullElse(argument.name(), String.valueOf(argument.position()));
            Value value = argument.value();
            if (value instanceof Value.Prompt) {
                extras.prompts.put(key, Json.quote(value.text()));
            } else if (value instanceof Value.Rooted path) {
                extras.roots.put(key, Json.quote(path.root()));
            } else if (losesType(ArgumentShapes.known(argument)) && withTypes) {
                extras.typed.add(Json.quote(key));
            }
        }
        return extras;
    }

    /** Whether the call would be another without them. */
    boolean areNeeded() {
        return !prompts.isEmpty() || !typed.isEmpty();
    }

    Optional<String> json() {
        Map<String, String> members = new LinkedHashMap<>();
        messages.forEach((outcome, text) -> members.put(outcome, Json.quote(text)));
        members.put("prompts", Json.object(prompts));
        members.put("roots", Json.object(roots));
        members.put("json", Json.array(typed));
        members.values().removeIf(value -> value.equals("{}") || value.equals("[]"));
        return members.isEmpty() ? Optional.empty() : Optional.of(Json.object(members));
    }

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
