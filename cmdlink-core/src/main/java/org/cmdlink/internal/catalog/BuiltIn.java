package org.cmdlink.internal.catalog;

import java.nio.file.Path;
import java.util.List;
import org.cmdlink.internal.text.Encoding;
import org.cmdlink.internal.text.Resources;
import org.cmdlink.internal.text.Source;

/**
 * A catalog that ships with cmdlink.
 *
 * @param resource beside the class {@code owner}: a catalog, or a {@code .txt} list of ids that take any arguments
 * @param namespaces those in which it is complete
 */
public record BuiltIn(String name, Class<?> owner, String resource, List<Namespace> namespaces) {
    static final String PREFIX = "builtin:";

    /** The ids of a list. */
    public List<String> ids() {
        return source().text()
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
    }

    Declarations load(Vocabulary vocabulary) {
        Declarations declarations = new Declarations();
        Origin origin = new Origin(PREFIX + name, null, true);
        if (resource.endsWith(".txt")) {
            ids().forEach(id ->
                    declarations.add(CommandSpec.of(CommandName.of(id), null, null, Signature.ASSUMED_ANY, origin)));
        } else {
            new CatalogFile(source(), origin, vocabulary).declareInto(declarations);
        }
        namespaces.forEach(declarations::add);
        return declarations;
    }

    private Source source() {
        return new Source(
                Path.of(resource).toAbsolutePath(),
                PREFIX + name,
                Resources.text(owner, resource),
                Encoding.PLAIN_UTF_8);
    }
}
