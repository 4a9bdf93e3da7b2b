package org.cmdlink.internal.catalog.load;

import static java.util.Objects.requireNonNull;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cmdlink.CmdlinkException;
import org.cmdlink.internal.catalog.BuiltInCatalog;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.catalog.CommandName;
import org.cmdlink.internal.catalog.CommandSpec;
import org.cmdlink.internal.catalog.Declarations;
import org.cmdlink.internal.catalog.HostCatalogSchema;
import org.cmdlink.internal.catalog.Origin;
import org.cmdlink.internal.catalog.OutdatedExport;
import org.cmdlink.internal.catalog.PackagedCatalog;
import org.cmdlink.internal.catalog.Signature;
import org.cmdlink.internal.io.InputFiles;
import org.cmdlink.internal.io.SourceReader;
import org.cmdlink.internal.io.UnsavedTexts;
import org.cmdlink.internal.io.walk.FileTree;
import org.cmdlink.internal.text.Encoding;
import org.cmdlink.internal.text.FileMessage;
import org.cmdlink.internal.text.InvalidFileException;
import org.cmdlink.internal.text.Resources;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceDecoder;
import org.cmdlink.internal.text.UnreadableException;
import org.jspecify.annotations.Nullable;

/** Loads the catalogs of one build, and caches what its modules have in common. */
public final class CatalogLoader {
    private static final String FILE_NAME = "cmdlink.yaml";

    private static final List<String> FILE_NAMES = List.of(FILE_NAME, "cmdlink.yml");
    private static final String FACTORY_ORIGIN = "CatalogFactory";

    private final Path root;
    private final HostCatalogSchema schema;
    private final boolean discoverable;
    private final UnsavedTexts unsaved;
    private final Map<String, Declarations> builtIns = new ConcurrentHashMap<>();
    private final Map<List<?>, CommandIndex> loaded = new HashMap<>();
    private final Map<Path, Declarations> dependencies = new HashMap<>();
    private final Map<Path, Optional<YamlValue>> settings = new HashMap<>();
    private InputFiles inputs;
    private @Nullable Declarations discovered;

    /**
     * The inputs of one module's catalog.
     *
     * @param file the module's catalog file, or null if it has none
     * @param text the YAML of a catalog that was built in code, or null if there is none
     * @param imports the imports from the settings
     * @param jars the dependencies whose manifests should be read
     * @param buildOutput the folders to skip, because their manifests are only copies
     */
    public record Request(
            @Nullable Path file,
            @Nullable String text,
            List<Import> imports,
            List<Path> jars,
            List<Path> buildOutput,
            @Nullable Charset encoding) {
        /** Returns the cache key. It is a list, because the JVM takes over 10 ms to link a record's first hash code. */
        private List<?> key() {
            return Arrays.asList(file, text, imports, jars, buildOutput, encoding);
        }
    }

    /** An import as the user wrote it, and the folder against which it is resolved if it is a path. */
    public record Import(String text, Path folder) {}

    /**
     * Creates a loader.
     *
     * @param root the root folder of the whole build
     * @param discoverable whether that folder may be searched for manifests
     */
    public CatalogLoader(Path root, HostCatalogSchema schema, boolean discoverable) {
        this(root, schema, discoverable, UnsavedTexts.NONE);
    }

    /** Creates a loader that reads an editor's unsaved texts in place of the files on disk. */
    public CatalogLoader(Path root, HostCatalogSchema schema, boolean discoverable, UnsavedTexts unsaved) {
        this.unsaved = unsaved;
        inputs = new InputFiles(unsaved);
        this.discoverable = discoverable;
        this.root = root;
        this.schema = schema;
    }

    public Path root() {
        return root;
    }

    /**
     * Returns the key {@code settings} of a catalog, which is needed before the catalog can be loaded.
     *
     * @throws CmdlinkException if the file is not a valid catalog
     */
    public synchronized Optional<YamlValue> settingsOf(Path catalog, @Nullable Charset encoding) {
        return settings.computeIfAbsent(catalog, unused -> {
            try {
                Source source = new SourceReader(root, new SourceDecoder(encoding), inputs).read(catalog);
                // A large catalog without the key need not be parsed twice.
                return source.text().contains("settings")
                        ? Optional.of(new CatalogFile(source, Origin.of(source), schema, source.folder()).settings())
                        : Optional.empty();
            } catch (UnreadableException e) {
                // Loading the catalog reports this.
                return Optional.empty();
            }
        });
    }

    /** Returns what has been read so far, and the imports that were found to be missing. */
    public synchronized InputFiles inputs() {
        return inputs;
    }

    /** Empties the cache if a file has changed since it was read, as happens in a live preview or after an export. */
    public synchronized void forgetIfOutdated() {
        if (inputs.anyHasChanged()) {
            inputs = new InputFiles(unsaved);
            Stream.of(loaded, dependencies, settings).forEach(Map::clear);
            discovered = null;
        }
    }

    /** Returns the catalog file directly in a folder, or empty if there is none. */
    public static Optional<Path> catalogFileIn(Path folder) {
        return FILE_NAMES.stream()
                .map(folder::resolve)
                .filter(file -> Files.exists(file, LinkOption.NOFOLLOW_LINKS))
                .findFirst();
    }

