package org.cmdlink.internal.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cmdlink.CmdlinkException;
import org.jspecify.annotations.Nullable;

/**
 * The settings as the user wrote them in a pom, on the command line or in an editor. {@link #resolve} validates them.
 */
public final class RawSettings {
    private final Map<Setting<?>, List<String>> texts = new HashMap<>();
    private final Map<Setting<?>, Map<String, String>> maps = new HashMap<>();
    private List<Path> modules = List.of();
    private List<Path> buildOutput = List.of();
    private List<Path> dependencies = List.of();

    /** Sets a list. Null and blank items are dropped, since Maven passes those for an empty element. */
    public RawSettings setList(Setting<?> setting, @Nullable List<String> values) {
        texts.put(
                setting,
                Stream.ofNullable(values)
                        .flatMap(List::stream)
                        .filter(value -> value != null && !value.isBlank())
                        .map(String::strip)
                        .toList());
        return this;
    }

    /** Sets a text, or a flag to {@code "true"} or {@code "false"}. A null or blank value restores the default. */
    public RawSettings set(Setting<?> setting, @Nullable String value) {
        return setList(setting, Stream.ofNullable(value).toList());
    }

    public RawSettings setMap(Setting<?> setting, Map<String, String> entries) {
        maps.put(setting, Map.copyOf(entries));
        return this;
    }

    public void setModules(List<Path> folders) {
        modules = folders;
    }

    public void setBuildOutput(List<Path> folders) {
        buildOutput = folders;
    }

    public void setDependencies(List<Path> jars) {
        dependencies = jars;
    }

    /**
     * Validates every setting, and resolves paths against the project folder.
     *
     * @throws CmdlinkException for the first setting that is invalid
     */
    public ResolvedSettings resolve(Path project) {
        if (!Files.isDirectory(project)) {
            throw new CmdlinkException("the project folder " + project + " does not exist");
        }
        Map<Setting<?>, Object> values = new HashMap<>();
        for (Setting<?> setting : Setting.ALL) {
            values.put(
                    setting,
                    setting.parse(new SettingValue(
                            setting,
                            texts.getOrDefault(setting, List.of()),
                            maps.getOrDefault(setting, Map.of()),
                            project)));
        }
        return new ResolvedSettings(project, modules, buildOutput, dependencies, values);
    }
}
