package org.cmdlink.internal.project;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cmdlink.CmdlinkException;
import org.cmdlink.Severity;
import org.cmdlink.internal.catalog.load.CatalogLoader;
import org.cmdlink.internal.host.Host;
import org.cmdlink.internal.io.FolderListings;
import org.cmdlink.internal.io.Glob;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.report.output.ReportFormat;
import org.cmdlink.internal.report.output.ReportFormats;
import org.cmdlink.internal.site.ProjectSites;
import org.cmdlink.internal.site.SiteGenerator;
import org.cmdlink.internal.targets.Target;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Phrases;
import org.cmdlink.internal.text.SpellingSuggester;

/**
 * The value that a user gave one {@link Setting}, with the parsers that validate it. Each parser throws a
 * {@link CmdlinkException} that names the setting.
 *
 * @param texts the items of a list, or the one value of a text or a flag; empty if the user gave none
 * @param entries the entries of a map
 * @param base the folder that relative paths start from
 * @param fromCatalog whether the value is from {@code cmdlink.yaml}
 */
record SettingValue(
        Setting<?> setting, List<String> texts, Map<String, String> entries, Path base, boolean fromCatalog) {
    Optional<String> first() {
        return texts.stream().findFirst();
    }

    boolean isOn() {
        return first().map(Boolean::parseBoolean).orElse(false);
    }

    Path path(String text) {
        return PathText.resolve(base, text);
    }

    Path existingPath(String text) {
        Path path = path(text);
        if (!FolderListings.existsAsWritten(base, text)) {
            String hint = new FolderListings()
                    .nearest(base, path)
                    .map(near -> "; did you mean '" + PathText.relative(base, near) + "'?")
                    .orElse(" in " + base);
            throw setting.error(Phrases.quote(text) + " does not exist" + hint);
        }
        return path;
    }

    List<Path> existingPaths() {
        return texts.stream().map(this::existingPath).toList();
    }

    /** Parses the path of a folder, which need not exist yet. */
    Optional<Path> folder() {
        Optional<Path> folder = first().map(this::path);
        if (folder.isPresent() && Files.isRegularFile(folder.get())) {
            throw setting.error(folder.get() + " is a file, not a folder");
        }
        return folder;
    }

    List<FileGlob> globs() {
        List<FileGlob> globs = new ArrayList<>();
        for (String text : texts) {
            try {
                globs.add(new FileGlob(Glob.of(text), base, !fromCatalog));
            } catch (IllegalArgumentException e) {
                throw setting.error(Phrases.quote(text) + " is not a valid glob; check its braces and brackets");
            }
        }
        return globs;
    }

    List<CatalogLoader.Import> imports() {
        return texts.stream().map(text -> new CatalogLoader.Import(text, base)).toList();
    }

    /** Parses entries such as {@code qmd: markdown}. The longest extension comes first, so {@code .md.txt} precedes {@code .txt}. */
    Map<String, Markup> markups() {
        Map<String, Markup> markups = new TreeMap<>(
                Comparator.comparingInt(String::length).reversed().thenComparing(Comparator.naturalOrder()));
        new TreeMap<>(entries).forEach((extension, name) -> {
            if (!extension.matches("\\.?[\\w+-]++(?:\\.[\\w+-]++)*+")) {
                throw setting.error(Phrases.quote(extension) + " is not a file extension; write one such as qmd");
            }
            String key = (extension.startsWith(".") ? "" : ".") + extension.toLowerCase(Locale.ROOT);
            markups.put(
                    key,
                    choose(name.strip(), Registry.GENERAL_MARKUPS, Registry.NamedMarkup::name)
                            .markup());
        });
        return markups;
    }

    Optional<Charset> charset() {
        try {
            return first().map(Charset::forName);
        } catch (IllegalArgumentException e) {
            String name = texts.get(0);
            throw setting.error("unknown encoding " + Phrases.quote(name)
                    + SpellingSuggester.hint(name, Charset.availableCharsets().keySet()));
        }
    }

    Optional<Target> target() {
        return first().map(name -> choose(name, Registry.fromAllHosts(Host::targets), Target::name));
    }

    Optional<Severity> failureLevel() {
        return switch (choose(first().orElse("error"), List.of("error", "warning", "never"), word -> word)) {
            case "error" -> Optional.of(Severity.ERROR);
            case "warning" -> Optional.of(Severity.WARNING);
            default -> Optional.empty();
        };
    }

    /** Parses the names of report formats. The result always starts with JSON. */
    List<ReportFormat> reportFormats() {
        return Stream.concat(Stream.of("json"), texts.stream())
                .distinct()
                .map(ReportFormats::byName)
                .toList();
    }

    /** Parses values such as {@code none}, {@code mkdocs} and {@code mkdocs:conf/manual.yml}. */
    Optional<List<ProjectSites.GeneratorChoice>> sites() {
        if (texts.isEmpty()) {
            return Optional.empty();
        }
        Map<String, SiteGenerator> generators = new LinkedHashMap<>();
        Registry.GENERATORS.forEach(generator -> generators.put(generator.name(), generator));
        List<ProjectSites.GeneratorChoice> choices = new ArrayList<>();
        for (String text : texts) {
            String[] nameAndFile = text.split(":", 2);
            SiteGenerator generator = generators.get(nameAndFile[0]);
            if (generator != null) {
                choices.add(new ProjectSites.GeneratorChoice(
                        generator, nameAndFile.length == 1 ? null : existingPath(nameAndFile[1])));
            } else if (!text.equals("none")) {
                throw notAChoice(
                        nameAndFile[0],
                        Stream.concat(generators.keySet().stream(), Stream.of("none"))
                                .toList());
            }
        }
        return Optional.of(choices);
    }

    private <T> T choose(String text, List<T> choices, Function<T, String> nameOf) {
        return choices.stream()
                .filter(choice -> nameOf.apply(choice).equals(text))
                .findFirst()
                .orElseThrow(() -> notAChoice(text, choices.stream().map(nameOf).toList()));
    }

    private CmdlinkException notAChoice(String text, List<String> choices) {
        return setting.error("it can't be " + Phrases.quote(text) + SpellingSuggester.hint(text, choices));
    }
}
