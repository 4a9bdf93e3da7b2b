package org.cmdlink.internal.host.eclipse.bundle;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cmdlink.catalog.ParameterType;
import org.cmdlink.internal.catalog.BuiltInCatalog;
import org.cmdlink.internal.catalog.CommandName;
import org.cmdlink.internal.catalog.CommandSpec;
import org.cmdlink.internal.catalog.Declarations;
import org.cmdlink.internal.catalog.Origin;
import org.cmdlink.internal.catalog.ParameterSpec;
import org.cmdlink.internal.catalog.RemovedName;
import org.cmdlink.internal.catalog.Signature;
import org.cmdlink.internal.catalog.ValueType;
import org.cmdlink.internal.text.Lazy;
import org.cmdlink.internal.text.Resources;
import org.jspecify.annotations.Nullable;

/**
 * The catalog {@code builtin:eclipse}, with the commands and ids that the bundles of the Eclipse platform, JDT and PDE
 * declare. It is loaded from {@code platform.tsv}, which {@code PlatformCatalogTest} generates. Each row starts with a
 * kind and an id, and belongs to the last {@code bundle} row above it. The {@code removed} rows at the end name the ids that only earlier releases have.
 */
public final class PlatformCatalog {
    public static final BuiltInCatalog CATALOG =
            new BuiltInCatalog("eclipse", PlatformCatalog.class, List.of("values.yaml"), PlatformCatalog::declare);
    private static final String FILE = "platform.tsv";
    private static final Origin ORIGIN = new Origin("builtin:eclipse", null, true);

    /** The symbolic names of the bundles in this catalog. */
    static final Lazy<Set<String>> BUNDLES =
            Lazy.of(() -> rows("bundle\t").map(row -> row.get(1)).collect(Collectors.toSet()));

    private PlatformCatalog() {}

    private static void declare(Declarations declarations) {
        IdKind.declareSets(declarations);
        declarations.setDeclaringFileKind("bundle, or the folder of bundles,");
        PlatformBundles bundles = new PlatformBundles();
        declarations.addDefaults(bundles);
        Declarations bundle = declarations;
        for (List<String> row : rows("").toList()) {
            String id = row.get(1);
            switch (row.get(0)) {
                case "bundle" -> bundle = bundles.bundle(id);
                case "class" -> bundle.addFact(new PlatformActionClass(id));
                case "removed" -> declarations.addFact(new RemovedName(id, "the bundle " + row.get(2)));
                case "command" ->
                    bundle.add(command(
                            id,
                            row.get(2).isEmpty() ? null : row.get(2),
                            Signature.of(row.stream()
                                    .skip(3)
                                    .map(PlatformCatalog::parseParameter)
                                    .toList())));
                case "action" -> bundle.add(command(id, null, Signature.ASSUMED_NONE));
                default -> bundle.addIds(row.get(0), List.of(id));
            }
        }
    }

    private static CommandSpec command(String id, @Nullable String title, Signature signature) {
        return CommandSpec.of(CommandName.of(id), title, null, signature, ORIGIN);
    }

    /** Parses a parameter's name, type and required flag, separated by spaces, such as {@code href STRING false}. */
    private static ParameterSpec parseParameter(String text) {
        int lastSpace = text.lastIndexOf(' ');
        int spaceBeforeType = text.lastIndexOf(' ', lastSpace - 1);
        ParameterType type = ParameterType.valueOf(text.substring(spaceBeforeType + 1, lastSpace));
        return new ParameterSpec(
                text.substring(0, spaceBeforeType),
                null,
                null,
                type == ParameterType.STRING ? ValueType.TEXT : ValueType.of(type),
                text.endsWith(" true"),
                null,
                true);
    }

    private static Stream<List<String>> rows(String prefix) {
        return Resources.readText(PlatformCatalog.class, FILE)
                .lines()
                .filter(line -> !line.startsWith("#") && line.startsWith(prefix))
                .map(line -> List.of(line.split("\t", -1)));
    }
}
