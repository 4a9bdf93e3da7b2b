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

/**
 * Adds the commands, parameters and parameter types of one {@code plugin.xml} or {@code .e4xmi} file to the
 * declarations.
 */
final class BundleCommands {
    private final Origin origin;
    private final Function<String, @Nullable String> localizer;
    private final Declarations declarations;

    /** A declared parameter type. It may be in a different bundle from the parameters that use it. */
    private record DeclaredType(String id, ParameterType kind) implements Fact {}

    /** A parameter's reference to a parameter type by its {@code typeId}. */
    private record TypeUse(String command, String parameter, String type) implements Fact {}

    BundleCommands(Source manifest, Function<String, @Nullable String> localizer, Declarations declarations) {
        origin = Origin.of(manifest);
        this.localizer = localizer;
        this.declarations = declarations;
    }

    /** Sets the type of each parameter that has a {@code typeId}. Call this after all bundles have been read. */
    static void resolveTypes(Declarations declarations) {
        Map<String, ParameterType> kinds = new HashMap<>();
        declarations.facts(DeclaredType.class).forEach(type -> kinds.put(type.id, type.kind));
        for (TypeUse use : declarations.facts(TypeUse.class)) {
            ParameterType kind = kinds.get(use.type);
            if (kind != null) {
                declarations.assumeType(CommandName.of(use.command), use.parameter, ValueType.of(kind));
            }
        }
    }

    void addCommand(String id, String name, String description) {
        add(id, localizer.apply(name), localizer.apply(description), Signature.of(List.of()));
    }

    /**
     * Adds the command that an action's {@code definitionId} defines implicitly. An explicit declaration overrides it.
     */
    void addAction(String id) {
        add(id, null, null, Signature.ASSUMED_NONE);
    }

    void addParameter(String command, String id, XmlElement element) {
        // Unlike most flags in Eclipse's manifests, 'optional' defaults to true.
        boolean required = element.get("optional").equalsIgnoreCase("false");
        add(
                command,
                null,
                null,
                Signature.of(List.of(new ParameterSpec(
                        id, localizer.apply(element.get("name")), null, ValueType.TEXT, required, null, false))));
        if (!element.get("typeId").isEmpty()) {
            declarations.addFact(new TypeUse(command, id, element.get("typeId")));
        }
    }

    void addType(String id, String javaClass) {
        switch (javaClass) {
            case "java.lang.Integer", "java.lang.Long", "java.lang.Short" ->
                declarations.addFact(new DeclaredType(id, ParameterType.INTEGER));
            case "java.lang.Double", "java.lang.Float" ->
                declarations.addFact(new DeclaredType(id, ParameterType.NUMBER));
            case "java.lang.Boolean" -> declarations.addFact(new DeclaredType(id, ParameterType.BOOLEAN));
            default -> {
                // Only the type's converter class knows which values are valid.
            }
        }
    }

    private void add(String id, @Nullable String title, @Nullable String description, Signature signature) {
        if (!id.isEmpty()) {
            declarations.add(CommandSpec.of(CommandName.of(id), title, description, signature, origin));
        }
    }
}
