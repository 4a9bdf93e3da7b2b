package org.cmdlink.internal.catalog.load;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cmdlink.Rule;
import org.cmdlink.Severity;
import org.cmdlink.internal.catalog.BuiltInCatalog;
import org.cmdlink.internal.catalog.Declarations;
import org.cmdlink.internal.catalog.HostCatalogSchema;
import org.cmdlink.internal.catalog.Origin;
import org.cmdlink.internal.text.Phrases;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SpellingSuggester;

/** Reads the top-level keys of a {@code cmdlink.yaml}. */
final class CatalogFile {
    static final List<String> KEYS = List.of(
            "version",
            "settings",
            "imports",
            "discover",
            "builtins",
            "closed",
            "external",
            "sets",
            "commands",
            "catalogs",
            "links",
            "rules",
            "targets");

    private static final String VERSION = "1";

    private final Function<String, YamlValue> fields;
    private final HostCatalogSchema schema;
    private final CommandReader commands;
    private final Path folder;
    private final Path base;

    /** Parses a catalog. The paths in links start from {@code base}, and those of its imports from its own folder. */
    CatalogFile(Source source, Origin origin, HostCatalogSchema schema, Path base) {
        YamlValue root = YamlValue.parse(source);
        // Check the version first, because a newer format may have keys that this release does not know.
        YamlValue version = root.entries().get("version");
        if (version != null && !version.text().equals(VERSION)) {
            throw version.error("this cmdlink reads catalogs of version " + VERSION + ", not "
                    + Phrases.quote(version.text()) + "; upgrade cmdlink");
        }
        fields = root.fields(KEYS);
        this.schema = schema;
        folder = source.folder();
        this.base = base;
        commands = new CommandReader(base, origin, schema);
    }

    Path base() {
        return base;
    }

    boolean allowsDiscovery() {
        return fields.apply("discover").booleanOr(true);
    }

    boolean isClosed(boolean byDefault) {
        return fields.apply("closed").booleanOr(byDefault || !imports().isEmpty());
    }

    List<YamlValue> imports() {
        return fields.apply("imports").items();
    }

    /** Adds everything that this file declares, except for its imports. */
    void declareInto(Declarations declarations, NameListReader names) {
        fields.apply("external").texts().forEach(declarations::addExternal);
        List<String> builtIns =
                schema.builtIns().stream().map(BuiltInCatalog::name).toList();
        Function<String, YamlValue> switches = fields.apply("builtins").fields(builtIns);
        builtIns.stream().filter(name -> !switches.apply(name).booleanOr(true)).forEach(declarations::disableBuiltIn);
        fields.apply("sets")
                .entries()
                .forEach((name, ids) -> declarations.addIds(
                        name,
                        ids.isMapping()
                                ? names.read(ids, folder).stream()
                                        .flatMap(found -> found.offsets().keySet().stream())
                                        .toList()
                                : ids.texts()));
        commands.read("", fields.apply("commands"), declarations);
        fields.apply("catalogs").entries().forEach((name, catalog) -> {
            CommandReader.checkName(catalog, "catalog");
            declarations.addCatalog(name);
            commands.read(name, catalog.fields(List.of("commands")).apply("commands"), declarations);
        });
        fields.apply("links").items().forEach(new LinkFormReader(base, declarations)::read);
        readRules(declarations);
        readTargets(declarations);
    }

    private void readRules(Declarations declarations) {
        fields.apply("rules").entries().forEach((id, level) -> {
            Rule rule = Rule.withId(id)
                    .orElseThrow(() -> level.keyError("unknown rule " + Phrases.quote(id)
                            + SpellingSuggester.hint(
                                    id, Stream.of(Rule.values()).map(Rule::id).toList())));
            String chosen = level.oneOf(List.of("error", "warning", "off"));
            declarations.setSeverity(
                    rule,
                    Stream.of(Severity.values())
                            .filter(severity -> severity.id().equals(chosen))
                            .findFirst());
        });
    }

    private void readTargets(Declarations declarations) {
        Function<String, YamlValue> targets = fields.apply("targets")
                .fields(schema.targets().stream()
                        .map(HostCatalogSchema.Section::name)
                        .toList());
        for (HostCatalogSchema.Section section : schema.targets()) {
            declarations.addTargetOptions(
                    section.name(), CommandReader.readSection(section, targets.apply(section.name())));
        }
    }

    YamlValue settings() {
        return fields.apply("settings");
    }
}
