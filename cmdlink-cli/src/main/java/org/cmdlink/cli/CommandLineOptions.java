package org.cmdlink.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cmdlink.Settings;
import org.cmdlink.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * One call of the command, and the settings that it gives.
 *
 * @param given the values of each flag, by its name without the dashes
 */
record CommandLineOptions(String goal, Map<String, List<String>> given, List<String> paths) {
    static final String TEXT = "text";

    private static final Set<String> OF_THE_PROJECT = Set.of(
            "sources",
            "includes",
            "excludes",
            "site",
            "catalog",
            "imports",
            "attributes",
            "encoding",
            "baseline",
            "target");

    String format() {
        return requireNonNullElse(one("format"), TEXT);
    }

    boolean isVerbose() {
        return isOn("verbose");
    }

    Settings settings(Path folder) {
        List<String> reports = all("reports");
        String reportDirectory = one("report-directory");
        return Settings.forProject(folder)
                .workspace(Workspace.around(folder))
                .sources(
                        Stream.concat(paths().stream(), all("sources").stream()).toList())
                .includes(all("includes"))
                .excludes(all("excludes"))
                .site(all("site"))
                .catalog(one("catalog"))
                .imports(all("imports"))
                .target(one("target"))
                .baseline(one("baseline"))
                .attributes(all("attributes").stream()
                        .map(pair -> pair.split("=", 2))
                        .collect(Collectors.toMap(
                                pair -> pair[0], pair -> pair.length == 1 ? "" : pair[1], (first, last) -> last)))
                .encoding(one("encoding"))
                .failOn(one("fail-on"))
                .reports(reports)
                .reportDirectory(reportDirectory == null && !reports.isEmpty() ? "target/cmdlink" : reportDirectory)
                .outputDirectory(one("output-directory"))
                .markdownToHtml(isOn("markdown-to-html"))
                .dryRun(isOn("dry-run"));
    }

    /** The paths and flags that say what the project is, as a shell takes them, each after a space. */
    String forOtherGoals() {
        Stream<String> options = given.keySet().stream()
                .filter(OF_THE_PROJECT::contains)
                .flatMap(name -> values(name).stream().map(value -> "--" + name + "=" + value));
        return Stream.concat(options, paths().stream())
                .map(word -> " " + (word.matches("[\\w./:=,-]+") ? word : "'" + word.replace("'", "'\\''") + "'"))
                .collect(Collectors.joining());
    }

    private List<String> values(String name) {
        return given.getOrDefault(name, List.of());
    }

    private boolean isOn(String name) {
        return Boolean.parseBoolean(one(name));
    }

    /** Commas separate the values of a list, except inside a glob's braces. */
    private List<String> all(String name) {
        return values(name).stream()
                .flatMap(value -> Stream.of(value.split(",(?![^{]*})", -1)))
                .toList();
    }

    private @Nullable String one(String name) {
        return values(name).isEmpty() ? null : values(name).get(0);
    }
}
