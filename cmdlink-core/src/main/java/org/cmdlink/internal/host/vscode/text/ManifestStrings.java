package org.cmdlink.internal.host.vscode.text;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.cmdlink.internal.format.Json;

/** Knows which strings of an extension's {@code package.json} may contain links, and the grammar of each. */
final class ManifestStrings {
    /** Maps each plain-text key of a setting to its Markdown variant, which VS Code shows instead if it is present. */
    private static final Map<String, String> MARKDOWN_KEYS = Map.of(
            "description",
            "markdownDescription",
            "deprecationMessage",
            "markdownDeprecationMessage",
            "enumDescriptions",
            "markdownEnumDescriptions");

    private ManifestStrings() {}

    static void visit(Json manifest, BiConsumer<Json.StringValue, StringGrammar> visitor) {
        Json contributes = manifest.get("contributes");
        visitStrings(manifest.get("description"), StringGrammar.PLAIN, visitor);
        contributes
                .get("chatViewsWelcome")
                .items()
                .forEach(welcome -> visitStrings(welcome.get("content"), StringGrammar.MARKDOWN, visitor));
        for (Json walkthrough : contributes.get("walkthroughs").items()) {
            for (Json step : walkthrough.get("steps").items()) {
                visitStrings(step.get("description"), StringGrammar.STEP, visitor);
                visitStrings(step.get("completionEvents"), StringGrammar.EVENT, visitor);
            }
        }
        contributes
                .get("viewsWelcome")
                .items()
                .forEach(welcome -> visitStrings(welcome.get("contents"), StringGrammar.WELCOME, visitor));
        visitSchema(contributes.get("configuration"), visitor);
    }

    /**
     * Returns the grammars of each message that the manifest refers to as {@code %key%}. If a key is used both as plain
     * text and with another grammar, the plain use is left out.
     */
    static Map<String, Set<StringGrammar>> grammarsByKey(Json manifest) {
        Map<String, Set<StringGrammar>> keys = new LinkedHashMap<>();
        visit(
                manifest,
                (text, grammar) -> MessageBundle.keyOf(text.value())
                        .ifPresent(key -> keys.computeIfAbsent(key, unused -> EnumSet.noneOf(StringGrammar.class))
                                .add(grammar)));
        keys.values().stream()
                .filter(grammars -> grammars.size() > 1)
                .forEach(grammars -> grammars.remove(StringGrammar.PLAIN));
        return keys;
    }

    /** Visits the descriptions in the JSON schema of a setting, and in all schemas nested in it. */
    private static void visitSchema(Json schema, BiConsumer<Json.StringValue, StringGrammar> visitor) {
        if (schema instanceof Json.ArrayValue list) {
            list.items().forEach(item -> visitSchema(item, visitor));
        }
        schema.members().forEach((key, value) -> {
            if (MARKDOWN_KEYS.containsValue(key)) {
                visitStrings(value, StringGrammar.SETTING, visitor);
            } else if (MARKDOWN_KEYS.containsKey(key) && value.members().isEmpty()) {
                if (!schema.members().containsKey(MARKDOWN_KEYS.get(key))) {
                    visitStrings(value, StringGrammar.PLAIN, visitor);
                }
            } else if (!key.equals("default") && !key.equals("examples")) {
                visitSchema(value, visitor);
            }
        });
    }

    private static void visitStrings(
            Json value, StringGrammar grammar, BiConsumer<Json.StringValue, StringGrammar> visitor) {
        for (Json item : value.items()) {
            if (item instanceof Json.StringValue text) {
                visitor.accept(text, grammar);
            }
        }
    }
}
