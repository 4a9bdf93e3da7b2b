package org.cmdlink.internal.host.vscode;

import java.util.Set;
import java.util.function.BiConsumer;
import org.cmdlink.internal.json.Json;

/** The strings of a manifest in which VS Code looks for links. */
final class Places {
    private static final Set<String> MARKDOWN_KEYS =
            Set.of("markdownDescription", "markdownDeprecationMessage", "markdownEnumDescriptions");

    private Places() {}

    static void visit(Json contributes, BiConsumer<Json.Text, Grammar> visitor) {
        for (Json walkthrough : contributes.get("walkthroughs").items()) {
            for (Json step : walkthrough.get("steps").items()) {
                visitStrings(step.get("description"), Grammar.STEP, visitor);
                visitStrings(step.get("completionEvents"), Grammar.EVENT, visitor);
            }
        }
        contributes
                .get("viewsWelcome")
                .items()
                .forEach(welcome -> visitStrings(welcome.get("contents"), Grammar.WELCOME, visitor));
        visitSchema(contributes.get("configuration"), visitor);
    }

    /** Settings are JSON schemas, which nest. */
    private static void visitSchema(Json schema, BiConsumer<Json.Text, Grammar> visitor) {
        if (schema instanceof Json.Items list) {
            list.items().forEach(item -> visitSchema(item, visitor));
        }
        schema.members().forEach((key, value) -> {
            if (MARKDOWN_KEYS.contains(key)) {
                visitStrings(value, Grammar.MARKDOWN, visitor);
            } else if (!key.equals("default") && !key.equals("examples")) {
                visitSchema(value, visitor);
            }
        });
    }

    private static void visitStrings(Json value, Grammar grammar, BiConsumer<Json.Text, Grammar> visitor) {
        for (Json item : value.items()) {
            if (item instanceof Json.Text text) {
                visitor.accept(text, grammar);
            }
        }
    }
}
