package org.cmdlink.internal.catalog.load;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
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
import org.cmdlink.internal.catalog.CommandName;
import org.cmdlink.internal.catalog.CommandSpec;
import org.cmdlink.internal.catalog.Declarations;
import org.cmdlink.internal.catalog.HostCatalogSchema;
import org.cmdlink.internal.catalog.NamesInSource;
import org.cmdlink.internal.catalog.Origin;
import org.cmdlink.internal.catalog.PackagedCatalog;
import org.cmdlink.internal.catalog.Signature;
import org.cmdlink.internal.io.FolderListings;
import org.cmdlink.internal.io.ProjectBoundary;
import org.cmdlink.internal.io.SourceReader;
import org.cmdlink.internal.text.FileMessage;
import org.cmdlink.internal.text.InvalidFileException;
import org.cmdlink.internal.text.Limits;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Phrases;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SpellingSuggester;
import org.cmdlink.internal.text.UnreadableException;

/** Loads the imports of a catalog recursively, and detects import cycles. */
final class ImportLoader {
    private final HostCatalogSchema schema;
    private final ManifestLoader manifests;
    private final Function<String, Declarations> builtIns;
    private final Declarations declarations;

    private final NameListReader names;
    private final ExportCheck exports;
    private final Set<PackagedCatalog> packagedLoaded = new HashSet<>();

    /** The real paths of the catalogs that are being read, outermost first. */
    private final List<Path> importStack = new ArrayList<>();

    private final Set<Path> loaded = new HashSet<>();

    ImportLoader(
            HostCatalogSchema schema,
            ManifestLoader manifests,
            Function<String, Declarations> builtIns,
            Declarations declarations,
            ExportCheck exports) {
        this.exports = exports;
        names = new NameListReader(manifests.sources(), manifests.onInput());
        this.schema = schema;
        this.manifests = manifests;
        this.builtIns = builtIns;
        this.declarations = declarations;
    }

    CatalogFile open(Path file, Path base) {
        try {
            Source source = manifests.sources().read(file);
            return new CatalogFile(source, Origin.of(source), schema, base);
        } catch (UnreadableException e) {
            throw new InvalidFileException(
                    FileMessage.about(file, name(file), "the catalog can't be read: " + e.getMessage()));
        }
    }

    /** Adds a catalog's imports and then its own declarations, so that these refine the imported ones. */
    void readCatalog(Path path, CatalogFile catalog) {
        importStack.add(ProjectBoundary.realPath(path));
        for (YamlValue entry : catalog.imports()) {
            Path folder = requireNonNull(path.getParent());
            if (entry.isMapping()) {
                names.read(entry, folder).forEach(this::declare);
            } else if (SourceReader.isInJar(path) && !entry.text().startsWith(BuiltInCatalog.PREFIX)) {
                readInJar(entry, folder, catalog.base());
            } else {
                read(entry.text(), folder, catalog.base(), entry::error);
            }
        }
        if (catalog.imports().stream().anyMatch(YamlValue::isMapping)) {
            declarations.describeOnly(() -> catalog.declareInto(declarations, names));
        } else {
            catalog.declareInto(declarations, names);
        }
        loaded.add(importStack.remove(importStack.size() - 1));
    }

    /**
     * Reads one import: a built-in catalog, a catalog file, a manifest, a jar or a folder.
     *
     * @param base the folder of the importing catalog, from which the paths in links to a packaged catalog's commands start
     * @param errorAtImport turns a message into an exception with the position of the import
     */
    void read(String text, Path folder, Path base, Function<String, InvalidFileException> errorAtImport) {
        List<String> builtInNames = schema.builtIns().stream()
                .map(builtIn -> BuiltInCatalog.PREFIX + builtIn.name())
                .toList();
        if (text.startsWith(BuiltInCatalog.PREFIX)) {
            if (!builtInNames.contains(text)) {
                throw errorAtImport.apply(
                        "there is no " + Phrases.quote(text) + SpellingSuggester.hint(text, builtInNames));
            }
            declarations.addAll(builtIns.apply(text.substring(BuiltInCatalog.PREFIX.length())));
            return;
        }
        Path path = PathText.resolve(folder, text);
        manifests.onInput().accept(path);
        Function<String, FileMessage> aboutImport = cause -> errorAtImport
                .apply("the import " + Phrases.quote(text) + " " + cause)
                .mistake();
        boolean outdated = exports.noteIfOutdated(path, aboutImport);
        if (outdated && !Files.exists(path)) {
            return;
        }
        if (!FolderListings.existsAsWritten(folder, text)) {
            Optional<Path> near = new FolderListings().nearest(folder, path);
            throw errorAtImport.apply("the import " + Phrases.quote(text) + " does not exist"
                    + Optional.of(BuiltInCatalog.PREFIX + text)
                            .filter(builtInNames::contains)
                            .or(() -> near.map(found -> PathText.relative(folder, found)))
                            .map(suggestion -> "; did you mean '" + suggestion + "'?")
                            .orElse(
                                    text.contains("*")
                                            ? "; an import can't be a glob, so name the folder instead"
                                            : ""));
        }
        int changesBefore = declarations.changeCount();
        boolean readBefore = Stream.concat(Stream.of(path), CatalogLoader.catalogFileIn(path).stream())
                .map(ProjectBoundary::realPath)
                .anyMatch(loaded::contains);
        readPath(text, path, errorAtImport);
        readPackagedCatalogs(base);
        if (declarations.changeCount() == changesBefore
                && !readBefore
                && !outdated
                && !exports.noteIfUnexported(path, aboutImport)) {
            declarations.addWarning(
                    aboutImport.apply(
                            "declares nothing; import a catalog, a manifest such as an extension's package.json, or a folder or jar that holds one"));
        }
    }

