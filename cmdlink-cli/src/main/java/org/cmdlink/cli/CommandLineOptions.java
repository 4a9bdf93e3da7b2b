package org.cmdlink.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cmdlink.internal.io.FolderListings;
import org.cmdlink.internal.io.Glob;
import org.cmdlink.internal.project.RawSettings;
import org.cmdlink.internal.project.Setting;
import org.cmdlink.internal.project.SettingText;
import org.cmdlink.internal.text.PathText;

/**
 * A parsed command line, such as {@code cmdlink verify docs --fail-on warning}.
 *
 * @param values the values of each flag that was given, by its name
 * @param paths the positional arguments, which add to the setting {@code sources}
 */
record CommandLineOptions(Subcommand command, Map<String, List<String>> values, List<String> paths) {
    static final String TEXT = "text";

    /** Returns the format of standard output. */
    String format() {
        return values.getOrDefault(Flag.FORMAT.name(), List.of(TEXT)).get(0);
    }

    boolean isOn(Flag flag) {
        return values.getOrDefault(flag.name(), List.of()).stream().anyMatch(Boolean::parseBoolean);
    }

    /** Returns the settings for a run in the given folder. */
    RawSettings settings(Path folder) {
        RawSettings settings = new RawSettings();
        // Reports are written only if there is a report folder, so --reports implies the default folder.
        if (settingValues().containsKey(Setting.REPORTS)) {
            settings.set(Setting.REPORT_DIRECTORY, "target/cmdlink");
        }
        settingValues().forEach((setting, given) -> {
            switch (setting.shape()) {
                case FLAG, TEXT -> settings.set(setting, given.get(0));
                case LIST -> settings.setList(setting, items(setting).toList());
                case MAP ->
                    settings.setMap(setting, SettingText.entries(items(setting).toList()));
            }
        });
        return settings.setList(
                Setting.SOURCES,
                Stream.concat(paths.stream().flatMap(path -> expandWildcards(folder, path)), items(Setting.SOURCES))
                        .toList());
    }

    /**
     * Returns the flags and paths that another goal needs to see the same project, such as {@code " --target=js docs"}.
     * Each is quoted for a shell if necessary, and has a space before it.
     */
    String projectArguments() {
        Stream<String> flags = settingValues().entrySet().stream()
                .filter(entry -> entry.getKey().describesProject())
                .flatMap(entry -> entry.getValue().stream()
                        .map(value -> Flag.of(entry.getKey()).name() + "=" + value));
        return Stream.concat(flags, paths.stream())
                .map(word -> " " + (word.matches("[\\w./:=,-]+") ? word : "'" + word.replace("'", "'\\''") + "'"))
                .collect(Collectors.joining());
    }

    /** Returns the values of the flags that give settings. */
    private Map<Setting<?>, List<String>> settingValues() {
        Map<Setting<?>, List<String>> bySetting = new LinkedHashMap<>();
        for (Flag flag : command.flags()) {
            List<String> given = values.get(flag.name());
            if (given != null && flag.setting() != null) {
                bySetting.put(flag.setting(), given);
            }
        }
        return bySetting;
    }

    private Stream<String> items(Setting<?> setting) {
        return values.getOrDefault(Flag.of(setting).name(), List.of()).stream()
                .flatMap(value -> SettingText.items(value).stream());
    }

    /** Expands the wildcards in the last segment of a path, as in {@code docs\*.md}, because the shells of Windows don't. */
    private static Stream<String> expandWildcards(Path folder, String path) {
        int nameStart = Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1;
        String parent = path.substring(0, nameStart);
        String name = path.substring(nameStart);
        if (!(name.contains("*") || name.contains("?")) || Files.exists(PathText.resolve(folder, path))) {
            return Stream.of(path);
        }
        // Any other character that a glob treats specially must match itself.
        Glob glob = Glob.of(name.replaceAll("[\\[{]", "[$0]"));
        List<String> matches = new FolderListings()
                .entries(PathText.resolve(folder, parent)).stream()
                        .map(PathText::name)
                        .filter(glob::matches)
                        .map(parent::concat)
                        .toList();
        return matches.isEmpty() ? Stream.of(path) : matches.stream();
    }
}
