package org.cmdlink.internal.site.antora;

import java.nio.file.Path;
import java.util.Optional;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.format.YamlReader;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.UnreadableException;

/** A version of a component, as its {@code antora.yml} describes it. */
record Component(Path folder, Json descriptor) {
    static final String DESCRIPTOR = "antora.yml";

    /**
     * Reads a descriptor.
     *
     * @throws UnreadableException if it is no YAML
     */
    static Component of(Source source) {
        return new Component(source.folder(), YamlReader.parse(source));
    }

    String name() {
        return descriptor.get("name").string().orElse("");
    }

    String version() {
        return descriptor.get("version").string().orElse("");
    }

    Path modules() {
        return folder.resolve("modules");
    }

    /** Such as {@code modules/admin/partials}, for the module {@code admin} and the family {@code partial}. */
    Path family(String module, String family) {
        return PathText.resolve(modules(), module + "/" + family + "s");
    }

    /** The module that a file is in. */
    Optional<String> moduleOf(Path file) {
        return file.startsWith(modules()) && file.getNameCount() > modules().getNameCount() + 1
                ? Optional.of(file.getName(modules().getNameCount()).toString())
                : Optional.empty();
    }
}
