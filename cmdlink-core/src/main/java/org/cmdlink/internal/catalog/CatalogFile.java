package org.cmdlink.internal.catalog;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cmdlink.Rule;
import org.cmdlink.Severity;
import org.cmdlink.internal.spelling.Spelling;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.Words;

/** The top level of a {@code cmdlink.yaml}. */
final class CatalogFile {
    static final List<String> KEYS = List.of(
            "version",
            "imports",
            "discover",
            "builtins",
            "closed",
            "external",
            "sets",
            "commands",
            "catalogs",
            "rules",
            "targets");

    private static final String VERSION = "1";

    private final Function<String, Yaml> fields;
    private final Vocabulary vocabulary;
    private final CommandReader commands;

    CatalogFile(Source source, Origin origin, Vocabulary vocabulary) {
        Yaml root = Yaml.parse(source);
        // A newer format may well have keys that this release does not know, so the version comes first.
        Yaml version = root.entries().get("version");
        if (version != null && !version.text().equals(VERSION)) {
            throw version.mistake("this cmdlink reads catalogs of version " + VERSION + ", not "
                    + Words.quote(version.text()) + "; a newer one may");
        }
        fields = root.fields(KEYS);
        this.vocabulary = vocabulary;
        commands = new CommandReader(source.folder(), origin, vocabulary);
    }

    boolean discovers() {
        return fields.apply("discover").flag(true);
    }

    boolean isClosed(boolean byDefault) {
        return fields.apply("closed").flag(byDefault);
    }

    List<Yaml> imports() {
        return fields.apply("imports").items();
    }

    /** Adds all but the imports. */
    void declareInto(Declarations declarations) {
        for (String glob : fields.apply("external").texts()) {
            declarations.external.put(
                    glob,
                    Pattern.compile(Stream.of(glob.split("\\*+", -1))
                            .map(Pattern::quote)
                            .collect(Collectors.joining(".*"))));
        }
        List<String> builtIns =
                vocabulary.builtIns().stream().map(BuiltIn::name).toList();
        Function<String, Yaml> switches = fields.apply("builtins").fields(builtIns);
        builtIns.stream().filter(name -> !switches.apply(name).flag(true)).forEach(declarations.unusedBuiltIns::add);
        fields.apply("sets").entries().forEach((name, ids) -> declarations.addIds(name, ids.texts()));
        commands.read("", fields.apply("commands"), declarations);
        fields.apply("catalogs").entries().forEach((name, catalog) -> {
            CommandReader.checkName(catalog, "catalog");
            declarations.addCatalog(name);
            commands.read(name, catalog.fields(List.of("commands")).apply("commands"), declarations);
        });
        readRules(declarations);
        readTargets(declarations);
    }

    private void readRules(Declarations declarations) {
        fields.apply("rules").entries().forEach((id, level) -> {
            Rule rule = Rule.withId(id)
                    .orElseThrow(() -> level.keyMistake("unknown rule " + Words.quote(id)
                            + Spelling.hint(
                                    id, Stream.of(Rule.values()).map(Rule::id).toList())));
            String chosen = level.choice(List.of("error", "warning", "off"));
            declarations.rules.put(
                    rule,
                    Stream.of(Severity.values())
                            .filter(severity -> severity.id().equals(chosen))
                            .findFirst());
        });
    }

    private void readTargets(Declarations declarations) {
        Function<String, Yaml> targets = fields.apply("targets")
                .fields(vocabulary.targets().stream()
                        .map(Vocabulary.Section::name)
                        .toList());
        for (Vocabulary.Section section : vocabulary.targets()) {
            Map<String, String> options = new HashMap<>(declarations.targets.getOrDefault(section.name(), Map.of()));
            options.putAll(CommandReader.section(section, targets.apply(section.name())));
            declarations.targets.put(section.name(), options);
        }
    }
}
