package org.cmdlink.internal.project;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cmdlink.CmdlinkException;
import org.cmdlink.Severity;
import org.cmdlink.internal.host.Host;
import org.cmdlink.internal.io.FolderListings;
import org.cmdlink.internal.io.Glob;
import org.cmdlink.internal.report.output.ReportFormats;
import org.cmdlink.internal.site.ProjectSites;
import org.cmdlink.internal.site.SiteGenerator;
import org.cmdlink.internal.targets.Target;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Phrases;
import org.cmdlink.internal.text.SpellingSuggester;
import org.jspecify.annotations.Nullable;

/** The settings as users gave them. Resolving them finds their mistakes. */
public final class RawSettings {
    public List<Path> modules = List.of();
    public List<Path> buildOutput = List.of();
    public List<Path> dependencies = List.of();
    public Map<String, String> attributes = Map.of();
    public boolean markdownToHtml;
    public boolean dryRun;

    private final Map<String, List<String>> values = new HashMap<>();

    public void set(String name, List<String> given) {
        values.put(
                name,
                given.stream()
                        .filter(value -> value != null && !value.isBlank())
                        .map(String::strip)
                        .toList());
    }

    /**
     * Checks the settings for a project.
     *
     * @throws CmdlinkException at the first that is wrong
     */
    public ResolvedSettings resolve(Path project) {
        if (!Files.isDirectory(project)) {
            throw new CmdlinkException("the project folder " + project + " does not exist");
        }
        return new ResolvedSettings(
                project,
                modules,
                buildOutput,
                all("sources").stream()
                        .map(text -> existing("sources", project, text))
                        .toList(),
                globs("includes"),
                globs("excludes"),
                sites(project),
                one("catalog").map(text -> existing("catalog", project, text)).orElse(null),
                all("imports"),
                dependencies,
                choice("target", Registry.all(Host::targets), Target::name).orElse(null),
                folder("outputDirectory", project).orElse(project.resolve("target/cmdlink/docs")),
                markdownToHtml,
                Stream.concat(Stream.of("json"), all("reports").stream())
                        .distinct()
                        .map(ReportFormats::named)
                        .toList(),
                folder("reportDirectory", project).orElse(null),
                failOn(),
                one("baseline").map(text -> path("baseline", project, text)).orElse(null),
                dryRun,
                attributes,
                one("encoding").map(RawSettings::charset).orElse(null));
    }

    private List<String> all(String name) {
        return values.getOrDefault(name, List.of());
    }

    private Optional<String> one(String name) {
        return all(name).stream().findFirst();
    }

    private <T> Optional<T> choice(String name, List<T> choices, Function<T, String> word) {
        return one(name)
                .map(text -> choices.stream()
                        .filter(choice -> word.apply(choice).equals(text))
                        .findFirst()
                        .orElseThrow(() -> mistake(
                                name,
                                "it can't be " + Phrases.quote(text)
                                        + SpellingSuggester.hint(
                                                text, choices.stream().map(word).toList()))));
    }

    private @Nullable Severity failOn() {
        String level = choice("failOn", List.of("error", "warning", "never"), word -> word)
                .orElse("error");
        return level.equals("never") ? null : Severity.valueOf(level.toUpperCase(Locale.ROOT));
    }

    /** A run that makes pages of Markdown itself has no generator. */
    private List<ProjectSites.Choice> sites(Path project) {
        if (all("site").isEmpty()) {
            return markdownToHtml
                    ? List.of()
                    : Registry.GENERATORS.stream()
                            .map(generator -> new ProjectSites.Choice(generator, null))
                            .toList();
        }
        List<String> names = Stream.concat(Registry.GENERATORS.stream().map(SiteGenerator::name), Stream.of("none"))
                .toList();
        return all("site").stream()
                .filter(text -> !text.equals("none"))
                .map(text -> text.split(":", 2))
                .map(halves -> new ProjectSites.Choice(
                        Registry.GENERATORS.stream()
                                .filter(generator -> generator.name().equals(halves[0]))
                                .findFirst()
                                .orElseThrow(() -> mistake(
                                        "site",
                                        "it can't be " + Phrases.quote(halves[0])
                                                + SpellingSuggester.hint(halves[0], names))),
                        halves.length == 1 ? null : existing("site", project, halves[1])))
                .toList();
    }

    private List<Glob> globs(String name) {
        List<Glob> globs = new ArrayList<>();
        for (String text : all(name)) {
            try {
                globs.add(Glob.of(text));
            } catch (IllegalArgumentException e) {
                throw mistake(name, Phrases.quote(text) + " is no glob; check its braces and brackets");
            }
        }
        return globs;
    }

    private Optional<Path> folder(String name, Path project) {
        Optional<Path> folder = one(name).map(text -> path(name, project, text));
        if (folder.filter(Files::isRegularFile).isPresent()) {
            throw mistake(name, folder.get() + " is a file, not a folder");
        }
        return folder;
    }

    private static Path existing(String name, Path project, String text) {
        Path path = path(name, project, text);
        if (!Files.exists(path)) {
            throw mistake(
                    name,
                    Phrases.quote(text) + " does not exist"
                            + new FolderListings()
                                    .nearest(project, path)
                                    .map(near -> "; did you mean '" + PathText.relative(project, near) + "'?")
                                    .orElse(" in " + project));
        }
        return path;
    }

    private static Path path(String name, Path project, String text) {
        try {
            return PathText.resolve(project, text);
        } catch (InvalidPathException e) {
            throw mistake(name, Phrases.quote(text) + " is no path: " + e.getReason());
        }
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw mistake(
                    "encoding",
                    "there is no encoding " + Phrases.quote(name)
                            + SpellingSuggester.hint(
                                    name, Charset.availableCharsets().keySet()));
        }
    }

    public static CmdlinkException mistake(String name, String cause) {
        return new CmdlinkException("the setting '" + name + "': " + cause);
    }
}
