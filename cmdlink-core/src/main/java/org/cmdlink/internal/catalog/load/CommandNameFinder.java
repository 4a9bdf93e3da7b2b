package org.cmdlink.internal.catalog.load;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cmdlink.CmdlinkException;
import org.cmdlink.internal.catalog.CommandName;
import org.cmdlink.internal.catalog.IdPattern;
import org.cmdlink.internal.catalog.ManifestReader;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;

/** Finds the occurrences of a command's name in a catalog or a manifest. */
public record CommandNameFinder(List<ManifestReader> manifests) {

    /** Returns where a file declares a command. Each span covers only the id, without a catalog name. */
    public List<SourceSpan> findDeclarations(CommandName name, Source file) {
        if (!file.name().matches("(?i).*\\.ya?ml")) {
            return searchManifest(file, reader -> reader.findDeclarations(name, file))
                    .toList();
        }
        try {
            Optional<YamlValue> root = Optional.of(YamlValue.parse(file));
            Optional<YamlValue> catalog =
                    name.catalog().isEmpty() ? root : member(member(root, "catalogs"), name.catalog());
            return member(member(catalog, "commands"), name.id())
                    .flatMap(YamlValue::start)
                    .map(start -> file.text().indexOf(name.id(), start))
                    .filter(start -> start >= 0)
                    .map(start -> file.span(start, start + name.id().length()))
                    .stream()
                    .toList();
        } catch (CmdlinkException e) {
            return List.of();
        }
    }

    /**
     * Returns where a file refers to a command without declaring it: in menus, key bindings, handlers and
     * {@code replacedBy}. Each span covers only the id.
     */
    public List<SourceSpan> findReferences(CommandName name, Source file) {
        String catalog = name.catalog().isEmpty()
                ? ""
                : Pattern.quote(name.catalog() + ":").replace("%", "%%");
        IdPattern inCatalog =
                new IdPattern("\\b(?:replacedBy|command(?=:\\s)):\\s*+[\"']?" + catalog + "(%1$s)(?![\\w.:-])");
        return Stream.concat(
                        searchManifest(file, reader -> reader.findReferences(name.id(), file)),
                        file.name().matches("(?i).*\\.ya?ml")
                                ? inCatalog.find(name.id(), file).stream()
                                : Stream.empty())
                .toList();
    }

    /** Returns where a manifest has a command's id for something else. */
    public List<SourceSpan> findNamesakes(CommandName name, Source file) {
        return searchManifest(file, reader -> reader.findNamesakes(name, file)).toList();
    }

    private Stream<SourceSpan> searchManifest(Source file, Function<ManifestReader, List<SourceSpan>> search) {
        return manifests.stream()
                .filter(reader -> reader.recognizes(file))
                .flatMap(reader -> search.apply(reader).stream())
                .distinct();
    }

    private static Optional<YamlValue> member(Optional<YamlValue> mapping, String key) {
        return mapping.map(found -> found.entries().get(key));
    }
}
