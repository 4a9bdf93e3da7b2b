package org.cmdlink.cli;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cmdlink.CmdlinkException;
import org.cmdlink.internal.io.FolderListings;
import org.cmdlink.internal.io.Glob;
import org.cmdlink.internal.project.RawSettings;
import org.cmdlink.internal.project.Setting;
import org.cmdlink.internal.project.SettingText;
import org.cmdlink.internal.run.export.ExportGoal;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Phrases;

/**
 * A parsed command line, such as {@code cmdlink verify docs --fail-on warning}.
 *
 * @param values the values of each flag that was given, by its name
 * @param paths the positional arguments, which add to the setting {@code sources}, or are the classes to export
 */
record CommandLineOptions(Subcommand command, Map<String, List<String>> values, List<String> paths) {
    static final String TEXT = "text";

    /** Returns the format of standard output. */
    String format() {
        return values.getOrDefault(Flag.FORMAT.name(), List.of(TEXT)).get(0);
    }

    boolean isOn(Flag flag) {
        return textsOf(flag).anyMatch(Boolean::parseBoolean);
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

    /** Returns the goal that {@code cmdlink export} runs in the given folder. */
    ExportGoal export(Path folder) {
        List<Path> classes =
                paths.stream().map(path -> PathText.resolve(folder, path)).toList();
        if (classes.stream().noneMatch(Files::isDirectory)) {
            throw new CmdlinkException((paths.isEmpty()
                            ? "export needs a folder of classes"
                            : Phrases.quote(paths.get(0)) + " is not a folder")
                    + "\nSee 'cmdlink export --help'.");
        }
        List<Path> classPath = textsOf(Flag.CLASS_PATH)
                .flatMap(text -> Stream.of(text.split(File.pathSeparator, -1)))
                .filter(entry -> !entry.isEmpty())
                .flatMap(entry -> expandWildcards(folder, entry))
                .map(entry -> PathText.resolve(folder, entry))
                .toList();
        List<String> providers = textsOf(Flag.PROVIDERS)
                .flatMap(text -> SettingText.items(text).stream())
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
        Path output = textsOf(Flag.EXPORT_DIRECTORY)
                .map(text -> PathText.resolve(folder, text))
                .findFirst()
                .orElse(classes.get(0));
        return new ExportGoal(classes, classPath, providers, output);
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
        return textsOf(Flag.of(setting)).flatMap(value -> SettingText.items(value).stream());
    }

    private Stream<String> textsOf(Flag flag) {
        return values.getOrDefault(flag.name(), List.of()).stream();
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
