package org.cmdlink.internal.check;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.syntax.Call;

/** Writes the catalog entry that would make a call valid, for a user who has not declared any command yet. */
final class DeclarationSample {
    private DeclarationSample() {}

    /** Returns advice such as <code>declare it in cmdlink.yaml, in the project folder: commands: {app.save: {}}</code>. */
    static String adviceFor(Call call) {
        String commands = "commands: {" + yaml(call.name().id()) + ": {" + parameters(call) + "}}";
        String catalog = call.name().catalog();
        return "declare it in cmdlink.yaml, in the project folder: "
                + (catalog.isEmpty() ? commands : "catalogs: {" + yaml(catalog) + ": {" + commands + "}}");
    }

    private static String parameters(Call call) {
        Set<String> names = new LinkedHashSet<>();
        for (Call.RawArgument argument : call.arguments()) {
            if (argument.name() == null) {
                return "parameters: any";
            } else if (!call.options().contains(argument.name())) {
                names.add(argument.name());
            }
        }
        return names.isEmpty()
                ? ""
                : names.stream()
                        .map(name -> "{name: " + yaml(name) + "}")
                        .collect(Collectors.joining(", ", "parameters: [", "]"));
    }

    private static String yaml(String text) {
        return text.matches("\\p{L}[\\p{L}\\p{N}_.-]*+") ? text : Json.quote(text);
    }
}
