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
import org.cmdlink.internal.catalog.BuiltIn;
import org.cmdlink.internal.catalog.Declarations;
import org.cmdlink.internal.catalog.Origin;
import org.cmdlink.internal.catalog.Vocabulary;
import org.cmdlink.internal.io.Boundary;
import org.cmdlink.internal.io.Listings;
import org.cmdlink.internal.text.Limits;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.Spelling;
import org.cmdlink.internal.text.UnreadableException;
import org.cmdlink.internal.text.Words;

/** Follows the imports of a catalog, and theirs. */
final class Imports {
    private final Vocabulary vocabulary;
    private final Manifests manifests;
    private final Function<String, Declarations> builtIns;
    private final Declarations declarations;
    private final List<Path> chain = new ArrayList<>();
    private final Set<Path> done = new HashSet<>();

    Imports(
            Vocabulary vocabulary,
            Manifests manifests,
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
        chain.add(Boundary.real(path));
        for (Yaml entry : catalog.imports()) {
            read(entry.text(), requireNonNull(path.getParent()), entry::mistake);
        }
        catalog.declareInto(declarations);
        done.add(chain.remove(chain.size() - 1));
    }

    /** Reads one import. The function puts a mistake at the place where the import is written. */
    void read(String text, Path folder, Function<String, CmdlinkException> mistake) {
        List<String> builtInNames = vocabulary.builtIns().stream()
                .map(builtIn -> BuiltIn.PREFIX + builtIn.name())
                .toList();
        if (text.startsWith(BuiltIn.PREFIX)) {
            if (!builtInNames.contains(text)) {
                throw mistake.apply("there is no " + Words.quote(text) + Spelling.hint(text, builtInNames));
            }
            declarations.addAll(builtIns.apply(text.substring(BuiltIn.PREFIX.length())));
            return;
        }
        Path path = text.indexOf(0) < 0 ? PathText.resolve(folder, text) : null;
        if (path == null || !Files.exists(path)) {
            Optional<Path> near = path == null ? Optional.empty() : new Listings().nearest(folder, path);
            throw mistake.apply("the import " + Words.quote(text) + " does not exist"
                    + Optional.of(BuiltIn.PREFIX + text)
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
            throw mistake.apply("the import " + Words.quote(text) + " is no catalog, manifest, jar or folder");
        }
        Catalogs.in(path)
                .filter(inFolder -> Files.isRegularFile(inFolder) && !chain.contains(Boundary.real(inFolder)))
                .ifPresent(inFolder -> readImportedCatalog(inFolder, mistake));
    }

    private void readImportedCatalog(Path path, Function<String, CmdlinkException> mistake) {
        Path real = Boundary.real(path);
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
