package org.cmdlink.internal.catalog.load;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cmdlink.CmdlinkException;
import org.cmdlink.internal.catalog.BuiltInCatalog;
import org.cmdlink.internal.catalog.Declarations;
import org.cmdlink.internal.catalog.HostCatalogSchema;
import org.cmdlink.internal.catalog.Origin;
import org.cmdlink.internal.io.FolderListings;
import org.cmdlink.internal.io.ProjectBoundary;
import org.cmdlink.internal.text.Limits;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Phrases;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SpellingSuggester;
import org.cmdlink.internal.text.UnreadableException;

/** Follows the imports of a catalog, and theirs. */
final class ImportLoader {
    private final HostCatalogSchema vocabulary;
    private final ManifestLoader manifests;
    private final Function<String, Declarations> builtIns;
    private final Declarations declarations;
    private final List<Path> chain = new ArrayList<>();
    private final Set<Path> done = new HashSet<>();

    ImportLoader(
            HostCatalogSchema vocabulary,
            ManifestLoader manifests,
            Function<String, Declarations> builtIns,
            Declarations declarations) {
        this.vocabulary = vocabulary;
        this.manifests = manifests;
        this.builtIns = builtIns;
        this.declarations = declarations;
    }

    CatalogFile open(Path file) {
        try {
            Source source = manifests.sources().read(file);
            return new CatalogFile(source, Origin.of(source), vocabulary);
        } catch (UnreadableException e) {
            throw new CmdlinkException(name(file) + ": the catalog can't be read: " + e.getMessage());
        }
    }

    /** Declares what a catalog imports, and then its own, which so refines that. */
    void readCatalog(Path path, CatalogFile catalog) {
        chain.add(ProjectBoundary.real(path));
        for (YamlValue entry : catalog.imports()) {
            read(entry.text(), requireNonNull(path.getParent()), entry::mistake);
        }
        catalog.declareInto(declarations);
        done.add(chain.remove(chain.size() - 1));
    }

    /** Reads one import. The function puts a mistake at the place where the import is written. */
    void read(String text, Path folder, Function<String, CmdlinkException> mistake) {
        List<String> builtInNames = vocabulary.builtIns().stream()
                .map(builtIn -> BuiltInCatalog.PREFIX + builtIn.name())
                .toList();
        if (text.startsWith(BuiltInCatalog.PREFIX)) {
            if (!builtInNames.contains(text)) {
                throw mistake.apply("there is no " + Phrases.quote(text) + SpellingSuggester.hint(text, builtInNames));
            }
            declarations.addAll(builtIns.apply(text.substring(BuiltInCatalog.PREFIX.length())));
            return;
        }
        Path path = text.indexOf(0) < 0 ? PathText.resolve(folder, text) : null;
        if (path == null || !Files.exists(path)) {
            Optional<Path> near = path == null ? Optional.empty() : new FolderListings().nearest(folder, path);
            throw mistake.apply("the import " + Phrases.quote(text) + " does not exist"
                    + Optional.of(BuiltInCatalog.PREFIX + text)
                            .filter(builtInNames::contains)
                            .or(() -> near.map(found -> PathText.relative(folder, found)))
                            .map(meant -> "; did you mean '" + meant + "'?")
                            .orElse(text.contains("*") ? "; an import is no glob, so name the folder" : ""));
        }
        if (text.toLowerCase(Locale.ROOT).matches(".*\\.ya?ml")) {
            readImportedCatalog(path, mistake);
            return;
        }
        boolean known = manifests.read(path, declarations, (file, cause) -> {
            throw mistake.apply("the import " + name(file) + " can't be read: " + cause);
        });
        if (!known) {
            throw mistake.apply("the import " + Phrases.quote(text) + " is no catalog, manifest, jar or folder");
        }
        CatalogLoader.in(path)
                .filter(inFolder -> Files.isRegularFile(inFolder) && !chain.contains(ProjectBoundary.real(inFolder)))
                .ifPresent(inFolder -> readImportedCatalog(inFolder, mistake));
    }

    private void readImportedCatalog(Path path, Function<String, CmdlinkException> mistake) {
        Path real = ProjectBoundary.real(path);
        if (chain.contains(real)) {
            Stream<Path> cycle = Stream.concat(chain.stream().dropWhile(file -> !file.equals(real)), Stream.of(real));
            throw mistake.apply("import cycle: " + cycle.map(this::name).collect(Collectors.joining(" -> "))
                    + "; remove one of these imports");
        }
        if (chain.size() > Limits.INCLUDE_DEPTH) {
            throw mistake.apply("imports are nested deeper than the limit of " + Limits.INCLUDE_DEPTH);
        }
        if (!done.contains(real)) {
            readCatalog(path, open(path));
        }
    }

    private String name(Path file) {
        return manifests.sources().nameOf(file);
    }
}