    /** Reads the packaged catalogs that the folders and jars so far have turned out to hold. */
    void readPackagedCatalogs(Path base) {
        for (PackagedCatalog packaged : declarations.facts(PackagedCatalog.class)) {
            if (!packagedLoaded.add(packaged)) {
                continue;
            }
            Path container = packaged.container();
            try (FileSystem jar = Files.isDirectory(container) ? null : FileSystems.newFileSystem(container)) {
                Path file = (jar == null ? container : jar.getPath("/")).resolve(PackagedCatalog.PATH);
                readImportedCatalog(
                        file, base, cause -> new InvalidFileException(FileMessage.about(file, name(file), cause)));
            } catch (IOException e) {
                throw new CmdlinkException(
                        name(container) + ": the jar can't be read: " + SourceReader.describeFailure(e));
            }
        }
    }

    private void readInJar(YamlValue entry, Path folder, Path base) {
        Path path = PathText.resolve(folder, entry.text());
        if (!path.getFileSystem().equals(folder.getFileSystem())
                || !isYaml(entry.text())
                || !Files.isRegularFile(path)) {
            throw entry.error("the import " + Phrases.quote(entry.text())
                    + " is not a catalog in this jar; a catalog inside a jar can't import anything outside it");
        }
        readImportedCatalog(path, base, entry::error);
    }

    private static boolean isYaml(String path) {
        return path.toLowerCase(Locale.ROOT).matches(".*\\.ya?ml");
    }

    private void declare(NamesInSource found) {
        Origin origin = new Origin(name(found.file()), found.file(), false);
        for (String text : found.offsets().keySet()) {
            declarations.add(CommandSpec.of(
                    CommandName.parse(text).orElse(CommandName.of(text)), null, null, Signature.ASSUMED_ANY, origin));
        }
        declarations.addFact(found);
    }

    private void readPath(String text, Path path, Function<String, InvalidFileException> errorAtImport) {
        if (isYaml(text)) {
            readImportedCatalog(path, requireNonNull(path.getParent()), errorAtImport);
            return;
        }
        boolean recognized = manifests.read(path, declarations, (file, cause) -> {
            throw errorAtImport.apply("the import " + name(file) + " can't be read: " + cause);
        });
        if (!recognized) {
            throw errorAtImport.apply(
                    "the import " + Phrases.quote(text) + " is not a catalog, manifest, jar or folder");
        }
        CatalogLoader.catalogFileIn(path)
                .filter(inFolder ->
                        Files.isRegularFile(inFolder) && !importStack.contains(ProjectBoundary.realPath(inFolder)))
                .ifPresent(inFolder -> readImportedCatalog(inFolder, path, errorAtImport));
    }

    private void readImportedCatalog(Path path, Path base, Function<String, InvalidFileException> errorAtImport) {
        Path real = ProjectBoundary.realPath(path);
        if (importStack.contains(real)) {
            Stream<Path> cycle =
                    Stream.concat(importStack.stream().dropWhile(file -> !file.equals(real)), Stream.of(real));
            throw errorAtImport.apply("import cycle: " + cycle.map(this::name).collect(Collectors.joining(" -> "))
                    + "; remove one of these imports");
        }
        if (importStack.size() > Limits.INCLUDE_DEPTH) {
            throw errorAtImport.apply("imports are nested deeper than the limit of " + Limits.INCLUDE_DEPTH);
        }
        if (!loaded.contains(real)) {
            readCatalog(path, open(path, base));
        }
    }

    private String name(Path file) {
        return manifests.sources().nameOf(file);
    }
}
