package org.cmdlink.internal.catalog;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.cmdlink.internal.text.Encoding;
import org.cmdlink.internal.text.Resources;
import org.cmdlink.internal.text.Source;

/**
 * A catalog that ships with cmdlink.
 *
 * @param resources beside the class {@code owner}: catalogs, or {@code .txt} lists of ids that take any arguments
 * @param further declares what the catalog format can't say, such as the namespaces in which it is complete
 */
public record BuiltIn(String name, Class<?> owner, List<String> resources, Consumer<Declarations> further) {
    static final String PREFIX = "builtin:";

    /** The ids in its lists. */
    public List<String> ids() {
        return resources.stream()
                .filter(resource -> resource.endsWith(".txt"))
                .flatMap(list -> Resources.text(owner, list).lines())
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
    }

    Declarations load(Vocabulary vocabulary) {
        Declarations declarations = new Declarations();
        Origin origin = new Origin(PREFIX + name, null, true);
        ids().forEach(id ->
                declarations.add(CommandSpec.of(CommandName.of(id), null, null, Signature.ASSUMED_ANY, origin)));
        resources.stream()
                .filter(resource -> resource.endsWith(".yaml"))
                .map(resource -> new Source(
                        Path.of(resource).toAbsolutePath(),
                        origin.name(),
                        Resources.text(owner, resource),
                        Encoding.PLAIN_UTF_8))
                .forEach(source -> new CatalogFile(source, origin, vocabulary).declareInto(declarations));
        further.accept(declarations);
        return declarations;
    }
}