    /**
     * Loads a catalog with its imports and the manifests of the build.
     *
     * @throws CmdlinkException at the first error
     */
    public synchronized CommandIndex load(Request request, FileTree tree) {
        return loaded.computeIfAbsent(request.key(), unused -> read(request, tree));
    }

    private CommandIndex read(Request request, FileTree tree) {
        SourceReader sources = new SourceReader(root, new SourceDecoder(request.encoding), inputs);
        ManifestLoader manifests = new ManifestLoader(schema.manifests(), sources, inputs::add);
        Declarations declarations = new Declarations();
        ExportCheck exports = new ExportCheck(declarations, request.buildOutput, inputs::add);
        ImportLoader imports = new ImportLoader(schema, manifests, this::builtIn, declarations, exports);
        Path base = request.file == null ? root : requireNonNull(request.file.getParent());
        CatalogFile file = request.file == null ? null : imports.open(request.file, base);
        if (discoverable && (file == null || file.allowsDiscovery())) {
            discovered = discovered == null ? manifests.discover(root, tree, request.buildOutput) : discovered;
            declarations.addAll(discovered);
        }
        for (Path jar : request.jars) {
            declarations.addAll(dependencies.computeIfAbsent(jar, unused -> {
                // The user can't fix a dependency, so its unreadable manifests are skipped silently.
                Declarations found = new Declarations();
                manifests.read(jar, found, (path, cause) -> {});
                return found;
            }));
            Function<String, FileMessage> about = cause ->
                    FileMessage.about(root, "the setting 'scanDependencies'", sources.nameOf(jar) + " " + cause);
            if (!exports.noteIfOutdated(jar, about) && !Files.exists(jar.resolve(PackagedCatalog.PATH))) {
                exports.noteIfUnexported(jar, about);
            }
        }
        imports.readPackagedCatalogs(base);
        request.imports.forEach(imported -> imports.read(
                imported.text,
                imported.folder,
                base,
                cause -> new InvalidFileException(FileMessage.about(root, "the setting 'imports'", cause))));
        int before = declarations.commandDeclarationCount();
        if (file != null) {
            imports.readCatalog(requireNonNull(request.file), file);
        }
        if (request.text != null) {
            return indexWithFactoryCatalog(request.text, declarations, tree);
        }
        boolean closed = closesCatalog(declarations, before);
        return buildIndex(declarations, tree, file == null ? closed : file.isClosed(closed));
    }

    private CommandIndex indexWithFactoryCatalog(String text, Declarations declarations, FileTree tree) {
        Source source = new Source(root.resolve(FILE_NAME), FACTORY_ORIGIN, text, Encoding.PLAIN_UTF_8);
        int before = declarations.commandDeclarationCount();
        try {
            new CatalogFile(source, new Origin(FACTORY_ORIGIN, null, false), schema, root)
                    .declareInto(declarations, nameListReader());
            return buildIndex(declarations, tree, closesCatalog(declarations, before));
        } catch (InvalidFileException e) {
            // This YAML was generated, so its line numbers would mean nothing to the user.
            throw new CmdlinkException(FACTORY_ORIGIN + ": " + e.mistake().text());
        }
    }

    private static boolean closesCatalog(Declarations declarations, int commandsBefore) {
        return declarations.commandDeclarationCount() > commandsBefore
                || !declarations.facts(PackagedCatalog.class).isEmpty();
    }

    private CommandIndex buildIndex(Declarations declarations, FileTree tree, boolean closed) {
        SourceReader sources = new SourceReader(root, new SourceDecoder(null), inputs);
        schema.manifests().forEach(reader -> reader.resolveReferences(declarations, tree, sources::readIfPossible));
        CommandIndex index = new CommandIndex(declarations, closed, this::builtIn);
        // The catalog may refer to commands and sets that an outdated export lacks.
        if (declarations.facts(OutdatedExport.class).isEmpty()) {
            declarations.validate(index);
        }
        // The catalog may refer to a command that it only describes, but a link may not.
        return declarations.hideDescriptions() ? new CommandIndex(declarations, closed, this::builtIn) : index;
    }

    private NameListReader nameListReader() {
        return new NameListReader(new SourceReader(root, new SourceDecoder(null), inputs), inputs::add);
    }

    private Declarations builtIn(String name) {
        return builtIns.computeIfAbsent(
                name,
                unused -> loadBuiltIn(schema.builtIns().stream()
                        .filter(builtIn -> builtIn.name().equals(name))
                        .findFirst()
                        .orElseThrow()));
    }

    private Declarations loadBuiltIn(BuiltInCatalog builtIn) {
        Declarations declarations = new Declarations();
        Origin origin = new Origin(BuiltInCatalog.PREFIX + builtIn.name(), null, true);
        for (String id : builtIn.ids()) {
            declarations.add(CommandSpec.of(CommandName.of(id), null, null, Signature.ASSUMED_ANY, origin));
        }
        for (String resource : builtIn.resources()) {
            if (resource.endsWith(".yaml")) {
                String text = Resources.readText(builtIn.owner(), resource);
                Source source =
                        new Source(Path.of(resource).toAbsolutePath(), origin.name(), text, Encoding.PLAIN_UTF_8);
                new CatalogFile(source, origin, schema, root).declareInto(declarations, nameListReader());
            }
        }
        builtIn.extraDeclarations().accept(declarations);
        return declarations;
    }
}
