package org.cmdlink.internal.host.eclipse.bundle;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.cmdlink.catalog.ParameterType;
import org.cmdlink.internal.catalog.CommandName;
import org.cmdlink.internal.catalog.CommandSpec;
import org.cmdlink.internal.catalog.Declarations;
import org.cmdlink.internal.catalog.Fact;
import org.cmdlink.internal.catalog.Origin;
import org.cmdlink.internal.catalog.ParameterSpec;
import org.cmdlink.internal.catalog.Signature;
import org.cmdlink.internal.catalog.ValueType;
import org.cmdlink.internal.format.XmlElement;
import org.cmdlink.internal.text.Source;
import org.jspecify.annotations.Nullable;

/** Declares the commands of one manifest, whichever of the two formats it has. */
final class BundleCommands {
    private final Origin origin;
    private final Function<String, @Nullable String> texts;
    private final Declarations declarations;

    /** A parameter type's declaration. It may be in another bundle than its uses. */
    private record Type(String id, ParameterType kind) implements Fact {}

    private record TypeUse(String command, String parameter, String type) implements Fact {}

    BundleCommands(Source manifest, Function<String, @Nullable String> texts, Declarations declarations) {
        origin = Origin.of(manifest);
        this.texts = texts;
        this.declarations = declarations;
    }

    /** Gives parameters the types that they name, once all bundles are read. */
    static void resolveTypes(Declarations declarations) {
        Map<String, ParameterType> kinds = new HashMap<>();
        declarations.facts(Type.class).forEach(type -> kinds.put(type.id, type.kind));
        for (TypeUse use : declarations.facts(TypeUse.class)) {
            ParameterType kind = kinds.get(use.type);
            if (kind != null) {
                declarations.assumeType(CommandName.of(use.command), use.parameter, ValueType.of(kind));
            }
        }
    }

    void addCommand(String id, String name, String description) {
        add(id, texts.apply(name), texts.apply(description), Signature.of(List.of()));
    }

    /** An action's {@code definitionId} defines a command, unless one is declared. */
    void addAction(String id) {
        add(id, null, null, Signature.ASSUMED_NONE);
    }

    void addParameter(String command, String id, XmlElement element) {
        // Unlike most flags in Eclipse's manifests, this one is true where it is left out.
        boolean required = element.get("optional").equalsIgnoreCase("false");
        add(
                command,
                null,
                null,
                Signature.of(List.of(new ParameterSpec(
                        id, texts.apply(element.get("name")), null, ValueType.TEXT, required, null, false))));
        if (!element.get("typeId").isEmpty()) {
            declarations.addFact(new TypeUse(command, id, element.get("typeId")));
        }
    }

    void addType(String id, String javaClass) {
        switch (javaClass) {
            case "java.lang.Integer", "java.lang.Long", "java.lang.Short" ->
                declarations.addFact(new Type(id, ParameterType.INTEGER));
            case "java.lang.Double", "java.lang.Float" -> declarations.addFact(new Type(id, ParameterType.NUMBER));
            case "java.lang.Boolean" -> declarations.addFact(new Type(id, ParameterType.BOOLEAN));
            default -> {
                // Only its converter class knows what such a value looks like.
            }
        }
    }

    private void add(String id, @Nullable String title, @Nullable String description, Signature signature) {
        if (!id.isEmpty()) {
            declarations.add(CommandSpec.of(CommandName.of(id), title, description, signature, origin));
        }
    }
}
