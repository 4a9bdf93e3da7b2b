package org.cmdlink.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cmdlink.internal.io.FolderListings;
import org.cmdlink.internal.io.Glob;
import org.cmdlink.internal.project.Goal;
import org.cmdlink.internal.project.RawSettings;
import org.cmdlink.internal.project.Setting;
import org.cmdlink.internal.text.PathText;

/**
 * A parsed command line that runs a goal, such as {@code cmdlink verify docs --fail-on warning}.
 *
 * @param values the values of each setting whose flag was given, in command-line order
 * @param paths the positional arguments, which add to the setting {@code sources}
 * @param format the format of standard output
 */
record CommandLineOptions(
        Goal goal, Map<Setting<?>, List<String>> values, List<String> paths, String format, boolean verbose) {
    static final String TEXT = "text";

    /** Commas separate the items of a list, except inside a glob's braces: <code>a.md,*.{adoc,rst}</code> has two. */
    private static final String LIST_SEPARATOR = ",(?![^{]*})";

    /** Returns the flag of a setting: {@code --fail-on} for {@code failOn}. */
    static String flagOf(Setting<?> setting) {
        StringBuilder flag = new StringBuilder("--");
        for (char c : setting.name().toCharArray()) {
            flag.append(Character.isUpperCase(c) ? "-" : "").append(Character.toLowerCase(c));
        }
        return flag.toString();
    }

    /** Returns the settings for a run in the given folder. */
    RawSettings settings(Path folder) {
        RawSettings settings = new RawSettings();
        // Reports are written only if there is a report folder, so --reports implies the default folder.
        if (values.containsKey(Setting.REPORTS)) {
            settings.set(Setting.REPORT_DIRECTORY, "target/cmdlink");
        }
        values.forEach((setting, given) -> {
            switch (setting.shape()) {
                case FLAG, TEXT -> settings.set(setting, given.get(0));
                case LIST -> settings.setList(setting, items(setting).toList());
                case MAP -> settings.setMap(setting, entries(setting));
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
        Stream<String> flags = values.entrySet().stream()
                .filter(entry -> entry.getKey().describesProject())
                .flatMap(entry -> entry.getValue().stream().map(value -> flagOf(entry.getKey()) + "=" + value));
        return Stream.concat(flags, paths.stream())
                .map(word -> " " + (word.matches("[\\w./:=,-]+") ? word : "'" + word.replace("'", "'\\''") + "'"))
                .collect(Collectors.joining());
    }

    private Stream<String> items(Setting<?> setting) {
        return values.getOrDefault(setting, List.of()).stream()
                .flatMap(value -> Stream.of(value.split(LIST_SEPARATOR, -1)));
    }

    private Map<String, String> entries(Setting<?> setting) {
        return items(setting)
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(
                        pair -> pair[0], pair -> pair.length == 1 ? "" : pair[1], (first, last) -> last));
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
