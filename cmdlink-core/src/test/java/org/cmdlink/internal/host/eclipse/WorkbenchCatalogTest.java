package org.cmdlink.internal.host.eclipse;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.cmdlink.internal.catalog.Catalogs;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.catalog.CommandSpec;
import org.cmdlink.internal.catalog.ParameterSpec;
import org.cmdlink.internal.catalog.ValueType;
import org.cmdlink.internal.files.FileTree;
import org.cmdlink.internal.json.Json;
import org.cmdlink.internal.registry.Registry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Keeps {@code workbench.yaml} in step with the org.eclipse.ui jar. With -Dregenerate it writes that file anew. */
class WorkbenchCatalogTest {
    private static final Path RESOURCE = Path.of("src/main/resources/org/cmdlink/internal/host/eclipse/workbench.yaml");

    @TempDir
    Path folder;

    @Test
    void hasTheCommandsOfTheWorkbenchsOwnBundle() throws IOException {
        Path jar = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .filter(entry -> entry.getFileName().toString().startsWith("org.eclipse.ui-"))
                .findFirst()
                .orElseThrow();
        CommandIndex index = new Catalogs(folder, Registry.VOCABULARY, false)
                .load(new Catalogs.Request(null, null, List.of(), List.of(jar), List.of(), null), new FileTree());
        StringBuilder yaml = new StringBuilder("# Generated from " + jar.getFileName()
                + " by WorkbenchCatalogTest; see docs/eclipse.md.\ncommands:\n");
        index.commands().stream()
                .sorted(Comparator.comparing(command -> command.name().id()))
                .forEach(command -> write(command, yaml));
        if (Boolean.getBoolean("regenerate")) {
            Files.writeString(RESOURCE, yaml);
        }

        assertThat(index.commands()).hasSizeGreaterThan(90).allMatch(command -> command.title() != null);
        assertThat(RESOURCE).hasContent(yaml.toString());
    }

    private static void write(CommandSpec command, StringBuilder yaml) {
        List<ParameterSpec> parameters = command.signature().parameters();
        yaml.append("  ").append(command.name()).append(":\n    title: ").append(Json.quote(command.title()));
        yaml.append("\n    parameters:").append(parameters.isEmpty() ? " []\n" : "\n");
        for (ParameterSpec parameter : parameters) {
            yaml.append("      - {name: ").append(parameter.name());
            yaml.append(
                    parameter.type().equals(ValueType.TEXT)
                            ? ""
                            : ", type: " + parameter.type().kind().id());
            yaml.append(parameter.isRequired() ? ", required: true}\n" : "}\n");
        }
    }
}
