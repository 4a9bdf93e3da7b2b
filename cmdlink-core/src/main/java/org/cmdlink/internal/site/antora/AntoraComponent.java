package org.cmdlink.internal.site.antora;

import java.nio.file.Path;
import java.util.Optional;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.format.YamlReader;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.UnreadableException;

/**
 * One version of an Antora component, as its {@code antora.yml} describes it. The folder layout,
 * {@code modules/MODULE/FAMILYs}, mirrors {@code allocateSrc} in the content-classifier package of Antora 3.1.15.
 *
 * @param folder the folder that contains the {@code antora.yml}
 * @param descriptor the content of that file
 */
record AntoraComponent(Path folder, Json descriptor) {
    static final String DESCRIPTOR = "antora.yml";

    /**
     * Parses an {@code antora.yml}.
     *
     * @throws UnreadableException if it is not valid YAML
     */
    static AntoraComponent of(Source source) {
        return new AntoraComponent(source.folder(), YamlReader.parse(source));
    }

    String name() {
        return descriptor.get("name").string().orElse("");
    }

    String version() {
        return descriptor.get("version").string().orElse("");
    }

    Path modulesFolder() {
        return folder.resolve("modules");
    }

    /**
     * Returns the folder of a resource family, such as {@code modules/admin/partials} for the module {@code admin} and
     * the family {@code partial}.
     */
    Path familyFolder(String module, String family) {
        return PathText.resolve(modulesFolder(), module + "/" + family + "s");
    }

    /**
     * Returns the name of the module that contains the file, or empty if the file is not in a module of this component.
     */
    Optional<String> moduleOf(Path file) {
        return file.startsWith(modulesFolder())
                        && file.getNameCount() > modulesFolder().getNameCount() + 1
                ? Optional.of(file.getName(modulesFolder().getNameCount()).toString())
                : Optional.empty();
    }

    /** Returns whether another folder holds more of this component. Antora merges those with the same name and version. */
    boolean isSameAs(AntoraComponent other) {
        return name().equals(other.name()) && version().equals(other.version());
    }
}
