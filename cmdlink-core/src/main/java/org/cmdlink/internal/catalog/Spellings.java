package org.cmdlink.internal.catalog;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cmdlink.CmdlinkException;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.Span;

/** Finds where a catalog or a manifest spells a command's name. */
public final class Spellings {
    private static final String IN_JSON =
            "\"command\"\\s*+:\\s*+\"(%1$s)\"(?=[^{}]*\"title\")|\"title\"[^{}]*\"command\"\\s*+:\\s*+\"(%1$s)\"";
    private static final String IN_XML =
            "<(?:commands?|elements|chain)\\b[^>]*?\\s(?:id|elementId|name)\\s*+=\\s*+[\"'](%1$s)[\"']";
    private static final String USE =
            "(?:\"(?:command|alt)\"\\s*+:\\s*+\"|onCommand:|\\b(?:commandId|definitionId)\\s*+=\\s*+[\"'])(%1$s)[\"']";

    private Spellings() {}

    /** Each is just the id, without any catalog. */
    public static List<Span> declaring(CommandName name, Source file) {
        if (!file.name().matches("(?i).*\\.ya?ml")) {
            return matches(file.name().endsWith(".json") ? IN_JSON : IN_XML, name.id(), file);
        }
        try {
            Optional<Yaml> root = Optional.of(Yaml.parse(file));
            Optional<Yaml> catalog = name.catalog().isEmpty() ? root : member(member(root, "catalogs"), name.catalog());
            return member(member(catalog, "commands"), name.id())
                    .flatMap(Yaml::start)
                    .map(start -> file.text().indexOf(name.id(), start))
                    .filter(start -> start >= 0)
                    .map(start -> file.span(start, start + name.id().length()))
                    .stream()
                    .toList();
        } catch (CmdlinkException e) {
            return List.of();
        }
    }

    /** The same where it is only referred to: in menus, key bindings and handlers, or as another's successor. */
    public static List<Span> using(CommandName name, Source file) {
        return Stream.concat(
                        matches(USE, name.id(), file).stream(),
                        matches(
                                "replacedBy:\\s*+[\"']?"
                                        + (name.catalog().isEmpty()
                                                ? ""
                                                : Pattern.quote(name.catalog() + ":")
                                                        .replace("%", "%%"))
                                        + "(%1$s)(?![\\w.:-])",
                                name.id(),
                                file)
                                .stream())
                .toList();
    }

    /** The groups that match a pattern, in which {@code %1$s} stands for an id. */
    public static List<Span> matches(String pattern, String id, Source file) {
        return !file.text().contains(id)
                ? List.of()
                : Pattern.compile(pattern.formatted(Pattern.quote(id)))
                        .matcher(file.text())
                        .results()
                        .flatMap(found -> IntStream.rangeClosed(1, found.groupCount())
                                .filter(group -> found.start(group) >= 0)
                                .mapToObj(group -> file.span(found.start(group), found.end(group))))
                        .toList();
    }

    private static Optional<Yaml> member(Optional<Yaml> mapping, String key) {
        return mapping.map(found -> found.entries().get(key));
    }
}
